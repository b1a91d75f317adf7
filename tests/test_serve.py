"""What `serve` must get right on Windows, with that system's ways put in by hand."""

import mimetypes
import socket

from problemgen import web
from problemgen.cli import serve
from problemgen.resources import TEMPLATE_DIR


def test_the_port_is_bound_exclusively_where_the_system_can(monkeypatch):
    # Any option that this system has can stand in for Windows's.
    monkeypatch.setattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_KEEPALIVE, raising=False)
    with serve._listener(0) as listener:
        assert listener.getsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE)
        assert not listener.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)


def test_a_second_server_takes_another_port(monkeypatch):
    with serve._listener(0) as first:
        monkeypatch.setattr(serve, "DEFAULT_PORT", first.getsockname()[1])
        with serve._listener(None) as second:
            assert second.getsockname()[1] != serve.DEFAULT_PORT


def test_static_files_keep_their_types_whatever_the_registry_says(monkeypatch, tmp_path):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_, **__: ("text/plain", None))
    client = web.create_app(tmp_path).test_client()
    names = (path.name for path in (TEMPLATE_DIR / "web" / "static").iterdir())
    types = {name: client.get(f"/static/{name}").mimetype for name in names}
    assert (types["app.js"], types["screen.css"]) == ("text/javascript", "text/css")
    assert "text/plain" not in types.values()
    assert client.get("/static/missing.js").mimetype == "text/html"
