"""An outer body seen from a home planet, both on circles in one plane, from an opposition on.

Lengths are in radii of the home orbit, and times in its years.
"""

import math
from typing import NamedTuple

from .circular_orbits import direction, lap_time, sign_change, towards

__all__ = [
    "after_opposition",
    "axis_from_drift",
    "axis_from_retrograde",
    "retrograde_years",
    "years_to_reach",
    "years_to_return",
]


class AfterOpposition(NamedTuple):
    distance: float
    lon_shift: float
    """East of the longitude at opposition, from −180° to 180°."""
    area: float
    """Of the triangle of the star and the two planets."""
    rate: float
    """Eastwards, in degrees a year."""


def after_opposition(axis: float, years: float) -> AfterOpposition:
    """Return the view of the outer body.

    >>> round(after_opposition(5.2, 0.1).lon_shift, 1)
    -4.1
    """
    period = axis**1.5
    home, body = towards(360 * years), axis * towards(360 * years / period)
    sight, velocity = body - home, 360j * (body / period - home)
    area = abs((body * home.conjugate()).imag) / 2
    return AfterOpposition(abs(sight), direction(sight), area, (velocity / sight).imag)


def retrograde_years(axis: float) -> float:
    """Return how long the body moves west, by a search for the moment when it stops."""
    conjunction = lap_time(1, math.pow(axis, 1.5)) / 2
    return 2 * sign_change(lambda years: after_opposition(axis, years).rate, 0, conjunction)


def axis_from_drift(west_deg_per_year: float) -> float:
    """Return the radius of the orbit on which a body at opposition moves west at this rate."""
    return sign_change(lambda axis: after_opposition(axis, 0).rate + west_deg_per_year, 1, 1e6)


def axis_from_retrograde(years: float) -> float:
    """Return the radius of the orbit on which a body moves west for this long."""
    # It stops half that time after opposition. By then a farther body is still going west.
    return sign_change(lambda axis: after_opposition(axis, years / 2).rate, 1.001, 1e6)


def years_to_reach(axis: float, east_deg: float) -> float:
    """Return when the body, before its conjunction, is this far east of its place at opposition."""
    conjunction = lap_time(1, math.pow(axis, 1.5)) / 2
    return sign_change(lambda t: after_opposition(axis, t).lon_shift - east_deg, 0, conjunction)


def years_to_return(axis: float, east_deg: float) -> float:
    """Return when the body, going east again, passes a place within its westward arc."""
    stop = retrograde_years(axis) / 2
    return sign_change(lambda t: after_opposition(axis, t).lon_shift - east_deg, stop, 3 * stop)
