"""Text in two forms at once: plain for the terminal and JSON, and HTML for the page."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from string import Formatter

from ..phrases import pattern
from ..quantities.printing import raised_units


@dataclass(frozen=True)
class Typeset:
    text: str = ""
    html: str = ""

    def __html__(self) -> str:
        return self.html

    def __bool__(self) -> bool:
        return bool(self.text)

    def join(self, parts: Iterable["Typeset"]) -> "Typeset":
        shown = [part for part in parts if part]
        return Typeset(self.text.join(p.text for p in shown), self.html.join(p.html for p in shown))


@lru_cache(maxsize=4096)
def words(text: str) -> Typeset:
    curled = re.sub(r"(?<=\w)'", "’", text)
    return Typeset(text, escape(raised_units(curled), quote=False))


def quantity(text: str) -> Typeset:
    """A printed value, which never breaks across lines."""
    glued = Typeset(text, words(text).html.replace(" ", "\N{NO-BREAK SPACE}"))
    return unbroken(glued) if "/" in text else glued


def symbol(written: str) -> Typeset:
    """Set a symbol such as `h_upper`: single letters in italics, abbreviations upright."""
    base, _, below = written.partition("_")
    html = escape(base)
    if letter := re.fullmatch(r"(Δ?)([^\W\d])(′?)", base):
        html = f"{letter[1]}<i>{letter[2]}</i>{letter[3]}"
    if below.isdecimal():
        lowered = below.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
        return Typeset(base + lowered, f"{html}<sub>{below}</sub>")
    return Typeset(written, f"{html}<sub>{escape(below)}</sub>" if below else html)


def unbroken(formula: Typeset) -> Typeset:
    """Keep a formula on one line. No-break spaces between tags confuse WeasyPrint's wrapping."""
    return Typeset(formula.text, f'<span class="unbroken">{formula.html}</span>')


def with_stop(piece: Typeset, stop: str) -> Typeset:
    """Add punctuation. Left outside an unbroken formula, it could start the next line."""
    end = "</span>" if piece.html.startswith('<span class="unbroken">') else ""
    return Typeset(piece.text + stop, piece.html.removesuffix(end) + stop + end)


def sentence(key: str, **values: Typeset) -> Typeset:
    """Fill in one of the phrases."""
    parts = []
    for literal, name, _, _ in Formatter().parse(pattern(key)):
        parts += [words(literal), values[name] if name else Typeset()]
    return Typeset().join(parts)


SPACE = words(" ")
EQUALS = words(" = ")
