"""The serve command."""

import errno
from typing import Annotated

import typer

from ..errors import ProblemgenError
from .shared import Banks, Data, Templates

DEFAULT_PORT = 8642


def serve(
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, help=f"[default: {DEFAULT_PORT}, or any that is free]"),
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the app in your browser.")] = True,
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
    for candidate in (DEFAULT_PORT, 0) if port is None else (port,):
        try:
            # Up to this size the app refuses with a page of its own.
            limit = 2 * MAX_UPLOAD_BYTES
            server = create_server(
                app, host="127.0.0.1", port=candidate, max_request_body_size=limit
            )
            break
        except OSError as error:
            if port is not None or error.errno != errno.EADDRINUSE:
                raise ProblemgenError(
                    f"Cannot use port {candidate}: {error.strerror}. Choose another with --port."
                ) from None
    address = f"http://127.0.0.1:{getattr(server, 'effective_port', port)}/"
    print(f"problemgen is at {address} until you press Ctrl-C.", flush=True)
    if browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.run()
