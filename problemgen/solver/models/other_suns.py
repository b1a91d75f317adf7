"""How a planet's sun moves across its sky, for a prograde spin."""

import math
from typing import NamedTuple

from ..angles import atan2d, cosd, sind
from ..outcomes import Outcome
from .sign_change import where_it_ends

__all__ = ["sun_ra_rate", "sun_reversal", "tilt_from_ra_rates"]


def sun_ra_rate(obliquity_deg: float, sun_lon_deg: float) -> float:
    """Return the right ascension that the sun gains for each degree of ecliptic longitude.

    >>> round(sun_ra_rate(60, 90), 9)
    2.0
    """
    x, y = cosd(sun_lon_deg), sind(sun_lon_deg) * cosd(obliquity_deg)
    vx, vy = -sind(sun_lon_deg), cosd(sun_lon_deg) * cosd(obliquity_deg)
    return (x * vy - y * vx) / (x * x + y * y)


def tilt_from_ra_rates(slowest_over_fastest: float) -> float:
    """Return the obliquity at which the year's extremes of `sun_ra_rate` have this ratio."""
    return where_it_ends(
        lambda tilt: sun_ra_rate(tilt, 0) > slowest_over_fastest * sun_ra_rate(tilt, 90), 0, 90
    )


class Reversal(NamedTuple):
    anomaly: float | Outcome
    """The true anomaly at which the sun stands still."""
    share: float | Outcome
    """Of the orbit's period, for which it moves east."""
    swing: float | Outcome
    """The hour angle that it loses meanwhile."""


def sun_reversal(eccentricity: float, spin_ratio: float) -> Reversal:
    """Describe the sun's eastward spell, on a planet with no tilt and `spin_ratio` turns a year.

    >>> round(87.969 * sun_reversal(0.20563, 1.5).share, 1)
    8.1
    """
    minor = math.sqrt(1 - eccentricity**2)

    def lead(eccentric: float) -> float:
        """The orbit's angular speed less the spin's, at an eccentric anomaly."""
        x, y = cosd(eccentric) - eccentricity, minor * sind(eccentric)
        pace = 1 / (1 - eccentricity * cosd(eccentric))
        vx, vy = -sind(eccentric) * pace, minor * cosd(eccentric) * pace
        return (x * vy - y * vx) / (x * x + y * y) - spin_ratio

    if lead(0) <= 0:
        return Reversal(Outcome.NEVER, Outcome.NEVER, Outcome.NEVER)
    if lead(180) > 0:
        return Reversal(Outcome.NEVER, 1.0, Outcome.NEVER)
    eccentric = where_it_ends(lambda each: lead(each) > 0, 0, 180)
    anomaly = atan2d(minor * sind(eccentric), cosd(eccentric) - eccentricity)
    mean = eccentric - math.degrees(eccentricity * sind(eccentric))
    return Reversal(anomaly, mean / 180, 2 * (anomaly - spin_ratio * mean))
