"""Where a long formula may break: before its loosest operators, and then inside its brackets."""

from collections.abc import Set
from itertools import pairwise

from .boxes import (
    JUXTAPOSED,
    RELATIONS,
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

_LOOSEST_FIRST = ({"if", "else", "and", "or"}, RELATIONS, {"+", "−"}, {"×", "/"})


def width(row: Row) -> int:
    """Roughly, in characters."""
    return sum(map(_width, row))


def _width(box: Box) -> int:
    match box:
        case Number() | Words():
            return len(box.text)
        case Operator():
            return len(box.sign) + 1
        case Symbol():
            return len(box.base) + len(box.below)
        case Function():
            return len(box.name) + len(box.power)
        case Fenced() | Root():
            return width(box.inner) + 2
        case Fraction():
            return max(width(box.over), width(box.under)) + 1
        case Power():
            return _width(box.base) + width(box.exponent)
    return 1


def runs(row: Row, most: int, *, opens_tall: bool = False) -> list[Row]:
    """Cut a row into runs of at most that width. A fraction or a root may leave one wider.

    So may a pair of tall brackets, unless the writer can draw each one alone.
    """
    if width(row) <= most:
        return [row]
    pieces = next((cut for signs in _LOOSEST_FIRST if (cut := _cut(row, signs))), None)
    if not pieces and (opened := _opened(row, most, opens_tall)):
        return opened
    pieces = pieces or _cut(row, {JUXTAPOSED})
    return [run for piece in pieces for run in runs(piece, most, opens_tall=opens_tall)] or [row]


def _cut(row: Row, signs: Set[str]) -> list[Row]:
    """Return nothing if there is nowhere to cut."""
    starts = [
        at for at, box in enumerate(row) if at and isinstance(box, Operator) and box.sign in signs
    ]
    return [row[start:end] for start, end in pairwise([0, *starts, len(row)])] if starts else []


def _opened(row: Row, most: int, opens_tall: bool) -> list[Row]:
    """Break inside the widest pair of brackets, if that is where the width is."""
    pairs = [
        (at, box)
        for at, box in enumerate(row)
        if isinstance(box, Fenced) and (opens_tall or not is_tall(box))
    ]
    if not pairs:
        return []
    at, widest = max(pairs, key=lambda pair: width(pair[1].inner))
    start, end = (Mark(sign, is_tall(widest)) for sign in widest.ends)
    before, after = (*row[:at], start), (end, *row[at + 1 :])
    if width(before + after) > most:
        return []
    inside = runs(widest.inner, most - max(width(before), width(after)), opens_tall=opens_tall)
    if len(inside) == 1:
        return []
    inside[0] = before + inside[0]
    inside[-1] += after
    return inside
