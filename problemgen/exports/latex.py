"""Turn typeset text into what Moodle shows: plain HTML, with its mathematics in LaTeX."""

import re
import unicodedata
from html import escape

from ..quantities.powers import RAISED_RUN, lowered
from ..render.boxes import (
    Box,
    Fenced,
    Fraction,
    Function,
    Mark,
    Number,
    Operator,
    Power,
    Root,
    Row,
    Symbol,
    Words,
    is_tall,
    text_of,
)
from ..render.paper import polished
from ..render.parts import Chain, Formula, Part
from ..render.typeset import Typeset

_SIGNS = {
    "−": "-", "×": r"\times ", "°": r"^{\circ}", "′": "'", "″": "''", "<": r"\lt ", ">": r"\gt ",
    "≤": r"\le ", "≥": r"\ge ", "≠": r"\ne ", "%": r"\%", "φ": r"\varphi ",
    "ε": r"\varepsilon ", "λ": r"\lambda ", "ʰ": r"^{\mathrm{h}}", "ᵐ": r"^{\mathrm{m}}",
    "ˢ": r"^{\mathrm{s}}", " ": r"\ ", ":": "{:}", "\xa0": "",
}  # fmt: skip
_FUNCTIONS = ("sin", "cos", "tan", "arcsin", "arccos", "arctan", "min", "max", "ln", "exp")


def _token(found: re.Match[str]) -> str:
    text = found[0]
    if text in _SIGNS:
        return _SIGNS[text]
    if re.fullmatch(RAISED_RUN, text):
        return f"^{{{lowered(text)}}}"
    if text.isalpha() and text.isascii():
        return f"\\text{{{text}}}"
    if re.fullmatch("[α-ξπρσ-ωΓΔΘΞΠΣΦΨΩ]", text):
        name = unicodedata.name(text).split()[-1]
        return f"\\{name.lower() if text.islower() else name.title()} "
    if text in "\\{}$#&_^~":
        return " "
    return text if text.isascii() else f"\\text{{{text}}}"


def _tokens(text: str) -> str:
    return re.sub(f"[A-Za-z]+|{RAISED_RUN}|.", _token, without_controls(text))


def _row(row: Row) -> str:
    return "".join(map(_box, row))


def _box(box: Box) -> str:
    match box:
        case Words() | Number():
            return _tokens(polished(box.text))
        case Operator() | Mark():
            return _tokens(f" {box.sign} " if box.sign.isalpha() else box.sign)
        case Symbol():
            upright, italic, prime = box.letters()
            letter = f" {italic}" if italic.isascii() else _tokens(italic)
            below = f"_{{{_tokens(box.below)}}}" if box.below else ""
            return _tokens(upright) + letter + _tokens(prime) + below
        case Function(name="log10"):
            return r"\log_{10}"
        case Function():
            known = box.name in _FUNCTIONS
            name = f"\\{box.name} " if known else f"\\operatorname{{{box.name.replace('_', '-')}}}"
            return name + (f"^{{{box.power}}}" if box.power else "")
        case Fenced():
            start, end = box.ends[0], box.ends[1]
            grows = is_tall(box) or start == "|"
            inner = _row(box.inner)
            return f"\\left{start}{inner}\\right{end}" if grows else start + inner + end
        case Root():
            return f"\\sqrt{'[3]' * box.is_cube}{{{_row(box.inner)}}}"
        case Fraction():
            return f"\\frac{{{_row(box.over)}}}{{{_row(box.under)}}}"
        case Power():
            # TeX refuses a second superscript, and a prime is one.
            base = _box(box.base)
            return (f"{{{base}}}" if "'" in base else base) + f"^{{{_row(box.exponent)}}}"


def plain(text: str | None) -> str:
    """Text in which Moodle finds neither a gap nor mathematics."""
    return re.sub(r"[{\\$]", lambda mark: f"&#{ord(mark[0])};", escape(text or "", quote=False))


def _displayed(row: Row) -> str:
    # The empty group gives a leading equals sign the space of one between two sides.
    start = "{}" if isinstance(row[0], Operator) else ""
    return f"\\(\\displaystyle {start}{_row(row).strip()}\\)"


def _part(part: Part) -> str:
    match part:
        case Chain():
            # Apart, so that a narrow screen can break the line between them.
            return " ".join(map(_displayed, [part.left.row(), *part.rows()]))
        case Formula(is_displayed=True):
            return f"<br>{_displayed(part.row())}"
        case Formula():
            return f"\\({_row(part.row(storeys=0)).strip()}\\)"
        case Symbol():
            upright, italic, prime = part.letters()
            below = f"<sub>{plain(part.below)}</sub>" if part.below else ""
            return plain(upright) + (f"<i>{italic}</i>" if italic else "") + prime + below
        case Number():
            return plain(polished(part.text)).replace(" ", "\N{NO-BREAK SPACE}")
    return plain(polished(text_of((part,))))


def without_controls(text: str) -> str:
    """XML has no way to hold them."""
    return re.sub("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", " ", text)


def prose(typeset: Typeset) -> str:
    return without_controls("".join(map(_part, typeset.parts)))
