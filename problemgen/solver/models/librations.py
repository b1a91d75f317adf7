"""The rocking of a moon that keeps its prime meridian towards the empty focus of its orbit."""

import math

from ..angles import atan2d, cosd, sind
from ..outcomes import Outcome
from .searches import rising_zero

__all__ = ["libration_beat", "libration_eccentricity", "libration_in_longitude"]


def libration_in_longitude(eccentricity: float) -> float:
    """Return the widest angle between the two foci, from any point of the orbit.

    >>> round(libration_in_longitude(0.0549), 2)
    6.29
    """

    def between_foci(anomaly: float) -> float:
        x, y = cosd(anomaly), math.sqrt(1 - eccentricity**2) * sind(anomaly)
        return atan2d(y, x - eccentricity) - atan2d(y, x + eccentricity)

    return between_foci(rising_zero(lambda at: between_foci(at - 1) - between_foci(at + 1), 2, 178))


def libration_eccentricity(swing_deg: float) -> float:
    """Return the eccentricity that gives this greatest libration in longitude."""
    # At the widest, the triangle of the moon and the foci has two sides of one semi-major axis.
    return math.sqrt((1 - cosd(swing_deg)) / 2)


def libration_beat(draconic_days: float, anomalistic_days: float) -> float | Outcome:
    """Return the days in which the quicker libration gains one cycle on the slower."""
    quick, slow = sorted((draconic_days, anomalistic_days))
    if quick == slow:
        return Outcome.NEVER
    # Each slow cycle leaves the quick one further ahead, until the lead is a whole cycle.
    return slow * quick / (slow - quick)
