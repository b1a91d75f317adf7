"""The serve command."""

import socket
from typing import Annotated

from ..errors import ProblemgenError, warn
from .parameters import Option
from .shared import Banks, Data, Templates, flag

DEFAULT_PORT = 8642

_LOOPBACK = "127.0.0.1"
_PLAIN_HTTP = (
    "This is plain HTTP: anyone who can watch the network can read answers and take over a link. "
    "Sign in only on this machine."
)


def _bound(port: int, host: str = _LOOPBACK) -> socket.socket:
    """Waitress would bind with SO_REUSEADDR, which on Windows lets two servers share a port."""
    option = getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR)
    listener = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET)
    try:
        listener.setsockopt(socket.SOL_SOCKET, option, 1)
        listener.bind((host, port))
        listener.listen()
    except OSError as error:
        listener.close()
        raise ProblemgenError(
            f"Cannot use port {port} of {host}: {error.strerror}. Choose another with --port"
            + ("." if host == _LOOPBACK else " or --host.")
        ) from None
    return listener


def _listener(port: int | None) -> socket.socket:
    if port is not None:
        return _bound(port)
    try:
        return _bound(DEFAULT_PORT)
    except ProblemgenError:
        return _bound(0)


def _network_address(host: str) -> str:
    """The address at which others find this machine. Of several, a home or school range wins."""
    import psutil

    if host not in ("0.0.0.0", "::"):
        return f"[{host}]" if ":" in host else host
    states = psutil.net_if_stats()
    found: list[str] = [
        each.address
        for name, addresses in psutil.net_if_addrs().items()
        for each in addresses
        if each.family == socket.AF_INET and name in states and states[name].isup
        if not each.address.startswith(("127.", "169.254."))
    ]
    if not found:
        raise ProblemgenError("This machine is on no network. Join one, or give --host.")
    best = min(found, key=lambda each: (not each.startswith("192.168."), each[:3] != "10."))
    if len(found) > 1:
        warn(f"This machine has the addresses {', '.join(found)}. Choose another with --host.")
    return best


def serve(
    port: Annotated[
        int | None,
        Option(min=0, max=65535, help=f"[default: {DEFAULT_PORT}, or any that is free]"),
    ] = None,
    browser: Annotated[bool, Option(help="Open the app in your browser.")] = True,
    share: Annotated[bool, flag("--share", "Let students in, each by a private link.")] = False,
    host: Annotated[
        str | None,
        Option(
            "--host",
            metavar="ADDRESS",
            help="Where a shared app listens. [default: everywhere; 127.0.0.1 behind HTTPS]",
        ),
    ] = None,
    public_url: Annotated[
        str | None,
        Option("--public-url", metavar="URL", help="The address that students open: a proxy's."),
    ] = None,
    new_secret: Annotated[bool, flag("--new-secret", "Replace the coach's secret.")] = False,
    data: Data = None,
    bank: Banks = None,
    templates: Templates = None,
) -> None:
    """Make sets, mark answers and practise in your browser.

    Only this machine can connect, unless you give --share. Then students do homework on their
    phones, and your own pages need the secret that is shown at the start.
    """
    import threading
    import webbrowser

    from ..club.links_codes import grouped, origin_of
    from ..practice.database import default_folder
    from ..web import create_app
    from ..web.server import keep_deadlines, server_for
    from ..web.sharing import LOCAL_NAMES, Sharing, coach_secret

    if not share and (host or public_url or new_secret):
        raise ProblemgenError("--host, --public-url and --new-secret need --share.")
    public = origin_of(public_url) if public_url else ""
    host = host or ("0.0.0.0" if share and not public.startswith("https:") else _LOOPBACK)
    # Printed links name the port, so a shared app never moves to another by itself.
    listener = _bound(DEFAULT_PORT if port is None else port, host) if share else _listener(port)
    port, sharing = listener.getsockname()[1], None
    own = {"0.0.0.0": _LOOPBACK, "::": "::1"}.get(host, host)
    address = f"http://{_network_address(own)}:{port}/"
    if share:
        public = public or origin_of(f"http://{_network_address(host)}:{port}")
        sharing = Sharing(public, coach_secret(data or default_folder(), renew=new_secret))
        address = f"{address if own in LOCAL_NAMES else public + '/'}coach"
    app = create_app(data, bank or (), templates, sharing)
    server = server_for(app, listener, sharing)
    lines = [f"problemgen is at {address} until you press Ctrl-C."]
    if sharing:
        app.extensions["problemgen"].links.remember_address(public)
        lines += [
            f"The coach's secret: {grouped(sharing.secret)}",
            f"Students' links: {public}/join",
        ]
        lines += [] if sharing.is_https else [_PLAIN_HTTP]
    print(*lines, sep="\n", flush=True)
    threading.Thread(target=keep_deadlines, args=(app,), daemon=True).start()
    if browser:
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.run()
