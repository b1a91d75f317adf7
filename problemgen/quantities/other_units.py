"""Units that may be typed for a kind although they are outside its own unit's family."""

from .physical import physical
from .units import AU, DAY, HOUR, KM, METRE, MINUTE, SECOND, YEAR, Unit

OtherUnits = tuple[tuple[tuple[str, ...], float], ...]
"""Each one's spellings, and the value that is held for one of it."""

_SPELLINGS = {
    **{unit.name: unit.spellings for unit in (AU, DAY, HOUR, KM, METRE, SECOND, YEAR)},
    # Beside days and years, a lone m could be months.
    "min": tuple(each for each in MINUTE.spellings if each != "m"),
    "ms": ("ms", "msec", "millisecond", "milliseconds"),
    # These two are as templates/answer-words.yaml respells them.
    "cm²": ("sqcm",),
    "m³/s²": ("cum/sqs",),
}

# By kind, since a time of day, a date and a calendar year share their units with intervals.
_SYMBOLS = {
    "time duration day_length minutes seconds period_hours": "ms d yr",
    "days period_days": "ms s min yr",
    "years period_years": "s min h d",
    "distance large_distance radius offset_km": "au",
    "au": "m km",
    "parsecs": "km au",
    "small_area": "cm²",
    "gm": "m³/s²",
}


def other_units(kind_name: str, own: Unit) -> OtherUnits:
    """A year is 365.25 days.

    >>> other_units("days", DAY)[-1]
    (('y', 'yr', 'yrs', 'year', 'years'), 365.25)
    """
    return tuple(
        (_SPELLINGS[symbol], physical(symbol).size / own.physical.size * own.size)
        for kinds, symbols in _SYMBOLS.items()
        if kind_name in kinds.split()
        for symbol in symbols.split()
    )
