"""Whether a term can stand where a certain unit is wanted, and what to write if it cannot."""

import math
from itertools import combinations

from ...quantities import units
from ...quantities.physical import physical
from .slips import CONVERSIONS, is_among
from .terms import DEGREES, Powers, Term, in_words, raised, times

# Formulas count these without saying so: d = 1″/π is in parsecs, and P = a^1.5 in years.
_COUNTED = frozenset(
    ["d", "yr", "cy", "pc", "au", "R⊕", "M☉", "L☉", "R☉", "nm", "hPa", "°C", "mag"]
)
_MOST_READINGS = 8
_FIXES: list[tuple[Powers, str]] = [
    ({"°": 1, "s": -1}, "A time is held in degrees: divide it by 1s to count its seconds"),
    ({"°": -1, "s": 1}, "A time is held in degrees: write T/1s for T, or end seconds with *1s"),
    ({"d": 1, "°": -1}, "A time or an angle is held in degrees: multiply by 24h/1d or 360°/1d"),
    ({"d": -1, "°": 1}, "A time is held in degrees: multiply by 1d/24h to make days of it"),
    ({"d": 1, "s": -1}, "Turn days into seconds with *(24h/1d)/1s"),
    ({"d": -1, "s": 1}, "Turn seconds into days with *1s*(1d/24h), or divide by T*(24h/1d)/1s"),
    ({"yr": 1, "s": -1}, "Turn years into seconds with *(365.25d/1yr)*(24h/1d)/1s"),
    ({"km": 1, "°": -1}, "Divide a length by a radius, and multiply by 180°/pi, to make an angle"),
    ({"d": 1, "yr": -1}, "Multiply by 1yr/365.25d"),
    ({"d": -1, "yr": 1}, "Multiply by 365.25d/1yr"),
    ({"au": 1, "km": -1}, "Multiply by 149597871km/1au"),
    ({"au": -1, "km": 1}, "Multiply by 1au/149597871km"),
    ({"au": 1, "pc": -1}, "Multiply by 1pc/206265au"),
    ({"au": -1, "pc": 1}, "Multiply by 206265au/1pc"),
]
_TOO_MANY_DEGREES = (
    "Angles and times are held in degrees: multiply by pi/180° for radians, or count with a unit, "
    "as in parallax/1″ or time/1h"
)
_TOO_FEW_DEGREES = (
    "Angles and times are held in degrees: multiply radians by 180°/pi, or give the number its "
    "unit, as in 360°, 24h or 1″/parallax"
)


def misfit(term: Term, wanted: Term) -> str | None:
    """Return the end of a sentence that starts with the term's text, or None if it fits."""
    if term.is_unknown or wanted.is_unknown:
        return None
    printed = next((u for u in wanted.named if u.size != 1 and u.suffix != "%"), None)
    if term.is_bare and wanted.powers and not term.exponent_of(math.pi):
        if printed is None or (term.is_loose and "°" not in wanted.powers):
            return None
        return (
            f"has no unit, so it is taken {in_words(wanted.powers)} and not in {printed.plural}. "
            f"Write its unit, as in {_one(printed)}"
        )
    excesses = [times(powers, raised(wanted.powers, -1)) for powers in _readings(term)]
    if any(_is_harmless(excess, term, wanted) for excess in excesses):
        return None
    return (
        f"is {in_words(_readings(term)[0])}, but should be {in_words(wanted.powers)}. "
        f"{_fix(excesses[0])}"
    )


def _one(unit: units.Unit) -> str:
    if unit.dimension in ("angle", "rate"):
        return f"5{unit.suffix.strip().replace('/', '/1')}"
    return f"{5 * unit.size:g}km" if unit.dimension == "length" else "a given with a default"


def _readings(term: Term) -> list[Powers]:
    powers, optional = term.powers, list(term.readings[:_MOST_READINGS])
    half_turns = term.exponent_of(180)
    if half_turns and half_turns == -term.exponent_of(math.pi):
        # In pi/180 the 180 can only be degrees.
        powers = times(powers, raised(DEGREES, half_turns))
        optional = [each for each in optional if "°" not in each]
    subsets = (each for size in range(len(optional) + 1) for each in combinations(optional, size))
    return [times(powers, *subset) for subset in subsets]


def _is_harmless(excess: Powers, term: Term, wanted: Term) -> bool:
    if not excess:
        return True
    if _has_a_coefficient(term):
        # A constant such as 4.74 may carry any unit. But one from a book is for the printed units.
        printed = {unit.dimension for unit in (*term.named, *wanted.named) if unit.size != 1}
        is_for_printed = ("°" in excess and bool(printed & {"angle", "rate"})) or (
            "km" in excess and "length" in printed
        )
        if not is_for_printed:
            return True
    if excess.keys() <= _COUNTED:
        return not _swaps_units(excess) or bool(term.readings) or _converts(excess, term)
    is_loose = term.is_loose or wanted.is_loose
    return (is_loose and "°" not in excess and excess != {"km": 1}) or _converts(excess, term)


def _has_a_coefficient(term: Term) -> bool:
    def is_plain(number: float) -> bool:
        is_small = (number <= 12 and (4 * number).is_integer()) or number == math.pi
        return is_small or is_among(number, CONVERSIONS)

    return not all(is_plain(number) for number, _ in term.numbers)


def _swaps_units(excess: Powers) -> bool:
    """Days where years are wanted, say."""
    return sorted(excess.values()) == [-1, 1]


def _converts(excess: Powers, term: Term) -> bool:
    """Whether the units cancel, with the help of some of the term's numbers: 1000 for m/km."""
    left = times(*(raised(dict(physical(symbol).powers), p) for symbol, p in excess.items()))
    size = sum(math.log(physical(symbol).size) * power for symbol, power in excess.items())
    logs = [math.log(number) * power for number, power in term.numbers[:_MOST_READINGS]]
    subsets = (each for count in range(len(logs) + 1) for each in combinations(logs, count))
    return not left and any(abs(sum(subset) - size) < 0.01 for subset in subsets)


def _fix(excess: Powers) -> str:
    if fix := next((fix for powers, fix in _FIXES if powers == excess), None):
        return fix
    if "°" in excess:
        return _TOO_MANY_DEGREES if excess["°"] > 0 else _TOO_FEW_DEGREES
    if "m" in excess and "km" in excess:
        return (
            "A length is held in km: write r/0.001km for its metres, and end metres with *0.001km"
        )
    return "Check the formula and the kinds, and write each constant with its unit, as in 6371km"
