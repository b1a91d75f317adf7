"""A product of quantities and numbers, as far as its units go."""

import math
from dataclasses import dataclass, field, replace

from ...quantities import units
from ...quantities.physical import factors, split_symbol
from ...quantities.units import Unit

Powers = dict[str, float]
"""Of the symbols of the units that values are held in."""

DEGREES: Powers = {"°": 1}
_HELD_IN: dict[str, Powers] = {
    "angle": DEGREES, "length": {"km": 1}, "area": {"km": 2}, "rate": {"°": 1, "yr": -1},
    "speed": {"km": 1, "s": -1}, "days": {"d": 1}, "years": {"yr": 1}, "centuries": {"cy": 1},
    "parsecs": {"pc": 1}, "earth radii": {"R⊕": 1}, "mass": {"kg": 1}, "number": {},
    "magnitude": {}, "wavelength": {"nm": 1}, "pressure": {"hPa": 1},
}  # fmt: skip
# An hour is 15°, so degrees an hour are held as a pure number.
_RESCALED: dict[str, Powers] = {"°/h": {}, "%": {}, "arcsec²": {"°": 2}}


def held_in(unit: Unit) -> Powers:
    if unit.dimension in _HELD_IN:
        return _HELD_IN[unit.dimension]
    if unit.size != 1 and unit.name in _RESCALED:
        return _RESCALED[unit.name]
    return times(*({symbol_of(symbol): float(power)} for symbol, power in factors(unit.name)))


def symbol_of(written: str) -> str:
    return "".join(split_symbol(written))


def times(*all_powers: Powers) -> Powers:
    total: Powers = {}
    for symbol, power in (pair for powers in all_powers for pair in powers.items()):
        total[symbol] = total.get(symbol, 0) + power
    return {symbol: round(power, 9) for symbol, power in total.items() if abs(power) > 1e-3}


def raised(powers: Powers, exponent: float) -> Powers:
    return times({symbol: power * exponent for symbol, power in powers.items()})


@dataclass(frozen=True)
class Term:
    powers: Powers = field(default_factory=dict)
    numbers: tuple[tuple[float, float], ...] = ()
    """Each bare number among its factors, with its exponent."""
    readings: tuple[Powers, ...] = ()
    """What its literals may also stand for: `/1s` counts seconds, and 360 may be 360°."""
    named: tuple[Unit, ...] = ()
    """The units that its named factors are printed in."""
    is_bare: bool = False
    """Whether it is made of numbers without units, and nothing else."""
    is_unknown: bool = False

    def __mul__(self, other: "Term") -> "Term":
        return Term(
            times(self.powers, other.powers),
            self.numbers + other.numbers,
            self.readings + other.readings,
            self.named + other.named,
            self.is_bare and other.is_bare,
            self.is_unknown or other.is_unknown,
        )

    def __pow__(self, exponent: float) -> "Term":
        return replace(
            self,
            powers=raised(self.powers, exponent),
            numbers=tuple((number, power * exponent) for number, power in self.numbers),
            readings=tuple(raised(each, exponent) for each in self.readings),
        )

    def exponent_of(self, wanted: float) -> float:
        return sum(power for n, power in self.numbers if math.isclose(n, wanted, rel_tol=1e-4))

    @property
    def is_loose(self) -> bool:
        """Whether it has a quantity of the kind `number`, which may hide a unit."""
        return units.PLAIN in self.named


UNKNOWN = Term(is_unknown=True)


def of_quantity(unit: Unit) -> Term:
    return Term(held_in(unit), named=(unit,), is_bare=unit == units.PLAIN)


def of_literal(value: float, unit: Unit) -> Term:
    if not value:
        return UNKNOWN
    if unit == units.PLAIN:
        stands_for = DEGREES if value in (90, 180, 360) else {"s": 1.0}
        is_known = value in (90, 180, 360, 60, 3600, 86400)
        return Term({}, ((value, 1),), (stands_for,) * is_known, is_bare=True)
    readings: tuple[Powers, ...] = ()
    if math.isclose(value, unit.size) and unit != units.DEG:
        readings = (raised({symbol_of(unit.name): 1}, -1),)
    elif unit == units.KM and math.isclose(value, units.METRE.size):
        readings = ({"m": -1},)
    elif unit == units.HOUR and value == 360:
        readings = ({"d": -1},)
    return Term(held_in(unit), readings=readings)


def in_words(powers: Powers) -> str:
    """`km/s`, `degrees`, `a pure number`."""
    if not powers:
        return "a pure number"
    sides = [
        "·".join(
            ("degrees" if symbol == "°" else symbol) + (f"^{abs(p):.3g}" if abs(p) != 1 else "")
            for symbol, p in powers.items()
            if p * sign > 0
        )
        for sign in (1, -1)
    ]
    under = f"({sides[1]})" if "·" in sides[1] else sides[1]
    return f"in {sides[0] or 1}/{under}" if under else f"in {sides[0]}"
