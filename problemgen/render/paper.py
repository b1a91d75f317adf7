"""Typeset text as HTML for maths.css, since neither PDF engine has MathML.

Each element costs time to print, so a formula that can be plain text is.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape

from ..quantities.powers import RAISED_RUN, TIMES_TEN, lowered
from ..quantities.printing import MINUS, raised_units
from .boxes import (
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
)
from .breaks import runs, width
from .parts import Chain, Formula, Part

# In characters: what fits in a column of the formula sheet.
_LONGEST_RUN = 44
# In ems, as maths.css sets them.
_ASCENT, _DESCENT, _AXIS, _GAP_ABOVE, _SCRIPT_WIDTH = 1.0, 0.3, 0.33, 0.2, 0.4
_DRAWN = '<svg class="{}" viewBox="0 0 20 40" preserveAspectRatio="none"><path d="{}"/></svg>'
_RADICAL = _DRAWN.format(
    "maths-radical", "M0 25.5L5.5 22L11.5 35L18.7 0H20V1L11.6 40H10.4L3.4 25L.6 26.5Z"
)
_CUBE = '<sup style="position: relative; top: -0.35em; margin: 0 -0.55em 0 0.1em">3</sup>'
_OPEN = _DRAWN.format("maths-open", "M17 1Q-11 20 17 39L18.5 38.5Q-4 20 18.5 1.5Z")
_CLOSE = _DRAWN.format("maths-close", "M3 1Q31 20 3 39L1.5 38.5Q24 20 1.5 1.5Z")


def paper_html(parts: Iterable[Part]) -> str:
    return "".join(map(_part, parts))


def polished(text: str) -> str:
    """With curled apostrophes and raised h, m and s, and with no break in a power of ten."""
    text = re.sub(f"{TIMES_TEN}(?={RAISED_RUN})", "\xa0×\xa010", text)
    return raised_units(re.sub(r"(?<=\w)'", "’", text))


@lru_cache(maxsize=4096)
def escaped(text: str) -> str:
    return with_superscripts(escape(polished(text), quote=False))


def with_superscripts(html: str) -> str:
    """Fonts have ² and ³, but the other raised digits are missing or do not match them."""

    def raised(run: re.Match[str]) -> str:
        is_in_font = run[0] in ("²", "³")
        return run[0] if is_in_font else f"<sup>{lowered(run[0]).replace('-', MINUS)}</sup>"

    return re.sub(RAISED_RUN, raised, html)


def _span(name: str, html: str) -> str:
    return f'<span class="maths-{name}">{html}</span>'


def _part(part: Part) -> str:
    match part:
        case Chain():
            first, *others = part.rows()
            start = _holding("first", first, before=_span("left", _row(part.left.row())) + " ")
            return " ".join([start, *(_holding("side", side) for side in others)])
        case Formula(is_displayed=True):
            return _span("displayed", _in_runs(runs(part.row(), _LONGEST_RUN)))
        case Formula():
            # A stacked fraction would push the lines of a paragraph apart.
            return _in_runs(runs(part.row(storeys=0), _LONGEST_RUN))
        case Number() if "/" in part.text or "×" in part.text:
            return _span("run", _box(part))
    return _box(part)


def _holding(name: str, row: Row, before: str = "") -> str:
    """An element that keeps a short row on one line, and lets a long one break between runs."""
    if width(row) <= _LONGEST_RUN:
        return _span(name, before + _row(row).strip())
    if name == "side" and len(row) == 2 and is_tall(row[1]):
        return _span("side maths-whole", _row(row).strip())
    pieces = runs(row, _LONGEST_RUN)
    if len(pieces) == 1:
        return _span(f"{name} maths-wide", before + _row(row).strip())
    return _span(f"{name} maths-long", before + _in_runs(pieces))


def _in_runs(pieces: list[Row]) -> str:
    return " ".join(_holding("run", run) for run in pieces)


def _row(row: Row) -> str:
    return "".join(map(_box, row))


def _box(box: Box) -> str:
    match box:
        case Words():
            return escaped(box.text)
        case Number():
            return escaped(box.text).replace(" ", "\N{NO-BREAK SPACE}")
        case Operator():
            return f" {escape(box.sign)} " if box.sign else " "
        case Symbol():
            return _letters(box) + (f"<sub>{escape(box.below)}</sub>" if box.below else "")
        case Function():
            power = f"<sup>{box.power}</sup>" if box.power else ""
            return (
                box.name.replace("log10", "log<sub>10</sub>")
                + power
                + "\N{NARROW NO-BREAK SPACE}" * box.is_bare
            )
        case Mark():
            return ", " if box.sign == "," else box.sign
        case Fenced():
            return _fenced(box)
        case Root():
            return _CUBE * box.is_cube + _span("root", _RADICAL + _holding("radicand", box.inner))
        case Fraction():
            return _fraction(box)
        case Power():
            return _power(box)


def _fenced(box: Fenced) -> str:
    if not is_tall(box):
        is_long = width(box.inner) > _LONGEST_RUN
        inner = _in_runs(runs(box.inner, _LONGEST_RUN)) if is_long else _row(box.inner)
        return box.ends[0] + inner + box.ends[1]
    if box.ends == "||":
        return _holding("bars", box.inner)
    return _holding("brackets", box.inner, before=_OPEN + _CLOSE)


def _letters(symbol: Symbol) -> str:
    upright, italic, prime = symbol.letters()
    return escape(upright) + (f"<i>{italic}</i>" if italic else "") + prime


def _power(power: Power) -> str:
    base, exponent = power.base, f"<sup>{_row(power.exponent)}</sup>"
    if isinstance(base, Symbol) and base.below:
        return _letters(base) + _span("scripts", f"{exponent}<sub>{escape(base.below)}</sub>")
    if not is_tall(base):
        return _box(base) + exponent
    # The exponent sits in a margin, so that a base as wide as the page cannot push it off.
    room = f"margin-right: {_SCRIPT_WIDTH * width(power.exponent):.1f}em"
    return f'<span class="maths-raised" style="{room}">{_box(base)}{exponent}</span>'


def _fraction(fraction: Fraction) -> str:
    halves = _holding("over", fraction.over) + _holding("under", fraction.under)
    # It stands on its denominator's baseline, so a tall one must sink to keep the bar level.
    ascent, _ = _extent(fraction.under)
    sunk = f' style="vertical-align: {_AXIS - ascent:.2f}em"' if ascent > _ASCENT else ""
    return f'<span class="maths-fraction"{sunk}>{halves}</span>'


def _extent(row: Row) -> tuple[float, float]:
    """How far a row reaches above its baseline, and below."""
    extents = [(_ASCENT, _DESCENT)]
    for box in filter(is_tall, row):
        if isinstance(box, Fraction):
            extents.append((sum(_extent(box.over)) + _AXIS, sum(_extent(box.under)) - _AXIS))
        elif isinstance(box, Power):
            extents.append(_extent((box.base,)))
        elif isinstance(box, Fenced | Root):
            above, below = _extent(box.inner)
            has_gap = isinstance(box, Root) or box.ends == "||"
            extents.append((above + _GAP_ABOVE * has_gap, below))
    return max(above for above, _ in extents), max(below for _, below in extents)
