"""The guard in front of every route: where a request is from, who sent it, and its rule."""

import time
from collections.abc import Mapping

from flask import Flask, Response, abort, after_this_request, current_app, g, request
from werkzeug.wrappers import Response as BaseResponse

from .limits import MAX_VISITOR_BYTES
from .rules import Pages, Rule
from .settings import Visitor, settings
from .sharing import Sharing

_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:; "
    "form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
)
_FILES = ("static", "typeset")
_FROM_ELSEWHERE = "That request came from another site."
_SAFE_METHODS = ("GET", "HEAD", "OPTIONS")
_SECONDS_IN_A_REQUEST = 0.02
_DEAREST_REQUEST = 40
"""Loading a module can take seconds, which the first student to need it should not pay for."""


def rule_of(app: Flask, endpoint: str) -> Rule | None:
    if endpoint in (*_FILES, "home"):
        return Rule.ANYONE
    pages = app.blueprints.get(endpoint.rpartition(".")[0])
    return pages.rule if isinstance(pages, Pages) else None


def is_coach(sharing: Sharing, cookies: Mapping[str, str]) -> bool:
    return any(sharing.is_session(cookies.get(name, "")) for name in sharing.cookie_names("coach"))


def guard() -> None:
    sharing = settings().sharing
    if sharing is None:
        _refuse_all_but_this_machine()
        return
    rule = rule_of(current_app, request.endpoint or "")
    _refuse_other_sites(sharing, rule)
    if request.endpoint in _FILES:
        return
    g.visitor = visitor = _identified(sharing)
    if not visitor.is_coach:
        request.max_content_length = MAX_VISITOR_BYTES
        if (request.content_length or 0) > MAX_VISITOR_BYTES:
            abort(413)
        # A whole school may have one address, so its strangers cannot use up the way in.
        if visitor.student or request.blueprint != "signing_in":
            _count_request(sharing, visitor)
    if request.routing_exception or rule is Rule.ANYONE:
        return
    if rule is None:
        abort(403, "This page has no rule for who may use it, so it is not shared.")
    if rule is Rule.COACH and not visitor.is_coach:
        abort(403, "This page is for the coach, who must sign in first.")
    if not (visitor.is_coach or visitor.student):
        abort(403, "Open your own link first. If it no longer works, ask your coach for a new one.")


def _count_request(sharing: Sharing, visitor: Visitor) -> None:
    """One that takes much work costs more, whichever route it is for."""
    key, began = visitor.student.id if visitor.student else request.remote_addr, time.thread_time()
    if not sharing.requests.spend(key):
        abort(429, "That is too many requests. Wait a few seconds, and try again.")

    @after_this_request
    def charge_for_work(response: BaseResponse) -> BaseResponse:
        extra = min((time.thread_time() - began) // _SECONDS_IN_A_REQUEST, _DEAREST_REQUEST)
        sharing.requests.spend(key, min(extra, sharing.requests.left(key)))
        return response


def _identified(sharing: Sharing) -> Visitor:
    if is_coach(sharing, request.cookies):
        return Visitor(is_coach=True)
    (name,) = sharing.cookie_names("student")
    cookie = request.cookies.get(name)
    return Visitor(student=settings().links.holder(cookie) if cookie else None)


def _refuse_other_sites(sharing: Sharing, rule: Rule | None) -> None:
    """Browsers say where a request comes from, and no page can alter that. Silence is refused."""
    headers = request.headers
    origins = sharing.origins(headers.get("Host", "").lower())
    if not origins:
        abort(403, "This app does not answer to that name. The coach gives it with --public-url.")
    site, origin = headers.get("Sec-Fetch-Site"), headers.get("Origin")
    is_safe = request.method in _SAFE_METHODS
    if site in ("cross-site", "same-site"):
        is_link = is_safe and headers.get("Sec-Fetch-Dest") == "document"
        if not is_link or rule is Rule.COACH:
            abort(403, _FROM_ELSEWHERE)
    if origin is None and not is_safe and site != "same-origin":
        origin = "/".join(headers.get("Referer", "").split("/")[:3])
    if origin is not None and origin.lower() not in origins:
        abort(403, f"{_FROM_ELSEWHERE} Behind a proxy, the coach gives --public-url.")


def _refuse_all_but_this_machine() -> None:
    """Another site can reach loopback through the user's browser, by a form or by its own name."""
    host = request.headers.get("Host", "").lower()
    ends = ("", f":{request.environ['SERVER_PORT']}")
    if host not in [name + end for name in ("127.0.0.1", "localhost", "[::1]") for end in ends]:
        abort(403, "This app answers only to 127.0.0.1 and localhost.")
    origin = request.headers.get("Origin", f"http://{host}")
    is_cross_site = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
    if origin.lower() != f"http://{host}" or (is_cross_site and request.path != "/"):
        abort(403, _FROM_ELSEWHERE)


def with_policy(response: Response) -> Response:
    headers = response.headers
    headers["Content-Security-Policy"] = _POLICY
    headers["X-Content-Type-Options"] = "nosniff"
    # With "no-referrer", browsers would leave the origin out of our own forms too.
    headers["Referrer-Policy"] = "same-origin"
    if settings().sharing:
        # Phones would otherwise ask for every style and script again with each page.
        is_file = request.endpoint in _FILES and response.status_code < 400
        headers["Cache-Control"] = "max-age=600" if is_file else "no-store"
    elif response.mimetype == "text/html":
        headers["Cache-Control"] = "no-cache"
    if response.status_code == 429:
        headers["Retry-After"] = "60" if request.blueprint == "signing_in" else "5"
    return response
