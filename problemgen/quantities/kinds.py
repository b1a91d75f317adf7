"""A kind owns a quantity's unit, range, wrap-around, usual symbol and style of printing."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from ..solver.dates import WEEKDAYS
from . import units
from .precision import Precision
from .units import Unit
from .values import NOISE

Style = Literal["plain", "signed", "clock", "zone", "bare", "year", "date", "choice"]

WORKING_DEGREES = Precision(units.DEG, 3)


@dataclass(frozen=True)
class Kind:
    name: str
    noun: str
    symbol: str
    example: str
    """What to type, for error messages."""
    unit: Unit = units.DEG
    """The unit of a bare number, and of the value in JSON."""
    working: Precision = WORKING_DEGREES
    """The digits that a worked solution carries."""
    low: float = -math.inf
    high: float = math.inf
    open_ends: bool = False
    wraps: bool = False
    style: Style = "plain"
    letters: str = ""
    """The compass letters that stand for plus and minus."""
    prints_letters: bool = False
    hours_or_degrees: bool = False
    tags: tuple[str, ...] = ()
    """Words such as UT that may stand beside the number."""
    options: tuple[str, ...] = ()
    convention: str = ""
    """The entry of conventions.yaml that a sheet prints when it uses this kind."""

    def wrap(self, value: float) -> float:
        if not self.wraps:
            return value
        wrapped = (value - self.low) % 360.0
        at_seam = min(wrapped, 360.0 - wrapped) < NOISE
        if at_seam:
            return float(self.high if self.low < 0 else self.low)
        return value if self.low < value < self.high else self.low + wrapped

    def gap(self, first: float, second: float) -> float:
        """Return the distance between two values, the short way round if the kind wraps."""
        return abs(math.remainder(first - second, 360.0) if self.wraps else first - second)

    def allows(self, value: float) -> bool:
        if self.wraps:
            return abs(value) <= 360.0 + NOISE
        if self.open_ends:
            return self.low < value < self.high
        return self.low - NOISE <= value <= self.high + NOISE


def _like(kind: Kind, name: str, noun: str, symbol: str, convention: str = "") -> Kind:
    return replace(kind, name=name, noun=noun, symbol=symbol, convention=convention)


_SECONDS = Precision(units.SECOND)
_ANGLE = Kind("angle", "angle", "θ", "41.43 or 41°26′")
_HEIGHT = replace(_ANGLE, low=-90, high=90, example="-12.5 or -12°30′")
_NORTH_SOUTH = replace(_HEIGHT, letters="NS", style="signed")
_TURN = replace(_ANGLE, low=0, high=360, wraps=True, example="221.6 or 221°36′")
_HALF_TURNS = replace(_TURN, low=-180, high=180, hours_or_degrees=True, letters="EW")
_CORNER = replace(_ANGLE, low=0, high=180, open_ends=True)
_TIME = Kind("time", "time", "t", "5h43m24s or 5.7233", units.HOUR, _SECONDS, hours_or_degrees=True)
_HOURS = replace(_TIME, low=0, high=360, wraps=True)
_NUMBER = Kind("number", "number", "x", "12.5", units.PLAIN, Precision(units.PLAIN, 5))
_LENGTH = Kind("distance", "distance", "d", "3936 km", units.KM, Precision(units.KM, 1), low=0)
_DAYS = Kind("days", "interval", "t", "66.5", units.DAY, Precision(units.DAY, 5))
_YEARS = Kind("years", "interval", "t", "6000", units.YEAR, Precision(units.YEAR, 1))
_CHOICE = replace(_NUMBER, name="choice", noun="choice", symbol="", style="choice")

# fmt: off
_ALL = (
    _ANGLE, _TIME, _NUMBER, _LENGTH, _DAYS, _YEARS, _CHOICE,
    replace(_ANGLE, name="arc", noun="arc", symbol="σ", low=0, high=180),
    replace(_ANGLE, name="obliquity", noun="obliquity of the ecliptic", symbol="ε", low=0, high=90),
    _like(_CORNER, "side", "side", "a", "triangle"),
    _like(_CORNER, "triangle_angle", "angle", "A", "triangle"),
    _like(_HEIGHT, "altitude", "altitude", "h"),
    _like(_NORTH_SOUTH, "declination", "declination", "δ"),
    _like(_NORTH_SOUTH, "ecliptic_latitude", "ecliptic latitude", "β"),
    replace(_like(_NORTH_SOUTH, "latitude", "latitude", "φ", "latitude"),
            prints_letters=True, example="33°52′ S or -33.87"),
    replace(_like(_HALF_TURNS, "longitude", "longitude", "λ", "longitude"),
            prints_letters=True, example="74°30′ W or -74.5"),
    _like(_HALF_TURNS, "longitude_difference", "difference of longitude", "Δλ"),
    _like(_TURN, "azimuth", "azimuth", "A", "azimuth"),
    _like(_TURN, "bearing", "bearing", "θ", "bearing"),
    _like(_TURN, "ecliptic_longitude", "ecliptic longitude", "λ", "ecliptic_longitude"),
    _like(_HOURS, "right_ascension", "right ascension", "α"),
    replace(_like(_HOURS, "hour_angle", "hour angle", "H", "hour_angle"), letters="WE"),
    replace(_like(_TIME, "setting_hour_angle", "hour angle of setting", "H", "hour_angle"),
            low=0, high=180, letters="WE"),
    replace(_like(_HOURS, "sidereal_time", "local sidereal time", "LST"), tags=("lst", "lmst")),
    replace(_like(_HOURS, "clock_time", "time", "T", "clock_time"), style="clock",
            hours_or_degrees=False, example="18:25 or 18:25:30",
            tags=("utc", "ut", "gmt", "lmt")),
    replace(_like(_TIME, "zone", "time zone", "Z", "zone"), style="zone", low=-180, high=210,
            hours_or_degrees=False, example="-5 or UTC+5:30", tags=("utc", "ut", "gmt")),
    replace(_like(_TIME, "equation_of_time", "equation of time", "E", "equation_of_time"),
            unit=units.MINUTE, style="signed", low=-180, high=180, wraps=True,
            example="-7.6 or -7m36s"),
    replace(_like(_TIME, "time_shift", "shift", "Δα"), unit=units.SECOND, style="signed",
            working=Precision(units.SECOND, 1), example="152.4"),
    replace(_like(_ANGLE, "arc_shift", "shift", "Δδ"), unit=units.ARCSEC, style="signed",
            working=Precision(units.ARCSEC), example="-815"),
    Kind("arc_rate", "rate", "p", "50.3", units.ARCSEC_PER_YEAR,
         Precision(units.ARCSEC_PER_YEAR, 2), low=0, open_ends=True),
    Kind("time_rate", "rate", "m", "3.075", units.SECOND_PER_YEAR,
         Precision(units.SECOND_PER_YEAR, 4), low=0, open_ends=True),
    replace(_like(_LENGTH, "radius", "radius", "R"), open_ends=True),
    replace(_like(_DAYS, "period_days", "period", "P"), low=0, open_ends=True),
    replace(_like(_YEARS, "period_years", "period", "P"), low=0, open_ends=True),
    replace(_like(_NUMBER, "integer", "number", "N"), working=Precision(units.PLAIN), example="12"),
    replace(_like(_DAYS, "julian_date", "Julian date", "JD", "julian_date"), style="bare",
            low=0, high=5373484, tags=("jd",), example="2451545.25"),
    replace(_like(_DAYS, "modified_julian_date", "modified Julian date", "MJD", "mjd"),
            style="bare", tags=("mjd",), example="51544.75"),
    replace(_like(_DAYS, "date", "date", "date", "calendar"), style="date", low=-1, high=5373484,
            working=Precision(units.DAY), example="4 March 2025 or 2025-03-04"),
    replace(_like(_YEARS, "year", "year", "Y"), style="year", working=Precision(units.YEAR),
            example="1450 or 130 BC"),
    replace(_like(_CHOICE, "weekday", "day of the week", ""), options=WEEKDAYS),
)
# fmt: on

KINDS = {kind.name: kind for kind in _ALL}
