"""A kind owns a quantity's unit, range, wrap-around, usual symbol and style of printing."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from ..errors import suggestion
from ..solver.dates import WEEKDAYS
from . import units
from .other_units import OtherUnits, other_units
from .own_units import own_unit
from .precision import Precision
from .units import Unit
from .values import NOISE

Style = Literal["plain", "signed", "clock", "zone", "bare", "year", "date", "day", "choice"]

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
    turn: float = 360.0
    """After how much it wraps."""
    north: float | None = None
    """For a direction on the horizon, the value of north."""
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
    scale: float = 1.0
    """Shrinks the limits on noise, for a kind whose held values are all tiny."""
    other_units: OtherUnits = ()

    def __hash__(self) -> int:
        return hash(self.name)

    @property
    def takes_any_size(self) -> bool:
        """Whether a value may be vast or minute, as no angle or date is."""
        return self.unit.dimension != "angle" and self.style in ("plain", "signed")

    @property
    def guards_its_unit(self) -> bool:
        """Whether a word of the story that follows the number could be some other unit."""
        return bool(self.unit.typed) or self.unit.dimension in ("mass", "magnitude")

    def wrap(self, value: float) -> float:
        if not self.wraps:
            return value
        wrapped = (value - self.low) % self.turn
        if wrapped < NOISE or self.turn - wrapped < NOISE:
            return float(self.high if self.low < 0 else self.low)
        return value if self.low < value < self.high else self.low + wrapped

    def gap(self, first: float, second: float) -> float:
        """Return the distance between two values, the short way round if the kind wraps."""
        return abs(math.remainder(first - second, self.turn) if self.wraps else first - second)

    def allows(self, value: float) -> bool:
        if self.wraps:
            return abs(value) <= self.turn + NOISE
        if self.open_ends:
            return self.low < value < self.high
        return self.low - NOISE <= value <= self.high + NOISE


def _like(kind: Kind, name: str, noun: str, symbol: str, convention: str = "") -> Kind:
    return replace(kind, name=name, noun=noun, symbol=symbol, convention=convention)


def _measured(
    name: str, noun: str, symbol: str, unit: Unit, decimals: int, low: float = -math.inf
) -> Kind:
    return Kind(name, noun, symbol, f"12.5{unit.suffix}", unit, Precision(unit, decimals), low)


def _in_figures(name: str, noun: str, symbol: str, unit: Unit, low: float = -math.inf) -> Kind:
    example = f"12.5{unit.suffix} or 1.25e7"
    return Kind(name, noun, symbol, example, unit, Precision.significant(unit, 5), low)


_SECONDS = Precision(units.SECOND)
_ANGLE = Kind("angle", "angle", "θ", "41.43 or 41°26′")
_ARCMINUTES = Kind(
    "arcminutes", "angle", "θ", "32.5 or 32′30″", units.ARCMIN, Precision(units.ARCMIN, 2)
)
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
    replace(_like(_TURN, "azimuth", "azimuth", "A", "azimuth"), north=0),
    replace(_like(_TURN, "south_azimuth", "azimuth", "A", "south_azimuth"), north=180),
    replace(_like(_TURN, "bearing", "bearing", "θ", "bearing"), north=0),
    _like(_TURN, "turn", "angle", "θ"),
    replace(_like(_TURN, "signed_angle", "angle", "θ"), low=-180, high=180),
    _like(_TURN, "position_angle", "position angle", "θ", "position_angle"),
    _like(_TURN, "galactic_longitude", "galactic longitude", "l"),
    _like(_NORTH_SOUTH, "galactic_latitude", "galactic latitude", "b"),
    replace(_like(_HOURS, "ra_difference", "difference of right ascension", "Δα"),
            low=-180, high=180),
    replace(_like(_HOURS, "greenwich_sidereal_time", "Greenwich sidereal time", "GST"),
            tags=("gst", "gmst")),
    _like(_HOURS, "time_of_turn", "interval", "t"),
    replace(_like(_TIME, "duration", "duration", "t"), low=0, high=360, example="1h43m or 1.72"),
    replace(_like(_TIME, "day_length", "length of the day", "t"), low=0, high=360,
            example="13h43m or 13.72"),
    replace(_like(_TIME, "minutes", "interval", "Δt"), unit=units.MINUTE, example="7.6 or 7m36s"),
    replace(_like(_TIME, "seconds", "interval", "Δt"), unit=units.SECOND, example="152.4",
            working=Precision(units.SECOND, 1)),
    _ARCMINUTES,
    replace(_like(_ANGLE, "arcseconds", "angle", "θ"), unit=units.ARCSEC, example="20.5",
            working=Precision(units.ARCSEC, 2)),
    replace(_like(_ARCMINUTES, "small_angle", "angle", "θ"), low=0, high=90),
    replace(_like(_ANGLE, "parallax", "parallax", "π"), unit=units.ARCSEC, low=0, high=90,
            open_ends=True, working=Precision(units.ARCSEC, 4), example="0.048 or 48 mas"),
    _measured("proper_motion", "proper motion", "μ", units.ARCSEC_PER_YEAR, 4),
    _measured("ra_motion", "yearly change of right ascension", "μ_α", units.SECOND_PER_YEAR, 5),
    _measured("height", "height", "y", units.METRE, 1, low=0),
    replace(_measured("length", "length", "s", units.METRE, 3, low=0), open_ends=True),
    _measured("shadow", "length of the shadow", "s", units.METRE, 3, low=0),
    _measured("nautical_distance", "distance", "d", units.NAUTICAL_MILE, 1, low=0),
    _measured("area", "area", "S", units.SQUARE_KM, 0, low=0),
    _measured("speed", "velocity", "v", units.KM_PER_S, 3),
    _measured("parsecs", "distance", "d", units.PARSEC, 4, low=0),
    _measured("au", "distance", "r", units.AU, 5),
    _measured("earth_radii", "distance", "r", units.EARTH_RADIUS, 4),
    _measured("wavelength", "wavelength", "λ", units.NANOMETRE, 4),
    _measured("pressure", "air pressure", "P", units.HECTOPASCAL, 0, low=0),
    _measured("temperature", "air temperature", "T", units.CELSIUS, 0, low=-100),
    _measured("centuries", "Julian centuries", "T", units.CENTURY, 7),
    replace(_like(_NUMBER, "component", "component", "x"), low=-1, high=1, example="-0.4821"),
    replace(_like(_DAYS, "day_of_year", "date", "date", "common_year"), style="day", low=0.5,
            high=365.5, wraps=True, turn=365, working=Precision(units.DAY), example="4 March"),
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
    replace(_like(_DAYS, "date", "date", "date", "calendar"), style="date", low=-105000,
            high=5373484, working=Precision(units.DAY), example="4 March 2025 or 2025-03-04"),
    replace(_like(_YEARS, "year", "year", "Y"), style="year", working=Precision(units.YEAR),
            example="1450 or 130 BC"),
    replace(_like(_CHOICE, "weekday", "day of the week", ""), options=WEEKDAYS),
    replace(_measured("magnitude", "magnitude", "m", units.MAGNITUDE, 3), example="-1.46"),
    replace(_in_figures("mass", "mass", "M", units.KILOGRAM, low=0), example="1.99e30 kg"),
    _in_figures("gm", "gravitational parameter", "GM", own_unit("km³/s²"), low=0),
    _in_figures("large_distance", "distance", "d", units.KM, low=0),
    _measured("offset", "offset", "x", units.METRE, 3),
    _measured("offset_km", "offset", "x", units.KM, 1),
    replace(_measured("small_length", "length", "s", units.MILLIMETRE, 3, low=0), scale=1e-6),
    replace(_measured("small_area", "area", "S", units.SQUARE_METRE, 4, low=0), scale=1e-6),
    _in_figures("sky_area", "area", "S", own_unit("arcsec²", 1 / 3600**2), low=0),
    replace(_measured("ground_speed", "speed", "v", units.KM_PER_HOUR, 2), scale=1e-3),
    replace(_like(_TIME, "period_hours", "period", "P"), low=0, open_ends=True,
            hours_or_degrees=False, working=Precision(units.HOUR, 4), example="24.62 or 24h37m"),
    # Held so that a rate times a time, or a number of days, is an angle.
    _measured("hourly_rate", "angular speed", "ω", own_unit("°/h", 1 / 15), 4),
    _measured("daily_rate", "angular speed", "n", own_unit("°/d"), 5),
    replace(_like(_NUMBER, "eccentricity", "eccentricity", "e"), low=0, high=1, example="0.206"),
    replace(_like(_NUMBER, "fraction", "fraction", "f"), low=0, high=1, example="0.35 or 35%"),
    _measured("percentage", "share", "f", own_unit("%", 0.01), 2),
)
# fmt: on

KINDS = {kind.name: replace(kind, other_units=other_units(kind.name, kind.unit)) for kind in _ALL}


@lru_cache(maxsize=256)
def kind_in(written_unit: str) -> Kind:
    """The kind of a quantity that has a unit of its author's own."""
    unit = own_unit(written_unit)
    return _in_figures(f"number in {unit.name}", "quantity", "x", unit)


def no_such_kind(name: str) -> str:
    return (
        f"there is no kind {name}.{suggestion(name, KINDS)} `problemgen kinds` lists them, "
        "and `unit:` gives a quantity any other unit."
    )
