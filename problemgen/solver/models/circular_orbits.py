"""Bodies on circles in one plane. A place is a complex number, and the star is at 0."""

import cmath
import math
from collections.abc import Callable
from typing import NamedTuple

from ..angles import cosd, sind, wrap360

__all__ = [
    "lap_direction",
    "lap_time",
    "laps_to_cross_equator",
    "period_from_lap",
    "phase_triangle",
    "quadrature_delay",
    "quadrature_radius",
    "sight_at_sun_distance",
    "time_since_longitude",
]


class PhaseTriangle(NamedTuple):
    phase: float
    phase_angle: float
    helio_distance: float
    distance: float


def towards(angle_deg: float) -> complex:
    return complex(cosd(angle_deg), sind(angle_deg))


def direction(place: complex) -> float:
    return math.degrees(cmath.phase(place))


def sign_change(function: Callable[[float], float], low: float, high: float) -> float:
    """Halve the interval to the last bit. Only the sign at `high` is trusted."""
    ends_positive = function(high) > 0
    while low < (middle := (low + high) / 2) < high:
        low, high = (low, middle) if (function(middle) > 0) == ends_positive else (middle, high)
    return middle


def lap_time(period1: float, period2: float) -> float:
    """Return the time between line-ups, from the angle that opens in a quarter of a turn.

    >>> round(lap_time(365.256, 686.98), 1)
    779.9
    """
    time = min(period1, period2) / 4
    opened = direction(towards(360 * time / period1) / towards(360 * time / period2))
    return time * 360 / abs(opened)


def lap_direction(period1: float, period2: float, laps: float = 1) -> float:
    """Return the direction of a later line-up, or an earlier one, counted from the first."""
    return wrap360(360 * laps * lap_time(period1, period2) / min(period1, period2))


def period_from_lap(synodic: float, period: float, outside: float) -> float:
    """Return the period of a body that lines up with one of known period; outside is ±1."""
    low, high = (period, 1e9 * period) if outside > 0 else (1e-9 * period, period * (1 - 1e-12))
    return sign_change(lambda other: lap_time(period, other) - synodic, low, high)


def laps_to_cross_equator(lon_deg: float, period_years: float) -> float:
    """Count oppositions, from one at this longitude, until one is across the equator."""
    step = towards(lap_direction(1, period_years))
    first = place = towards(lon_deg)
    for laps in range(1, 100_000):
        place *= step
        if place.imag * first.imag <= 0:
            return float(laps)
    raise ValueError("the oppositions do not cross the equator")


def time_since_longitude(period: float, then_deg: float, now_deg: float, rough: float) -> float:
    """Return how long ago a body was at a longitude, choosing the time nearest to `rough`."""
    place = towards(now_deg - 360 * rough / period)
    return rough + period * direction(place / towards(then_deg)) / 360


def _outwards(axis: float, home_deg: float, body_deg: float) -> float:
    """The part of the line of sight that points away from the star."""
    return (axis * towards(body_deg) / towards(home_deg)).real - 1


def quadrature_radius(period: float, interval: float, year: float) -> float:
    """Return the radius that puts a body 90° from the Sun, `interval` after its opposition."""
    home, body = 360 * interval / year, 360 * interval / period
    return sign_change(lambda axis: _outwards(axis, home, body), 1, 1e15)


def quadrature_delay(axis: float) -> float:
    """Return the years from opposition to quadrature, with the period from Kepler's law."""
    period = axis**1.5
    return sign_change(
        lambda years: _outwards(axis, 360 * years, 360 * years / period), 0, lap_time(1, period) / 2
    )


def _along_sight(elongation_deg: float, sun_distance: float, distance: float) -> PhaseTriangle:
    from_earth = distance * towards(elongation_deg)
    from_sun = from_earth - sun_distance
    angle = abs(direction(from_sun / from_earth))
    return PhaseTriangle((1 + cosd(angle)) / 2, angle, abs(from_sun), distance)


def phase_triangle(elongation_deg: float, phase: float, sun_distance: float) -> PhaseTriangle:
    """Go out along the line of sight until a body there shows this lit fraction."""
    distance = sign_change(
        lambda far: _along_sight(elongation_deg, sun_distance, far).phase - phase, 0, 1e12
    )
    return _along_sight(elongation_deg, sun_distance, distance)


def sight_at_sun_distance(
    elongation_deg: float, helio_distance: float, sun_distance: float, shape: str
) -> PhaseTriangle:
    """Find where a line of sight enters an inner orbit, for a crescent, or else leaves it."""
    nearest = sun_distance * cosd(elongation_deg)

    def excess(far: float) -> float:
        return _along_sight(elongation_deg, sun_distance, far).helio_distance - helio_distance

    ends = (0, nearest) if shape == "crescent" else (nearest, sun_distance + helio_distance)
    return _along_sight(elongation_deg, sun_distance, sign_change(excess, *ends))
