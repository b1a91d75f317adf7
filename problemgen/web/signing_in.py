"""Exchange the coach's secret, or the code of a student's link, for a cookie.

A link has its code after the `#`, which browsers send to no server, proxy or referrer.
"""

import hmac

from flask import abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.wrappers import Response

from ..club.links_codes import GROUP, plain_code
from .rules import Pages, Rule
from .settings import settings
from .sharing import SESSION_SECONDS, Sharing

pages = Pages("signing_in", __name__, Rule.ANYONE)

_YEAR = 365 * 86400


def _sharing() -> Sharing:
    return settings().sharing or abort(404, "Nobody signs in unless the app is run with --share.")


def _is_accepted(typed: str, right: str) -> bool:
    """Near misses shut that one code for a while. Nobody who has not seen its start can do so."""
    guesses, start = _sharing().guesses, ("code", right[:GROUP])
    if not right or typed[:GROUP] != right[:GROUP]:
        return False
    if hmac.compare_digest(typed, right):
        return guesses.left(start) >= 1
    guesses.spend(start)
    return False


def _form(whose: str) -> ResponseReturnValue:
    sharing = _sharing()
    error, status = "", 200
    if request.method == "POST":
        error, status = "That code is wrong, or no longer in use.", 403
        if not sharing.guesses.spend(request.remote_addr):
            error, status = "Too many wrong codes. Check yours, and try again in a minute.", 429
    return render_template("web/sign-in.html", whose=whose, error=error), status


def _signed_out() -> Response:
    """A browser is one person at a time, so a pupil at the coach's laptop is only a pupil."""
    sharing, response = _sharing(), redirect(url_for("home"), 303)
    for name in (*sharing.cookie_names("coach"), *sharing.cookie_names("student")):
        if name in request.cookies:
            sharing.end_session(request.cookies[name])
            response.delete_cookie(name, secure=name.startswith("__Host-"))
    return response


@pages.route("/join", methods=["GET", "POST"])
def student() -> ResponseReturnValue:
    sharing, typed = _sharing(), plain_code(request.form.get("code", ""))
    for code, cookie in settings().links.starting_like(typed) if typed else ():
        if _is_accepted(typed, code):
            response, (name,) = _signed_out(), sharing.cookie_names("student")
            response.set_cookie(
                name, cookie, _YEAR, secure=sharing.is_https, httponly=True, samesite="Lax"
            )
            return response
    return _form("student")


@pages.route("/coach", methods=["GET", "POST"])
def coach() -> ResponseReturnValue:
    sharing = _sharing()
    if not _is_accepted(plain_code(request.form.get("code", "")), sharing.secret):
        return _form("coach")
    # Beside a proxy, the coach can still use plain HTTP on the server's own machine.
    is_secure = sharing.is_https and not (request.origin or "").startswith("http:")
    response, name = _signed_out(), sharing.cookie_names("coach")[0 if is_secure else -1]
    response.set_cookie(
        name, sharing.new_session(), SESSION_SECONDS,
        secure=is_secure, httponly=True, samesite="Strict",
    )  # fmt: skip
    return response


@pages.post("/sign-out")
def sign_out() -> Response:
    return _signed_out()
