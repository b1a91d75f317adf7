"""The real Sun and Moon during an eclipse of the Sun, as an ephemeris would list them."""

import math
from functools import lru_cache
from typing import NamedTuple

from ..angles import wrap180, wrap360
from ..outcomes import Outcome
from ..vectors import cross, direction
from .conditions import sidereal_time_at
from .eclipse_tracks import eclipse_axis
from .lunar import moon
from .of_date import EARTH_RADIUS_KM, rectangular, sun_of_date

__all__ = ["eclipse_noon", "eclipse_scene"]

_STEP_DAYS = 0.02


class Scene(NamedTuple):
    sun_ra: float
    sun_dec: float
    sun_sublon: float
    sun_distance: float
    moon_dec: float
    moon_sublon: float
    moon_distance: float
    node_gap: float
    """The Moon's right ascension past the ascending node of its present orbit on the equator."""
    earth_speed: float
    """Square to the line to the Sun, in km/s."""
    lat: float | Outcome
    """Of the place where the eclipse is central, like `lon`."""
    lon: float | Outcome
    reach: float | Outcome
    """From the Moon to that place."""


@lru_cache(maxsize=64)
def eclipse_scene(jd: float) -> Scene:
    """Return the geocentric places at a Julian date in UT. Distances are in kilometres."""
    sun, now, later = sun_of_date(jd), moon(jd), moon(jd + _STEP_DAYS)
    sun_sublon, moon_sublon = (wrap180(ra - sidereal_time_at(0.0, jd)) for ra in (sun.ra, now.ra))
    places = sun.dec, sun_sublon, sun.distance_km, now.dec, moon_sublon, now.distance
    axis, moonward = eclipse_axis(*places, EARTH_RADIUS_KM), rectangular(now.ra, now.dec)
    pole_ra, _ = direction(cross(moonward, rectangular(later.ra, later.dec)))
    swept = math.radians(wrap180(sun_of_date(jd + _STEP_DAYS).lon - sun.lon))
    return Scene(
        sun.ra,
        *places,
        node_gap=wrap360(now.ra - pole_ra - 90),
        earth_speed=sun.distance_km * swept / (_STEP_DAYS * 86400),
        lat=axis.lat,
        lon=axis.lon,
        reach=axis.reach,
    )


def eclipse_noon(jd: float) -> float:
    """Return when, within hours of `jd`, the Sun and the Moon have one right ascension."""
    before, after = (wrap180(moon(at).ra - sun_of_date(at).ra) for at in (jd, jd + _STEP_DAYS))
    return jd - _STEP_DAYS * before / (after - before)
