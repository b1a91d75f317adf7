"""The kinds and functions that a problem file may use, for `problemgen kinds` and its page."""

import inspect
import math
from typing import NamedTuple

from ..expressions.functions import FUNCTIONS, all_functions
from ..quantities import units
from ..quantities.kinds import KINDS, Kind
from ..quantities.notation import Notation
from ..quantities.printing import as_operand, print_value

# What an expression sees, where that is not the bare number.
_HELD_IN = {
    "angle": "degrees", "length": "km", "area": "km²", "speed": "km/s", "rate": "degrees a year",
    "own arcsec²": "square degrees", "own °/h": "degrees per degree of time", "own %": "a fraction",
}  # fmt: skip


class KindRow(NamedTuple):
    name: str
    symbol: str
    unit: str
    held_in: str
    range: str
    example: str


def kind_rows() -> list[KindRow]:
    return [_row(KINDS[name]) for name in sorted(KINDS)]


def _row(kind: Kind) -> KindRow:
    if kind.style == "choice":
        return KindRow(kind.name, "", "", "text", "", ", ".join(kind.options[:2]) or "an option")
    if kind.style in ("date", "day"):
        held = "Julian date" if kind.style == "date" else "day of the year"
        return KindRow(kind.name, kind.symbol, "", held, "", kind.example)
    held = _HELD_IN.get(kind.unit.dimension, kind.unit.plural)
    if kind.unit in units.TIME_FIELDS:
        held += " (1 h = 15°)"
    return KindRow(kind.name, kind.symbol, kind.unit.plural, held, _range(kind), kind.example)


def _range(kind: Kind) -> str:
    if kind.low == -math.inf:
        return "any"
    low = print_value(float(kind.low), as_operand(Notation(kind)))
    if kind.high == math.inf:
        return f"{'over' if kind.open_ends else 'from'} {low}"
    high = print_value(float(kind.high), as_operand(Notation(kind)))
    return f"{low} to {high}" + (", wraps" if kind.wraps else ", no ends" if kind.open_ends else "")


def function_signatures(*, models: bool = True) -> list[str]:
    """Each function with its arguments, those that may be left out in square brackets."""

    def written(parameter: inspect.Parameter) -> str:
        if parameter.kind is parameter.VAR_POSITIONAL:
            return "…"
        return parameter.name if parameter.default is parameter.empty else f"[{parameter.name}]"

    def arguments(name: str) -> str:
        parameters = inspect.signature(all_functions()[name]).parameters.values()
        return ", ".join(written(each) for each in parameters if each.kind is not each.KEYWORD_ONLY)

    return [
        f"{name}({arguments(name)})" for name in sorted(all_functions() if models else FUNCTIONS)
    ]
