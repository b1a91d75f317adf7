"""Typeset text as HTML with MathML Core, in which a screen reader hears the structure.

MathML Core never breaks a line, so a long row is cut into runs, which mathml.css lets wrap.
"""

import re
from collections.abc import Iterable
from html import escape

from ..quantities.powers import RAISED_RUN, TIMES_TEN, lowered
from ..quantities.printing import MINUS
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
from .paper import escaped, paper_html
from .parts import Chain, Formula, Part

# In characters: what fits on a phone.
_LONGEST_RUN = 27
_THIN = ' rspace="0.17em"'
_FIXED, _GROWING = 'stretchy="false"', 'stretchy="true" symmetric="true"'
# A bracket on another line than its fraction has nothing to grow to.
_LARGE = f'{_GROWING} minsize="2.2em"'
_LOG10 = "<msub><mi>log</mi><mn>10</mn></msub>"
_NO_BREAK = "\N{NO-BREAK SPACE}"


def screen_html(parts: Iterable[Part]) -> str:
    return "".join(map(_part, parts))


def _part(part: Part) -> str:
    match part:
        case Chain():
            first, *others = part.rows()
            sides = _group(part.left.row() + first) + "".join(map(_group, others))
            return f'<math class="wraps">{sides}</math>'
        case Formula() if not _only_states_a_value(part):
            formula = _group(part.row(), "math")
            return (
                f'<span class="maths-displayed">{formula}</span>' if part.is_displayed else formula
            )
    # A lone symbol or value has no operation to hear, and as text it can be found and copied.
    return paper_html([part])


def _only_states_a_value(formula: Formula) -> bool:
    """Whether it is as simple as `b = 41.1°`, and as short."""
    simple = (isinstance(i, Symbol | Number | Words) or i == Operator("=") for i in formula.items)
    return all(simple) and not formula.is_displayed and width(formula.row()) <= _LONGEST_RUN


def _group(row: Row, tag: str = "mrow") -> str:
    pieces = runs(row, _LONGEST_RUN, opens_tall=True)
    if len(pieces) == 1:
        return f"<{tag}>{_row(row)}</{tag}>"
    inner = "".join(f"<mrow>{_row(run)}</mrow>" for run in pieces)
    return f'<{tag} class="wraps">{inner}</{tag}>'


def _row(row: Row) -> str:
    return "".join(map(_box, row))


def _box(box: Box) -> str:
    """One element, if the box can be the base of a power."""
    match box:
        case Words():
            return f"<mi>{box.text}</mi>" if box.text.isalpha() else _text(box.text)
        case Number():
            return _number(box.text)
        case Operator():
            return _operator(box.sign)
        case Symbol():
            return f"<msub>{_letters(box)}{_below(box)}</msub>" if box.below else _letters(box)
        case Function():
            name = _LOG10 if box.name == "log10" else f"<mi>{box.name}</mi>"
            raised = f"<msup>{name}<mn>{box.power}</mn></msup>" if box.power else name
            return f"{raised}<mo{_THIN * box.is_bare}>\N{FUNCTION APPLICATION}</mo>"
        case Mark():
            return _mark(box.sign, _LARGE if box.is_large else _FIXED)
        case Fenced():
            start, end = (_mark(sign, _GROWING if is_tall(box) else _FIXED) for sign in box.ends)
            return f"<mrow>{start}{_group(box.inner)}{end}</mrow>"
        case Root(is_cube=True):
            return f"<mroot>{_group(box.inner)}<mn>3</mn></mroot>"
        case Root():
            return f"<msqrt>{_group(box.inner)}</msqrt>"
        case Fraction():
            return f"<mfrac>{_group(box.over)}{_group(box.under)}</mfrac>"
        case Power():
            return _power(box)


def _text(text: str) -> str:
    return f"<mtext>{escaped(text).replace(' ', _NO_BREAK)}</mtext>"


def _number(text: str) -> str:
    found = re.fullmatch(rf"([{MINUS}+]?)(\d\S*|π)(?:{TIMES_TEN}({RAISED_RUN}))?(.*)", text)
    if not found:
        return _text(text)
    sign, size, power, unit = found.groups()
    number = f"<mn>{escaped(size)}</mn>"
    if power:
        exponent = _number(lowered(power).replace("-", MINUS))
        number += f"{_operator('×')}<msup><mn>10</mn>{exponent}</msup>"
    if not (sign or power or unit):
        return number
    return f"<mrow>{sign and _mark(sign)}{number}{unit and _text(unit)}</mrow>"


def _operator(sign: str) -> str:
    if sign.isalpha():
        return _text(f" {sign} ")
    # The form is stated, since an operator that starts a run would be taken for a prefix.
    if sign:
        return f'<mo form="infix">{escape(sign)}</mo>'
    return f"<mo{_THIN}>\N{INVISIBLE TIMES}</mo>"


def _mark(sign: str, size: str = _FIXED) -> str:
    return "<mo>,</mo>" if sign == "," else f'<mo {size} lspace="0" rspace="0">{sign}</mo>'


def _letters(symbol: Symbol) -> str:
    upright, italic, prime = symbol.letters()
    pieces = [
        upright and f"<mi>{escape(upright)}</mi>",
        italic and f'<mi class="variable">{italic}</mi>',
        prime and f"<mi>{prime}</mi>",
    ]
    joined = "".join(pieces)
    return joined if joined in pieces and joined else f"<mrow>{joined}</mrow>"


def _below(symbol: Symbol) -> str:
    tag = "mn" if symbol.below.isdecimal() else "mtext"
    return f"<{tag}>{escape(symbol.below)}</{tag}>"


def _power(power: Power) -> str:
    base, exponent = power.base, f"<mrow>{_row(power.exponent)}</mrow>"
    if isinstance(base, Symbol) and base.below:
        return f"<msubsup>{_letters(base)}{_below(base)}{exponent}</msubsup>"
    return f"<msup>{_box(base)}{exponent}</msup>"
