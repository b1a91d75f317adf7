"""Respell the numbers that an author wrote for held values, to suit a line of printed ones."""

from collections.abc import Iterable
from dataclasses import replace

from ..expressions.tree import Constant, Node, Operation
from ..problems.literals import is_one, unit_of
from ..quantities import units
from ..quantities.kinds import KINDS
from ..quantities.notation import Notation
from ..quantities.precision import Precision
from ..quantities.printing import print_value
from ..quantities.units import Unit
from .factors import Factor, divided


def with_metres(node: Node) -> Node:
    """An expression has no metre, since 1m could be a minute. So 0.002km is printed as 2 m."""
    if isinstance(node, Operation):
        return replace(node, operands=tuple(map(with_metres, node.operands)))
    if isinstance(node, Constant) and unit_of(node) == units.KM and 0 < float(node.constant) < 1:
        return replace(node, text=f"{1000 * float(node.constant):.10g}{units.METRE.suffix}")
    return node


def in_fields(node: Node, unit: Unit) -> Node | None:
    """Write 30min as 0h30m, or 34′ as 0°34′, if it is a whole number of those."""
    if not isinstance(node, Constant) or unit not in (units.DEG, units.HOUR):
        return None
    own = unit_of(node)
    if own not in units.fields_of(unit)[1:]:
        return None
    step, value = Precision(own), float(node.constant)
    text = print_value(value, Notation(replace(KINDS["angle"], unit=unit), step))
    return replace(node, text=text) if abs(step.round(value) - value) < 1e-12 else None


def without_counters(node: Node, in_use: Iterable[Unit]) -> Node:
    """Leave out the `/1s` that joins a time to a speed, and the `/1 m` beside a constant in SI.

    The printed units cancel without them, and keying in a 1 changes nothing.
    """
    counters = set()
    for unit in in_use:
        if unit.dimension == "speed" or unit.dimension.startswith("own"):
            bases = dict(unit.physical.powers)
            counters |= {units.SECOND} if "s" in bases else set()
            counters |= {units.METRE} if "m" in bases and unit.dimension != "speed" else set()
    return _without(node, counters) if counters else node


def _without(node: Node, counters: set[Unit]) -> Node:
    if not isinstance(node, Operation):
        return node
    operands = tuple(_without(operand, counters) for operand in node.operands)
    for place in {"*": (1, 0), "/": (1,)}.get(node.symbol, ()):
        if any(is_one(operands[place], unit) for unit in counters):
            return operands[1 - place]
    if node.symbol == "/" and isinstance(operands[1], Factor):
        return divided(*operands)
    return replace(node, operands=operands)
