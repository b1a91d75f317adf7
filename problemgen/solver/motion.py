"""A star's straight path through space. Speeds are in km/s, and positive radial is receding."""

import math
from typing import NamedTuple

AU_PER_YEAR = 4.74
"""In km/s."""
_AU_PER_PARSEC = 206265.0


class Flyby(NamedTuple):
    years: float
    """From now; negative if it is past."""
    parallax: float
    proper_motion: float


def tangential_velocity(proper_motion_deg_per_year: float, parallax_deg: float) -> float:
    """Return a star's speed across the line of sight."""
    return AU_PER_YEAR * proper_motion_deg_per_year / parallax_deg


def closest_approach(
    parallax_deg: float, proper_motion_deg_per_year: float, radial_km_s: float
) -> Flyby:
    """Return when a star is nearest the Sun, and its parallax and proper motion then."""
    if not (parallax_deg > 0 and proper_motion_deg_per_year > 0):
        raise ValueError("The parallax and the proper motion must be greater than 0.")
    au = _AU_PER_PARSEC / (3600 * parallax_deg)
    outward, across = radial_km_s / AU_PER_YEAR, proper_motion_deg_per_year / parallax_deg
    years = -au * outward / (outward**2 + across**2)
    nearer = au / math.hypot(au + outward * years, across * years)
    return Flyby(years, parallax_deg * nearer, proper_motion_deg_per_year * nearer**2)
