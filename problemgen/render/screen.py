"""What a page on a screen needs to show formulas as MathML."""

from base64 import b64encode

from markupsafe import Markup

from ..resources import TEMPLATE_DIR
from .typeset import Typeset

_FOLDER = TEMPLATE_DIR / "web" / "maths"


def with_mathml(value: object) -> object:
    """A Jinja environment's `finalize`, so that paper and screen can share their templates."""
    return Markup(value.screen_html) if isinstance(value, Typeset) else value


def formula_styles() -> str:
    """With the font inside them, since a browser stretches brackets only from a maths font."""
    font = b64encode((_FOLDER / "operators.woff2").read_bytes()).decode("ascii")
    face = f'font-family: "Problemgen Maths"; src: url(data:font/woff2;base64,{font});'
    shared = (TEMPLATE_DIR / f"{name}.css" for name in ("typeset", "maths", "materials"))
    sheets = (*shared, _FOLDER / "mathml.css")
    return "\n".join([f"@font-face {{ {face} }}", *(sheet.read_text("utf-8") for sheet in sheets)])
