"""Rewrite an expression so that its printed numbers, keyed in, give its printed result.

Values are held in one unit for each dimension, but printed in their own. Where those differ, either
operands are converted first or a factor is shown: each way is tried, and the tidiest is kept.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

from ..expressions.functions import TRIGONOMETRY
from ..expressions.tree import Call, Comparison, Constant, Name, Node, Operation
from ..problems.literals import fixed_value, unit_of
from ..quantities import units
from ..quantities.units import Unit
from .equations import CALENDAR_FUNCTIONS
from .factors import Compound, Factor, with_factors
from .literals import in_fields

_SAME_UNIT_OUT = ("+", "-", "abs", "min", "max", "mod")
_POWERS = {"sqrt": 1 / 2, "cbrt": 1 / 3, "sign": 0}
_DEGREES, _NONE = Compound.of(units.DEG), Compound()
_MOST_TRIES = 64


@dataclass(frozen=True)
class Operand(Name):
    """A name, and the unit that its value is printed in at this place."""

    unit: Unit


class _Part(NamedTuple):
    node: Node
    unit: Compound

    def to(self, want: Compound) -> Node:
        is_zero = isinstance(self.node, Constant) and not self.node.constant
        return self.node if is_zero else with_factors(self.node, self.unit, want)


def converted(node: Node, result: Unit, own: Mapping[str, Unit], *, in_trig: bool = False) -> Node:
    """Return the expression with an `Operand` for each name, and the factors that it needs.

    `own` is the unit that each name is usually printed in. Outside a sine, an operand is converted
    only to match another, so that the step to the result's unit is always seen.
    """
    present = [own[n.name] if isinstance(n, Name) else unit_of(n) for n in _leaves(node)]
    offered: dict[str, list[Unit | None]] = {}
    for unit in sorted(dict.fromkeys([*present, *[units.DEG] * in_trig]), key=lambda u: -u.size):
        offered.setdefault(unit.dimension, [None]).append(unit)
    choices = (each for each in offered.values() if len(each) > 2)
    want = Compound.of(result)
    tries = (
        _Writer(own, {unit.dimension: unit for unit in choice if unit}, want).part(node).to(want)
        for choice, _ in zip(product(*choices), range(_MOST_TRIES), strict=False)
    )
    return min(tries, key=lambda tried: _clutter(tried, own))


def _leaves(node: Node) -> Iterator[Name | Constant]:
    if isinstance(node, Name | Constant):
        yield node
    elif not (isinstance(node, Call) and node.symbol in (*TRIGONOMETRY, *CALENDAR_FUNCTIONS)):
        for child in node.children():
            yield from _leaves(child)


def _clutter(node: Node, own: Mapping[str, Unit]) -> tuple[int, int]:
    nodes = list(node.walk())
    changed = sum(isinstance(each, Operand) and each.unit != own[each.name] for each in nodes)
    powers = (each for each in nodes if isinstance(each, Operation) and each.symbol == "^")
    raised = sum(isinstance(power.operands[0], Factor) for power in powers)
    return sum(isinstance(each, Factor) for each in nodes) + raised, changed


@dataclass(frozen=True)
class _Writer:
    own: Mapping[str, Unit]
    chosen: Mapping[str, Unit]
    """The unit that all the names of a dimension are converted to."""
    want: Compound

    def part(self, node: Node) -> _Part:
        if isinstance(node, Name):
            unit = self.chosen.get(self.own[node.name].dimension, self.own[node.name])
            return _Part(Operand(node.name, unit), Compound.of(unit))
        if isinstance(node, Constant):
            return _Part(node, Compound.of(unit_of(node)))
        if not isinstance(node, Operation) or node.symbol in CALENDAR_FUNCTIONS:
            return _Part(node, _NONE)
        if node.symbol in TRIGONOMETRY:
            angles = [converted(each, units.DEG, self.own, in_trig=True) for each in node.operands]
            return _Part(replace(node, operands=tuple(angles)), _NONE)
        operands, unit_out = self._operation(node, [self.part(each) for each in node.operands])
        return _Part(replace(node, operands=tuple(operands)), unit_out)

    def _operation(self, node: Operation, parts: list[_Part]) -> tuple[list[Node], Compound]:
        as_they_are, first, last = [part.node for part in parts], parts[0].unit, parts[-1].unit
        if node.symbol in ("*", "/"):
            return as_they_are, first * last ** (1 if node.symbol == "*" else -1)
        if node.symbol in _POWERS:
            return as_they_are, first ** _POWERS[node.symbol]
        if node.symbol == "^" and (exponent := fixed_value(node.operands[1])) and abs(exponent) < 9:
            return [parts[0].node, parts[1].to(_NONE)], first**exponent
        if node.symbol == "if":
            branches, unit = self._alike(parts[1:])
            return [parts[0].node, *branches], unit
        if node.symbol in _SAME_UNIT_OUT:
            return self._alike(parts)
        if node.symbol == "arctan2" or isinstance(node, Comparison):
            return self._alike(parts)[0], _DEGREES if node.symbol == "arctan2" else _NONE
        return [part.to(_NONE) for part in parts], _DEGREES if "arc" in node.symbol else _NONE

    def _alike(self, parts: list[_Part]) -> tuple[list[Node], Compound]:
        """Bring the terms of a sum to one unit: the result's, if one of them has it."""
        sized = [part.unit for part in parts if fixed_value(part.node) != 0] or [_NONE]
        unit = next((each for each in sized if math.isclose(each.size, self.want.size)), sized[0])
        whole = unit.powers[0][0] if [power for _, power in unit.powers] == [1] else units.PLAIN
        return [in_fields(part.node, whole) or part.to(unit) for part in parts], unit
