"""Risings and settings that are tied together: of two stars, of a star and the Sun, of two days.

The unknown is found by halving an interval round the forward calculation, so that none of the
inverse formulas in the printed working is repeated here.
"""

from typing import NamedTuple

from ..angles import atan2d, cosd, sind, wrap360
from ..coordinates import Horizontal, ecliptic_to_equatorial, hour_to_horizontal
from ..outcomes import Outcome
from ..rising import rise_set_sidereal
from ..vectors import cross, direction, unit_vector
from .searches import falling_zero

__all__ = [
    "latitude_of_rising_and_setting",
    "star_season_day",
    "sunrise_spread",
    "sunrise_spread_cycle",
]


class SpreadCycle(NamedTuple):
    phase: float
    """The Sun's arc since the spring equinox, on the first day."""
    amplitude: float
    """The sine of the obliquity over the cosine of the latitude."""


def latitude_of_rising_and_setting(
    ra1_deg: float, dec1_deg: float, ra2_deg: float, dec2_deg: float
) -> float:
    """Return the latitude at which the first star rises just as the second sets."""
    square = cross(unit_vector(ra1_deg, dec1_deg), unit_vector(ra2_deg, dec2_deg))
    for zenith in (square, -square):
        lst, lat = direction(zenith)
        if sind(lst - ra1_deg) < 0 < sind(lst - ra2_deg):
            return lat
    raise ValueError("at no latitude does the first star rise as the second sets")


def star_season_day(
    lat_deg: float,
    ra_deg: float,
    dec_deg: float,
    min_alt_deg: float,
    depression_deg: float,
    obliquity_deg: float,
    year_days: float,
    end: str,
) -> float | Outcome:
    """Return the "first" or "last" day of a star's season, from the March equinox.

    On the first the star climbs through `min_alt_deg` as the Sun rises through the depression,
    and on the last both are sinking. The Sun moves evenly along the ecliptic.
    """
    times = rise_set_sidereal(lat_deg, ra_deg, dec_deg, min_alt_deg)
    if isinstance(times, Outcome):
        return times
    lst, east = (times.rise, 1) if end == "first" else (times.set, -1)

    def sun(lon: float) -> Horizontal:
        ra, dec = ecliptic_to_equatorial(lon, 0, obliquity_deg)
        return hour_to_horizontal(lat_deg, dec, lst - ra)

    highest = atan2d(sind(sun(90).alt), sind(sun(0).alt))
    if sun(highest).alt < abs(depression_deg):
        return Outcome.NEVER
    lon = falling_zero(lambda lon: sun(lon).alt + depression_deg, highest, highest + 180 * east)
    # Far from the equator that Sun can be across the meridian, and so in the wrong twilight.
    if east * sind(sun(lon).az) < 0:
        return Outcome.NEVER
    return year_days * wrap360(round(lon, 10)) / 360


def sunrise_spread(lat_deg: float, dec_deg: float) -> float:
    """Return the smaller angle between the points of rising and setting.

    >>> round(sunrise_spread(0, 20), 6)
    140.0
    """
    times = rise_set_sidereal(lat_deg, 0, dec_deg)
    if isinstance(times, Outcome):
        raise ValueError("the Sun does not rise and set on that day")
    az = hour_to_horizontal(lat_deg, dec_deg, times.rise).az
    return 2 * min(az, 180 - az)


def sunrise_spread_cycle(spread1_deg: float, spread2_deg: float, arc_deg: float) -> SpreadCycle:
    """Fit the yearly swing of the sunrise point to two summer days, `arc_deg` of ecliptic apart."""
    first, second = cosd(spread1_deg / 2), cosd(spread2_deg / 2)
    phase = falling_zero(
        lambda lon: first * sind(lon + arc_deg) - second * sind(lon), 0, 180 - arc_deg
    )
    return SpreadCycle(phase, (first + second) / (sind(phase) + sind(phase + arc_deg)))
