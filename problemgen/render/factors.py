"""The units that a printed expression comes out in, and the factors that turn them into others."""

import math
from dataclasses import dataclass

from ..expressions.tree import Arithmetic, Constant, Node
from ..quantities import units
from ..quantities.units import Unit

# A rate converts as its angle does, and a speed or an area as its length.
_BUILT_ON = {"rate": ("angle", 1), "speed": ("length", 1), "area": ("length", 2)}
_MADE_OF = {
    "°/h": ((units.DEG, 1), (units.HOUR, -1)),
    "km/h": ((units.KM, 1), (units.SECOND, 1), (units.HOUR, -1)),
    "arcsec²": ((units.ARCSEC, 2),),
}


@dataclass(frozen=True)
class Factor(Constant):
    """A conversion such as 15°/h. It equals one, so a tree keeps its value."""


@dataclass(frozen=True)
class Compound:
    """A product of powers of units."""

    powers: tuple[tuple[Unit, float], ...] = ()

    @staticmethod
    def of(unit: Unit) -> "Compound":
        if unit.size != 1 and unit.name in _MADE_OF:
            return Compound(_MADE_OF[unit.name])
        dimension, power = _BUILT_ON.get(unit.dimension, ("", 1))
        simple = _sized(dimension, unit.size ** (1 / power))
        return Compound(((simple, power) if simple else (unit, 1),))

    def __mul__(self, other: "Compound") -> "Compound":
        powers = dict(self.powers)
        for unit, power in other.powers:
            powers[unit] = powers.get(unit, 0) + power
        return Compound(tuple(pair for pair in powers.items() if abs(pair[1]) > 1e-9))

    def __pow__(self, exponent: float) -> "Compound":
        return Compound(tuple((unit, power * exponent) for unit, power in self.powers))

    @property
    def size(self) -> float:
        """What a printed 1 is worth in the units that values are held in."""
        return math.prod(float(unit.size**power) for unit, power in self.powers)


def _sized(dimension: str, size: float) -> Unit | None:
    alike = (unit for unit in units.UNITS if unit.dimension == dimension)
    return next((unit for unit in alike if math.isclose(unit.size, size)), None)


def with_factors(node: Node, have: Compound, want: Compound) -> Node:
    """Multiply and divide an expression that comes out in `have`, so that it does in `want`."""
    if math.isclose(have.size, want.size):
        return node
    left = dict((have * want**-1).powers)
    for old in sorted(left, key=lambda unit: unit.size == 1):
        while abs(left[old]) > 1e-9 and old.size != 1:
            opposite = [u for u in left if u.dimension == old.dimension and left[u] * left[old] < 0]
            new = opposite[0] if opposite else _held_unit(old)
            most = min(abs(left[old]), abs(left[new])) if opposite else abs(left[old])
            power = math.copysign(most, left[old])
            left[old] -= power
            left[new] = left.get(new, 0) + power
            node = _converted(node, old, new, power)
    return node


def _held_unit(unit: Unit) -> Unit:
    return _sized(unit.dimension, 1) or units.PLAIN


def _converted(node: Node, old: Unit, new: Unit, power: float) -> Node:
    small, large = sorted((old, new), key=lambda unit: unit.size)
    count = f"{large.size / small.size:.10g}{small.suffix}"
    factor: Node = Factor(1.0, f"{count}/{large.suffix.strip()}" if large.suffix else count)
    if abs(power) != 1:
        factor = Arithmetic("^", (factor, Constant(float(abs(power)), f"{abs(power):.10g}")))
    if (small == new) == (power > 0):
        return Arithmetic("*", (node, factor))
    return divided(node, factor)


def divided(node: Node, factor: Node) -> Node:
    """A factor joins a divisor that is there already, so that fractions do not stack."""
    match node:
        case Arithmetic(symbol="/", operands=(over, under)):
            return Arithmetic("/", (over, Arithmetic("*", (under, factor))))
    return Arithmetic("/", (node, factor))
