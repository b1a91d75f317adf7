"""The local web app: a thin layer over the same functions as the command line."""

import pkgutil
import secrets
from collections.abc import Iterable
from functools import cache
from importlib import import_module
from pathlib import Path

from flask import Flask, Response, abort, render_template, request
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from .. import api
from ..errors import ProblemgenError
from ..press.fonts import USUAL_CHARACTERS, faces_for
from ..press.templating import SCREEN_FILTERS, Look
from ..render.screen import formula_styles, with_mathml
from ..resources import TEMPLATE_DIR
from .rules import Pages
from .settings import Settings

MAX_UPLOAD_BYTES = 100_000_000

_LOCAL_NAMES = ("127.0.0.1", "localhost", "[::1]")
_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:; "
    "form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
)
# Flask asks the system, and Windows's registry may say text/plain, which "nosniff" would block.
_STATIC_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_EXPLANATIONS = {
    404: "There is no such page. A preview or report lasts only until the app is stopped.",
    413: f"That is too large. Uploads may be {MAX_UPLOAD_BYTES // 10**6} MB in all.",
}


def create_app(
    data: Path | None = None, banks: Iterable[Path] = (), templates: Path | None = None
) -> Flask:
    app = Flask(
        __name__, template_folder=TEMPLATE_DIR, static_folder=TEMPLATE_DIR / "web" / "static"
    )
    app.config |= {"MAX_CONTENT_LENGTH": MAX_UPLOAD_BYTES, "MAX_FORM_PARTS": 5000}
    Look(templates=templates)
    banks = tuple(banks)
    app.extensions["problemgen"] = Settings(api.open_practice(data, banks=banks), banks, templates)
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.finalize = with_mathml
    app.jinja_env.filters |= SCREEN_FILTERS
    app.jinja_env.globals["new_token"] = secrets.token_urlsafe
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        pages = getattr(import_module(module.name), "pages", None)
        if isinstance(pages, Pages) and pages.name not in app.blueprints:
            app.register_blueprint(pages)
    app.add_url_rule("/", "home", lambda: render_template("web/home.html"))
    app.add_url_rule(
        "/typeset.css", "typeset", lambda: Response(_typeset_css(), mimetype="text/css")
    )
    app.before_request(_refuse_strangers)
    app.after_request(_with_policy)
    app.after_request(_with_static_type)
    app.register_error_handler(ProblemgenError, lambda error: _error_page(str(error), 400))
    app.register_error_handler(HTTPException, _http_error_page)
    return app


@cache
def _typeset_css() -> str:
    return faces_for(USUAL_CHARACTERS).css() + formula_styles()


def _refuse_strangers() -> None:
    """Another site can reach loopback through the user's browser, by a form or by its own name."""
    host = request.headers.get("Host", "").lower()
    port = request.environ["SERVER_PORT"]
    if host not in [name + end for name in _LOCAL_NAMES for end in ("", f":{port}")]:
        abort(403, "This app answers only to 127.0.0.1 and localhost.")
    origin = request.headers.get("Origin", f"http://{host}")
    is_cross_site = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
    if origin.lower() != f"http://{host}" or (is_cross_site and request.path != "/"):
        abort(403, "That request came from another site.")


def _with_static_type(response: Response) -> Response:
    known = _STATIC_TYPES.get(Path(request.path).suffix)
    if known and request.endpoint == "static" and response.status_code < 400:
        response.mimetype = known
    return response


def _with_policy(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = _POLICY
    response.headers["X-Content-Type-Options"] = "nosniff"
    if response.mimetype == "text/html":
        response.headers["Cache-Control"] = "no-cache"
    return response


def _error_page(message: str, status: int) -> tuple[str, int]:
    return render_template("web/error.html", message=message), status


def _http_error_page(error: HTTPException) -> tuple[str, int]:
    status = error.code or 500
    return _error_page(_EXPLANATIONS.get(status, error.description or error.name), status)
