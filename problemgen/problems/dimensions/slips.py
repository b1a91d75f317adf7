"""Conversions that an author has written out, although the values are held converted."""

import math

from ...quantities import units
from ...quantities.units import Unit
from .terms import Term

_TIME = (
    "a time is already in degrees (1h is 15°), and every angle and time is printed in its own "
    "unit. Leave the {0} out, or divide by 1h, 1min, 1s or 1″ to count those"
)
_LENGTH = (
    "a length is already in km, and is printed in its own unit. Leave the {0} out, or divide by "
    "0.001km to count metres"
)
_ANGLE_FACTORS = (15, 24, 60, 240, 900, 1440, 3600, 54000, 86400, 206265, 3438, 3_600_000)
_LENGTH_FACTORS = (1000, 100_000, 1_000_000, 1.852)
CONVERSIONS = (*_ANGLE_FACTORS, *_LENGTH_FACTORS, 90, 100, 180, 360, 648_000, 1_296_000)


def is_among(number: float, factors: tuple[float, ...]) -> bool:
    """Either way up: 0.001 converts as 1000 does."""
    return any(math.isclose(max(number, 1 / number), each, rel_tol=5e-4) for each in factors)


def needless_factor(term: Term, result: Unit | None) -> str | None:
    """`result` is the unit that the term is printed in, if it has one."""
    for number, _ in term.numbers:
        if _converts_an_angle(term, number, result):
            return _TIME.format(f"{number:g}")
        if _converts_a_length(term, number, result):
            return _LENGTH.format(f"{number:g}")
    return None


def _converts_an_angle(term: Term, number: float, result: Unit | None) -> bool:
    named = [unit for unit in term.named if unit.dimension in ("angle", "rate")]
    if not named or not (term.powers.get("°") or term.exponent_of(math.pi)):
        return False
    if is_among(number, _ANGLE_FACTORS):
        return True
    # 4 and 1000 are honest numbers, except on the way to minutes or milliarcseconds.
    return bool(result and number > 1 and is_among(number, _ratios(named, result)))


def _converts_a_length(term: Term, number: float, result: Unit | None) -> bool:
    named = [unit for unit in term.named if unit.dimension in ("length", "speed", "area")]
    # Beside a constant in SI, a length has to be turned into metres.
    is_own = any(unit.dimension.startswith("own") for unit in (*term.named, result or units.KM))
    if not named or not term.powers.get("km") or is_own or "kg" in term.powers:
        return False
    if result and result.dimension in ("length", "speed", "area"):
        return is_among(number, _LENGTH_FACTORS + _ratios(named, result))
    return result != units.PLAIN and not term.is_loose and is_among(number, _LENGTH_FACTORS)


def _ratios(named: list[Unit], result: Unit) -> tuple[float, ...]:
    alike = (unit for unit in named if unit.dimension == result.dimension and unit != result)
    return tuple(max(unit.size / result.size, result.size / unit.size) for unit in alike)
