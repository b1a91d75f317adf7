"""Turn typeset text into what Moodle shows: plain HTML, with its mathematics in LaTeX."""

import re
import unicodedata
from html import escape
from xml.etree.ElementTree import Element, fromstring

from ..render.typeset import Typeset

_SIGNS = {
    "−": "-", "×": r"\times ", "°": r"^{\circ}", "′": "'", "″": "''", "<": r"\lt ", ">": r"\gt ",
    "≤": r"\le ", "≥": r"\ge ", "≠": r"\ne ", "%": r"\%", "√": "", "²": "^{2}", "φ": r"\varphi ",
    "ε": r"\varepsilon ", "λ": r"\lambda ", "ʰ": r"^{\mathrm{h}}", "ᵐ": r"^{\mathrm{m}}",
    "ˢ": r"^{\mathrm{s}}", "\N{NO-BREAK SPACE}": r"\,", "\N{NARROW NO-BREAK SPACE}": " ",
    ":": "{:}",
}  # fmt: skip
_FUNCTIONS = ("sin", "cos", "tan", "arcsin", "arccos", "arctan", "min", "max")


def _token(found: re.Match[str]) -> str:
    text = found[0]
    if text in _SIGNS:
        return _SIGNS[text]
    if text in _FUNCTIONS and not found.string[: found.start()].endswith("\N{NO-BREAK SPACE}"):
        return f"\\{text} "
    if text.strip().isalpha() and text.isascii():
        return f"\\text{{{text}}}"
    if re.fullmatch("[α-ξπρσ-ωΓΔΘΞΠΣΦΨΩ]", text):
        name = unicodedata.name(text).split()[-1]
        return f"\\{name.lower() if text.islower() else name.title()} "
    if text in "\\{}$#&_^~":
        return " "
    return text if text.isascii() else f"\\text{{{text}}}"


def _tokens(text: str | None) -> str:
    return re.sub(r" (?:or|and|of) |[A-Za-z]+|.", _token, text or "")


def _latex(element: Element) -> str:
    if element.get("class") == "fraction":
        return "\\frac" + "".join(f"{{{_latex(half)}}}" for half in element)
    if element.tag == "i" and re.fullmatch("[A-Za-z]", element.text or ""):
        return f" {element.text}"
    inner = _tokens(element.text) + "".join(_latex(each) + _tokens(each.tail) for each in element)
    start = (
        "\\sqrt"
        if element.get("class") == "radicand"
        else {"sub": "_", "sup": "^"}.get(element.tag)
    )
    return f"{start}{{{inner}}}" if start else inner


def plain(text: str | None) -> str:
    """Text in which Moodle finds neither a gap nor mathematics."""
    return re.sub(r"[{\\$]", lambda mark: f"&#{ord(mark[0])};", escape(text or "", quote=False))


def _html(element: Element) -> str:
    if element.tag == "span" and len(element) + (element.get("class") != "unbroken"):
        return "<br>" * (element.get("class") == "stated") + f"\\({_latex(element).strip()}\\)"
    inner = plain(element.text) + "".join(_html(each) + plain(each.tail) for each in element)
    return (
        f"<{element.tag}>{inner}</{element.tag}>" if element.tag in ("i", "sub", "sup") else inner
    )


def _parsed(typeset: Typeset) -> Element:
    return fromstring(f"<text>{without_controls(typeset.html)}</text>")


def without_controls(text: str) -> str:
    """XML has no way to hold them."""
    return re.sub("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", " ", text)


def prose(typeset: Typeset) -> str:
    return _html(_parsed(typeset))


def formula(typeset: Typeset, before: str = "") -> str:
    return f"\\(\\displaystyle {before}{_latex(_parsed(typeset)).strip()}\\)"
