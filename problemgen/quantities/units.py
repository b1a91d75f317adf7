"""Units. Times of day are angles, at 15° to the hour, so both are held in degrees."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Unit:
    name: str
    dimension: str
    size: float
    """In the dimension's base: degrees, kilometres, days, years, or degrees per year."""
    suffix: str
    plural: str
    spellings: tuple[str, ...]


def _unit(name: str, dimension: str, size: float, suffix: str, plural: str, typed: str) -> Unit:
    return Unit(name, dimension, size, suffix, plural, tuple(typed.split()))


DEG = _unit("deg", "angle", 1, "°", "degrees", "° d o * deg degs degree degrees")
ARCMIN = _unit("arcmin", "angle", 1 / 60, "′", "arcminutes", "' arcmin arcminute arcminutes")
ARCSEC = _unit("arcsec", "angle", 1 / 3600, "″", "arcseconds", '" arcsec arcsecond arcseconds')
HOUR = _unit("h", "angle", 15, " h", "hours", "h hr hrs hour hours")
MINUTE = _unit("min", "angle", 1 / 4, " min", "minutes", "m min mins minute minutes")
SECOND = _unit("s", "angle", 1 / 240, " s", "seconds", "s sec secs second seconds")
RAD = _unit("rad", "angle", 180 / math.pi, " rad", "radians", "rad rads radian radians")
KM = _unit(
    "km", "length", 1, " km", "kilometres", "km kms kilometre kilometres kilometer kilometers"
)
METRE = _unit("m", "length", 0.001, " m", "metres", "m metre metres meter meters")
DAY = _unit("d", "days", 1, " d", "days", "d day days")
YEAR = _unit("yr", "years", 1, " yr", "years", "y yr yrs year years")
ARCSEC_PER_YEAR = _unit(
    "arcsec/yr", "rate", 1 / 3600, "″/yr", "arcseconds a year", '" "/yr "/year arcsec arcsec/yr'
)
SECOND_PER_YEAR = _unit("s/yr", "rate", 1 / 240, " s/yr", "seconds a year", "s s/yr s/year")
PLAIN = _unit("", "number", 1, "", "", "")

ARC_FIELDS = (DEG, ARCMIN, ARCSEC)
TIME_FIELDS = (HOUR, MINUTE, SECOND)
UNITS = (*ARC_FIELDS, *TIME_FIELDS, RAD, KM, METRE, DAY, YEAR, ARCSEC_PER_YEAR, SECOND_PER_YEAR)


def unit_spelled(spelling: str, dimension: str) -> Unit | None:
    return next((u for u in UNITS if u.dimension == dimension and spelling in u.spellings), None)


def fields_of(unit: Unit) -> tuple[Unit, ...]:
    """Return the sexagesimal family that a unit belongs to, or the unit alone."""
    return next((fields for fields in (ARC_FIELDS, TIME_FIELDS) if unit in fields), (unit,))
