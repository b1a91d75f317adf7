"""The numbers that are written out in an expression."""

import math
import re
from functools import lru_cache

from ..expressions.tree import BreakdownError, Constant, ExpressionError, Node, evaluate
from ..quantities import units
from ..quantities.units import Unit

_NUMBER = re.compile(r"[\d.]+(?:e[-+]?\d+)?")


@lru_cache(maxsize=1024)
def unit_of(literal: Constant) -> Unit:
    """Return the unit that it was written with, which is PLAIN for a bare number."""
    number = _NUMBER.match(literal.text)
    suffix = literal.text[number.end() :].strip() if number else ""
    written = (unit for unit in units.UNITS if suffix and unit.suffix.strip() == suffix)
    return next(written, units.PLAIN)


def is_one(node: Node, unit: Unit) -> bool:
    """Whether it is a literal such as 1s."""
    if not isinstance(node, Constant) or isinstance(node.constant, str):
        return False
    return unit_of(node) == unit and math.isclose(node.constant, unit.size)


def fixed_value(node: Node) -> float | None:
    """Return the value of an expression that is the same in every draw."""
    try:
        value = None if node.names() else evaluate(node, {})
    except (BreakdownError, ExpressionError):
        return None
    return value if isinstance(value, float) else None
