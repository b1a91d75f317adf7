"""Real quadratures, great conjunctions and distances, which set the scene of a problem."""

import math
from functools import lru_cache

from ..angles import wrap180
from .lunar import to_the_minute
from .real_planets import planet

__all__ = ["earth_sun_distance", "great_conjunction", "quadrature_beside"]

_CONJUNCTION_OF_2020 = 2459156.0
_DAYS_BETWEEN_CONJUNCTIONS = 7253.46


def earth_sun_distance(jd: float) -> float:
    """Return it in au, as the third side of the triangle with a planet."""
    venus = planet("Venus", jd)
    r, distance = venus.helio_distance, venus.distance
    return math.sqrt(r * r + distance * distance - 2 * r * distance * (2 * venus.lit - 1))


def quadrature_beside(name: str, opposition_jd: float, side: str) -> float:
    """Return the western quadrature before an opposition, or the eastern one after it."""
    elongation, jd = (90, opposition_jd + 90) if side == "east" else (270, opposition_jd - 90)
    for _ in range(12):
        # Near quadrature the elongation falls by roughly 0.8° a day.
        jd += (planet(name, jd).elongation - elongation) / 0.8
    return to_the_minute(jd)


@lru_cache(maxsize=256)
def great_conjunction(back: float) -> float:
    """Return when Jupiter passed Saturn, as seen from the Sun, so many times before 2020."""
    jd = _CONJUNCTION_OF_2020 - back * _DAYS_BETWEEN_CONJUNCTIONS
    for _ in range(12):
        lag = wrap180(planet("Saturn", jd).helio_lon - planet("Jupiter", jd).helio_lon)
        jd += lag / 360 * _DAYS_BETWEEN_CONJUNCTIONS
    return to_the_minute(jd)
