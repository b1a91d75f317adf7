"""What `serve` must get right on Windows, with that system's ways put in by hand."""

import socket

from problemgen.cli import serve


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
