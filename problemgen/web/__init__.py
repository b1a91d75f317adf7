"""The web app: a thin layer over the same functions as the command line."""

import pkgutil
import secrets
from collections.abc import Iterable
from functools import cache
from importlib import import_module
from pathlib import Path

from flask import Flask, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from .. import api
from ..errors import ProblemgenError
from ..press.fonts import USUAL_CHARACTERS, faces_for
from ..press.templating import SCREEN_FILTERS, Look
from ..render.screen import formula_styles, with_mathml
from ..resources import TEMPLATE_DIR
from . import access
from .busy_database import BusyDatabase
from .limits import MAX_UPLOAD_BYTES
from .rules import Pages
from .settings import Settings, settings
from .sharing import Sharing

__all__ = ["MAX_UPLOAD_BYTES", "Sharing", "create_app"]

# Flask asks the system, and Windows's registry may say text/plain, which "nosniff" would block.
_STATIC_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_EXPLANATIONS = {
    404: "There is no such page. A preview or report lasts only until the app is stopped.",
    413: f"That is too large. Uploads may be {MAX_UPLOAD_BYTES // 10**6} MB in all.",
}


def create_app(
    data: Path | None = None,
    banks: Iterable[Path] = (),
    templates: Path | None = None,
    sharing: Sharing | None = None,
) -> Flask:
    """Without `sharing`, it answers only on this machine, and everyone there is the coach."""
    app = Flask(
        __name__, template_folder=TEMPLATE_DIR, static_folder=TEMPLATE_DIR / "web" / "static"
    )
    app.config |= {"MAX_CONTENT_LENGTH": MAX_UPLOAD_BYTES, "MAX_FORM_PARTS": 5000}
    Look(templates=templates)
    banks = tuple(banks)
    practice = api.open_practice(data, banks=banks)
    if sharing:
        practice.database = BusyDatabase(practice.database.path.parent)
    app.extensions["problemgen"] = Settings(practice, banks, templates, sharing=sharing)
    # First, so that no page's own hook runs before it.
    app.before_request(access.guard)
    app.after_request(access.with_policy)
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.finalize = with_mathml
    app.jinja_env.filters |= SCREEN_FILTERS
    app.jinja_env.globals["new_token"] = secrets.token_urlsafe
    app.context_processor(lambda: {"visitor": settings().visitor, "sharing": sharing})
    for module in pkgutil.walk_packages(__path__, f"{__name__}."):
        pages = getattr(import_module(module.name), "pages", None)
        if isinstance(pages, Pages) and pages.name not in app.blueprints:
            app.register_blueprint(pages)
    app.add_url_rule("/", "home", _home)
    app.add_url_rule(
        "/typeset.css", "typeset", lambda: Response(_typeset_css(), mimetype="text/css")
    )
    app.after_request(_with_static_type)
    app.register_error_handler(ProblemgenError, lambda error: _error_page(str(error), 400))
    app.register_error_handler(HTTPException, _http_error_page)
    return app


@cache
def _typeset_css() -> str:
    return faces_for(USUAL_CHARACTERS).css() + formula_styles()


def _home() -> ResponseReturnValue:
    if settings().visitor.student:
        return redirect(url_for("homework.assignments"), 303)
    return render_template("web/home.html")


def _with_static_type(response: Response) -> Response:
    known = _STATIC_TYPES.get(Path(request.path).suffix)
    if known and request.endpoint == "static" and response.status_code < 400:
        response.mimetype = known
    return response


def _error_page(message: str, status: int) -> tuple[str, int]:
    return render_template("web/error.html", message=message), status


def _http_error_page(error: HTTPException) -> tuple[str, int]:
    status = error.code or 500
    if status in _EXPLANATIONS and not settings().visitor.is_coach:
        return _error_page(
            "There is no such page." if status == 404 else "That is too large.", status
        )
    return _error_page(_EXPLANATIONS.get(status, error.description or error.name), status)
