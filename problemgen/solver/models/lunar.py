"""The real Moon from the Earth's centre, on the mean equinox of date. Julian dates are in UT."""

import math
from functools import lru_cache
from typing import NamedTuple

from ..angles import sind, wrap180, wrap360
from ..vectors import angle_between
from .lunar_terms import LATITUDE, LONGITUDE_AND_DISTANCE
from .of_date import (
    EARTH_RADIUS_KM,
    ECCENTRICITY_FACTOR,
    SUN_ANOMALY,
    centuries,
    equatorial,
    polynomial,
    rectangular,
    sun_of_date,
)

__all__ = ["moon", "next_full_moon", "next_moon_phase", "next_new_moon"]

RADIUS_KM = 1737.4
_ELONGATION_PER_DAY = 360 / 29.530589

_MEAN_LONGITUDE = (218.3164477, 481267.88123421, -0.0015786, 1 / 538841, -1 / 65194000)
_ARGUMENTS = (
    (297.8501921, 445267.1114034, -0.0018819, 1 / 545868, -1 / 113065000),
    SUN_ANOMALY,
    (134.9633964, 477198.8675055, 0.0087414, 1 / 69699, -1 / 14712000),
    (93.2720950, 483202.0175233, -0.0036539, -1 / 3526000, 1 / 863310000),
)


class Moon(NamedTuple):
    ra: float
    dec: float
    lon: float
    lat: float
    distance: float
    """In kilometres."""
    elongation: float
    """Its longitude less the Sun's, from 0° to 360°: under 180° it is waxing."""
    lit: float
    parallax: float
    radius: float
    """Half its angular diameter."""
    node: float
    """The longitude of the mean ascending node."""


@lru_cache(maxsize=512)
def moon(jd: float) -> Moon:
    """Return the Moon's place and phase.

    >>> round(moon(2448724.5).lon, 1)
    133.2
    """
    t = centuries(jd)
    mean_lon, factor = polynomial(_MEAN_LONGITUDE, t), polynomial(ECCENTRICITY_FACTOR, t)
    d, m, n, f = (math.radians(polynomial(each, t) % 360) for each in _ARGUMENTS)
    weights = (1.0, factor, factor * factor)
    node = wrap360(mean_lon - math.degrees(f))
    # Venus and the Earth's flattening add these.
    east = 3958 * sind(119.75 + 131.849 * t) + 1962 * sind(node)
    north, metres = -2235 * sind(mean_lon), 385_000_560.0
    for i, j, k, h, in_lon, in_distance in LONGITUDE_AND_DISTANCE:
        angle, weight = i * d + j * m + k * n + h * f, weights[abs(j)]
        east += weight * in_lon * math.sin(angle)
        metres += weight * in_distance * math.cos(angle)
    for i, j, k, h, in_lat in LATITUDE:
        north += weights[abs(j)] * in_lat * math.sin(i * d + j * m + k * n + h * f)
    lon, lat, distance = wrap360(mean_lon + east / 1e6), north / 1e6, metres / 1000
    sun, place = sun_of_date(jd), rectangular(lon, lat, distance)
    sunlight = place - rectangular(sun.lon, 0.0, sun.distance_km)
    return Moon(
        *equatorial(lon, lat, t),
        lon,
        lat,
        distance,
        elongation=wrap360(lon - sun.lon),
        lit=(1 + math.cos(math.radians(angle_between(place, sunlight)))) / 2,
        parallax=math.degrees(math.asin(EARTH_RADIUS_KM / distance)),
        radius=math.degrees(math.asin(RADIUS_KM / distance)),
        node=node,
    )


def to_the_minute(jd: float) -> float:
    """Round a date that was searched for, so that no machine's last digits show in a draw."""
    return round(jd * 1440) / 1440


def next_moon_phase(jd: float, elongation_deg: float) -> float:
    """Return when the Moon next has an elongation: 90° is first quarter.

    The search starts two minutes on, so that a date which was found leads to the one after it.
    """
    jd += 2 / 1440
    jd += wrap360(elongation_deg - moon(jd).elongation) / _ELONGATION_PER_DAY
    short = wrap180(elongation_deg - moon(jd).elongation)
    step = short / _ELONGATION_PER_DAY
    # The secant method: a step under ten seconds leaves an error far under one.
    while abs(step) > 1e-4:
        jd += step
        was_short, short = short, wrap180(elongation_deg - moon(jd).elongation)
        step *= short / (was_short - short)
    jd += step
    return to_the_minute(jd)


def next_new_moon(jd: float) -> float:
    return next_moon_phase(jd, 0.0)


def next_full_moon(jd: float) -> float:
    return next_moon_phase(jd, 180.0)
