"""The seasons of a Sun that moves evenly round the ecliptic, found by search."""

from typing import NamedTuple

from ..angles import ROUNDING_NOISE_DEG
from ..coordinates import altitude
from ..outcomes import Outcome
from ..solar_time import circular_orbit_sun
from .searches import rising_zero

__all__ = [
    "days_past_declination",
    "declination_at_season_end",
    "overhead_sun_days",
    "overhead_sun_time",
    "polar_season_days",
]


class OverheadDays(NamedTuple):
    first: float | Outcome
    second: float | Outcome


class PolarSeasons(NamedTuple):
    day: float
    night: float


def _greatest_dec(obliquity_deg: float) -> float:
    return min(obliquity_deg, 180 - obliquity_deg)


def days_past_declination(dec_deg: float, obliquity_deg: float, year_days: float) -> float:
    """Return for how many days of the year the Sun is north of this declination.

    >>> round(days_past_declination(0, 23.44, 360), 6)
    180.0
    """
    if abs(dec_deg) >= _greatest_dec(obliquity_deg) - ROUNDING_NOISE_DEG:
        return 0.0 if dec_deg >= 0 else year_days

    def excess(days: float) -> float:
        return circular_orbit_sun(days, obliquity_deg, year_days).dec - dec_deg

    return year_days / 2 - 2 * rising_zero(excess, -year_days / 4, year_days / 4)


def declination_at_season_end(days: float, obliquity_deg: float, year_days: float) -> float:
    """Return the Sun's declination at the ends of a season centred on the northern solstice."""
    return circular_orbit_sun(year_days / 4 + days / 2, obliquity_deg, year_days).dec


def polar_season_days(
    lat_deg: float, obliquity_deg: float, horizon_deg: float, year_days: float
) -> PolarSeasons:
    """Return the days a year on which the Sun stays above this altitude, and stays below it."""

    def days_near_a_pole(margin: float) -> float:
        # With a great tilt, a site near the equator can have such a season at both solstices.
        limits = (90 + margin - lat_deg, 90 + margin + lat_deg)
        return sum(days_past_declination(dec, obliquity_deg, year_days) for dec in limits)

    return PolarSeasons(days_near_a_pole(horizon_deg), days_near_a_pole(-horizon_deg))


def overhead_sun_days(lat_deg: float, obliquity_deg: float, year_days: float) -> OverheadDays:
    """Return the two times, in days from the March equinox, when the Sun's declination is `lat`.

    >>> [round(day, 6) for day in overhead_sun_days(-30, 90, 360)]
    [210.0, 330.0]
    """
    if abs(lat_deg) > _greatest_dec(obliquity_deg) + ROUNDING_NOISE_DEG:
        return OverheadDays(Outcome.NEVER, Outcome.NEVER)
    if lat_deg == 0:
        return OverheadDays(0.0, year_days / 2)
    solstice = year_days * (0.25 if lat_deg > 0 else 0.75)
    half = days_past_declination(abs(lat_deg), obliquity_deg, year_days) / 2
    return OverheadDays(solstice - half, solstice + half)


def overhead_sun_time(lat_deg: float, reach_deg: float) -> float:
    """Return the time, in degrees, that a Sun which crosses the zenith spends this near to it."""
    return 2 * rising_zero(lambda hour: 90 - reach_deg - altitude(lat_deg, lat_deg, hour), 0, 180)
