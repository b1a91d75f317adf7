"""The serve command."""

import socket
from typing import Annotated

from ..errors import ProblemgenError
from .parameters import Option
from .shared import Banks, Data, Templates

DEFAULT_PORT = 8642


def _bound(port: int) -> socket.socket:
    """Waitress would bind with SO_REUSEADDR, which on Windows lets two servers share a port."""
    option = getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR)
    listener = socket.socket()
    try:
        listener.setsockopt(socket.SOL_SOCKET, option, 1)
        listener.bind(("127.0.0.1", port))
        listener.listen()
    except OSError as error:
        listener.close()
        raise ProblemgenError(
            f"Cannot use port {port}: {error.strerror}. Choose another with --port."
        ) from None
    return listener


def _listener(port: int | None) -> socket.socket:
    if port is not None:
        return _bound(port)
    try:
        return _bound(DEFAULT_PORT)
    except ProblemgenError:
        return _bound(0)


def serve(
    port: Annotated[
        int | None,
        Option(min=0, max=65535, help=f"[default: {DEFAULT_PORT}, or any that is free]"),
    ] = None,
    browser: Annotated[bool, Option(help="Open the app in your browser.")] = True,
    data: Data = None,
    bank: Banks = None,
    templates: Templates = None,
) -> None:
    """Make sets, mark answers and practise in your browser. Only this machine can connect."""
    import logging
    import threading
    import webbrowser

    from waitress.server import create_server

    from ..web import MAX_UPLOAD_BYTES, create_app

    app = create_app(data, bank or (), templates)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    listener = _listener(port)
    # Up to this size the app refuses with a page of its own.
    server = create_server(app, sockets=[listener], max_request_body_size=2 * MAX_UPLOAD_BYTES)
    address = f"http://127.0.0.1:{listener.getsockname()[1]}/"
    print(f"problemgen is at {address} until you press Ctrl-C.", flush=True)
    if browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.run()
