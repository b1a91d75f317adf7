"""The ground track of a prograde satellite whose period is one sidereal day.

An eccentric orbit has its apogee at the northern extreme.
"""

import math
from typing import NamedTuple

from ..angles import atan2d, cosd, sind, wrap360
from ..kepler import true_anomaly
from .ground_tracks import ground_point
from .sign_change import where_it_ends

__all__ = [
    "eight_crossing",
    "eight_half_width",
    "eight_inclination",
    "eight_loop_limit",
    "eight_north_share",
]


class Crossing(NamedTuple):
    bearing: float
    speed: float
    """In units of the speed of the ground at the equator."""


def _over_the_ground(inclination_deg: float, arc_deg: float, rate: float) -> tuple[float, float]:
    """The ground point's velocity east and north, each times the cosine of its latitude.

    It is `arc_deg` past the node, and goes round `rate` times as fast as the planet.
    """
    x, y = cosd(arc_deg), sind(arc_deg) * cosd(inclination_deg)
    vx, vy = -rate * sind(arc_deg) + y, rate * cosd(arc_deg) * cosd(inclination_deg) - x
    return x * vy - y * vx, rate * cosd(arc_deg) * sind(inclination_deg)


def eight_crossing(inclination_deg: float) -> Crossing:
    """Return how the track of a circular orbit crosses the equator northwards."""
    east, north = _over_the_ground(inclination_deg, 0, 1)
    return Crossing(wrap360(atan2d(east, north)), math.hypot(east, north))


def eight_half_width(inclination_deg: float) -> float:
    """Return how far in longitude the track of a circular orbit strays from its node.

    >>> round(eight_half_width(60), 4)
    19.4712
    """
    if inclination_deg == 90:
        # It drifts west all the way to the pole, where it has no longitude.
        return 90.0
    turn = where_it_ends(lambda arc: _over_the_ground(inclination_deg, arc, 1)[0] < 0, 0, 90)
    return abs(ground_point(inclination_deg, 360, turn).lon)


def eight_inclination(half_width_deg: float) -> float:
    """Return the inclination of the circular orbit whose track strays this far."""
    return 2 * math.degrees(math.atan(math.sqrt(sind(half_width_deg))))


def eight_loop_limit(inclination_deg: float) -> float:
    """Return the eccentricity at which the northern loop closes up."""

    def runs_east_at_apogee(eccentricity: float) -> bool:
        far = 1 + eccentricity
        # The vis-viva speed, which at the apogee is all transverse.
        return _over_the_ground(inclination_deg, 90, math.sqrt(2 / far - 1) / far)[0] > 0

    return 1.0 if inclination_deg == 90 else where_it_ends(runs_east_at_apogee, 0, 1)


def eight_north_share(eccentricity: float) -> float:
    """Return the share of each orbit that is spent north of the equator."""
    return 1 - where_it_ends(lambda mean: true_anomaly(mean, eccentricity) < 90, 1e-9, 90) / 180
