"""Units. Times of day are angles, at 15° to the hour, so both are held in degrees."""

import math
from dataclasses import dataclass, field
from functools import cache, lru_cache

from .physical import Physical, physical


@dataclass(frozen=True)
class Unit:
    """The size is part of what it is: a kind's % is held as a share, and an author's is not."""

    name: str
    dimension: str
    """The family of units that may be typed for one another."""
    size: float
    """The value that is held for one of it: in degrees for angles, in km for lengths."""
    suffix: str = field(compare=False)
    plural: str = field(compare=False)
    spellings: tuple[str, ...] = field(compare=False)
    typed: str = field(default="", compare=False)
    """For a unit that is alone in its family, the pattern of its spellings after a number."""

    @property
    def physical(self) -> Physical:
        """What one of it measures. A held value of 1 is `physical.size / size` of the bases."""
        return physical(self.name)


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
SECOND_PER_YEAR = _unit(
    "s/yr", "rate", 1 / 240, " s/yr", "seconds a year", "s s/yr s/year sec/yr seconds/yr"
)
MAS = _unit("mas", "angle", 1 / 3_600_000, " mas", "milliarcseconds", "mas")
MAS_PER_YEAR = _unit("mas/yr", "rate", 1 / 3_600_000, " mas/yr", "mas a year", "mas mas/yr")
CENTIMETRE = _unit("cm", "length", 1e-5, " cm", "centimetres", "cm")
NAUTICAL_MILE = _unit("nmi", "length", 1.852, " nmi", "nautical miles", "nmi nm")
MILE = _unit("mi", "length", 1.609344, " mi", "miles", "mi mile miles")
FOOT = _unit("ft", "length", 0.0003048, " ft", "feet", "ft foot feet")
SQUARE_METRE = _unit("m2", "area", 1e-6, " m²", "square metres", "sqm")
MILLENNIUM = _unit("kyr", "years", 1000, " kyr", "millennia", "ka ky kyr kyrs millennia")
SQUARE_KM = _unit("km2", "area", 1, " km²", "square kilometres", "sqkm")
HOUR_OF_DAY = _unit("h", "days", 1 / 24, " h", "hours", "h hr hrs hour hours")
CENTURY = _unit("cy", "centuries", 1, "", "centuries", "cy century centuries")
KM_PER_S = _unit("km/s", "speed", 1, " km/s", "km/s", "km/s km/sec kms")
METRE_PER_S = _unit("m/s", "speed", 0.001, " m/s", "m/s", "m/s")
PARSEC = _unit("pc", "parsecs", 1, " pc", "parsecs", "pc parsec parsecs")
LIGHT_YEAR = _unit("ly", "parsecs", 1 / 3.261564, " ly", "light years", "ly")
AU = _unit("au", "au", 1, " au", "astronomical units", "au")
EARTH_RADIUS = _unit("Earth radii", "earth radii", 1, "", "Earth radii", "r re radii")
NANOMETRE = _unit("nm", "wavelength", 1, " nm", "nanometres", "nm nanometres nanometers")
ANGSTROM = _unit("angstrom", "wavelength", 0.1, " Å", "ångströms", "angstrom angstroms")
HECTOPASCAL = _unit("hPa", "pressure", 1, " hPa", "hectopascals", "hpa mbar mb")
KILOPASCAL = _unit("kPa", "pressure", 10, " kPa", "kilopascals", "kpa")
CELSIUS = _unit("degC", "temperature", 1, " °C", "degrees Celsius", "°c c ° degc celsius")
MILLIMETRE = _unit("mm", "length", 1e-6, " mm", "millimetres", "mm millimetres millimeters")
MICROMETRE = _unit("µm", "length", 1e-9, " µm", "micrometres", "um μm micron microns micrometres")
KM_PER_HOUR = _unit("km/h", "speed", 1 / 3600, " km/h", "km/h", "km/h km/hr km/hour kph kmh")
MAGNITUDE = _unit("mag", "magnitude", 1, " mag", "magnitudes", "mag mags m magnitude magnitudes")
KILOGRAM = _unit("kg", "mass", 1, " kg", "kilograms", "kg kgs kilogram kilograms")
GRAM = _unit("g", "mass", 0.001, " g", "grams", "g gram grams")
SOLAR_MASS = _unit("M☉", "mass", physical("M☉").size, " M☉", "solar masses", "msun")
EARTH_MASS = _unit("M⊕", "mass", physical("M⊕").size, " M⊕", "Earth masses", "mearth")
PLAIN = _unit("", "number", 1, "", "", "")

ARC_FIELDS = (DEG, ARCMIN, ARCSEC)
TIME_FIELDS = (HOUR, MINUTE, SECOND)
UNITS = tuple(each for each in list(globals().values()) if isinstance(each, Unit))


@lru_cache(maxsize=512)
def unit_spelled(spelling: str, dimension: str) -> Unit | None:
    return next((u for u in UNITS if u.dimension == dimension and spelling in u.spellings), None)


@cache
def fields_of(unit: Unit) -> tuple[Unit, ...]:
    """Return the sexagesimal family that a unit belongs to, or the unit alone."""
    return next((fields for fields in (ARC_FIELDS, TIME_FIELDS) if unit in fields), (unit,))
