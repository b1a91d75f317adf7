"""Waitress, set up for one user or for a class."""

import contextlib
import copy
import logging
import socket
import sys
import threading
import time
from collections.abc import Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import Flask
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.server import create_server
from werkzeug.http import parse_cookie

from ..club.club import Club
from ..club.homework import settle_all
from ..errors import ProblemgenError
from .access import is_coach
from .limits import MAX_UPLOAD_BYTES, MAX_VISITOR_BYTES
from .settings import Settings
from .sharing import Sharing

_SETTLING_SECONDS = 10
_LARGE_REPLY_BYTES = 1_000_000


def _most_connections() -> int:
    """Each phone keeps up to six open. Windows can watch 512, and macOS starts with 256 files."""
    if sys.platform == "win32":
        return 500
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if 0 < soft < 4096:
        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (hard if 0 < hard < 4096 else 4096, hard))
    files = resource.getrlimit(resource.RLIMIT_NOFILE)[0]
    return files // 2 if 0 < files < 4096 else 2000


def _channel_for(sharing: Sharing) -> type[HTTPChannel]:
    """Waitress stores a whole body before the app sees it, so the limit must be set here."""

    class Parser(HTTPRequestParser):
        def parse_header(self, header_plus: bytes) -> None:
            super().parse_header(header_plus)
            if not is_coach(sharing, parse_cookie(self.headers.get("COOKIE", ""))):
                self.adj = copy.copy(self.adj)
                self.adj.max_request_body_size = MAX_VISITOR_BYTES + 1

    class Channel(HTTPChannel):
        parser_class = Parser

        def writable(self) -> bool:
            # A worker sends its own reply. The loop would spin meanwhile, and starve it.
            is_left_to_worker = self.requests and self.total_outbufs_len < _LARGE_REPLY_BYTES
            return not is_left_to_worker and bool(super().writable())

    return Channel


def _students_in_turn(app: Flask, sharing: Sharing) -> WSGIApplication:
    """Threads that swap the GIL at every SQLite call do the same work in more time.

    The coach's requests can be long, so they hold nobody up.
    """
    turn = threading.Lock()

    def in_turn(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        is_coachs = is_coach(sharing, parse_cookie(environ))
        with contextlib.nullcontext() if is_coachs else turn:
            return app(environ, start_response)

    return in_turn


def keep_deadlines(app: Flask) -> None:
    """Run for ever, so that drafts reach the gradebook at the deadline even if nobody looks."""
    found: Settings = app.extensions["problemgen"]
    club = Club(found.practice.database, found.banks)
    while True:
        try:
            settle_all(club)
        except ProblemgenError as error:
            app.logger.error("Homework that has closed was not handed in: %s", error)
        time.sleep(_SETTLING_SECONDS)


def server_for(app: Flask, listener: socket.socket, sharing: Sharing | None) -> Any:
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    # Up to this size the app refuses with a page of its own.
    options: dict[str, Any] = {"sockets": [listener], "max_request_body_size": 2 * MAX_UPLOAD_BYTES}
    if sharing is None:
        return create_server(app, **options)
    server: Any = create_server(
        _students_in_turn(app, sharing),
        connection_limit=_most_connections(),
        asyncore_use_poll=True,
        # Its loop visits every open connection for every request, so idle ones go soon.
        channel_timeout=4,
        cleanup_interval=1,
        max_request_header_size=16_000,
        clear_untrusted_proxy_headers=True,
        **options,
    )
    server.channel_class = _channel_for(sharing)
    return server
