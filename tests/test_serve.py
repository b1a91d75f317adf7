"""What `serve` must get right when shared, and on Windows, whose ways are put in by hand."""

import mimetypes
import socket
from http.client import HTTPConnection

from problemgen import web
from problemgen.cli import serve
from problemgen.resources import TEMPLATE_DIR
from tests.shared_app import shared_server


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


def test_sharing_options_need_share(cli):
    assert "need --share" in cli("serve", "--host", "127.0.0.1").refusal
    assert "no path" in cli("serve", "--share", "--public-url", "https://a.example/b").refusal


def test_a_shared_server_refuses_a_large_body_before_it_is_sent(tmp_path):
    with shared_server(tmp_path) as (address, secret):
        connection = HTTPConnection(address.removeprefix("http://"), timeout=30)
        form = {"Origin": address, "Content-Type": "application/x-www-form-urlencoded"}
        connection.request("POST", "/coach", f"code={secret}", form)
        reply = connection.getresponse()
        reply.read()
        coach = form | {"Cookie": reply.headers["Set-Cookie"].partition(";")[0]}
        connection.request("POST", "/make", "count=0&title=" + "x" * 100_000, coach)
        assert b"from 1 to 200" in connection.getresponse().read()
        connection.request("POST", "/make", headers=form | {"Content-Length": "100000"})
        assert connection.getresponse().status == 413
