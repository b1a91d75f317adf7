"""The real planets, on the mean equinox of date. Places are geometric: light takes no time."""

import math
from functools import lru_cache
from typing import NamedTuple

from ..angles import cosd, sind, wrap180, wrap360
from ..kepler import true_anomaly
from ..precession import precession_angles
from ..vectors import Vector, angle_between, direction
from .lunar import to_the_minute
from .of_date import centuries, equatorial, obliquity
from .planet_elements import ELEMENTS, LONG_TERMS

__all__ = ["next_opposition", "planet"]

_OUTER = ("Mars", *LONG_TERMS)


class Planet(NamedTuple):
    ra: float
    dec: float
    lon: float
    lat: float
    distance: float
    """In astronomical units, like `helio_distance`."""
    elongation: float
    """Its longitude less the Sun's, from 0° to 360°: under 180° it is in the evening sky."""
    lit: float
    helio_lon: float
    helio_lat: float
    helio_distance: float


def _turned(vector: Vector, axis: int, angle_deg: float) -> Vector:
    """Turn a vector anticlockwise about the x, y or z axis: 0, 1 or 2.

    A search makes thousands of these, so it builds no `Frame`.
    """
    sin, cos = math.sin(math.radians(angle_deg)), math.cos(math.radians(angle_deg))
    first, second, parts = (axis + 1) % 3, (axis + 2) % 3, [vector.x, vector.y, vector.z]
    one, two = parts[first], parts[second]
    parts[first], parts[second] = cos * one - sin * two, sin * one + cos * two
    return Vector(*parts)


def _heliocentric(name: str, jd: float) -> Vector:
    """The place on the ecliptic of date."""
    t = centuries(jd)
    axis, e, tilt, mean_lon, perihelion, node = (
        start + rate * t for start, rate in zip(*ELEMENTS[name], strict=True)
    )
    b, c, s, f = LONG_TERMS.get(name, (0.0, 0.0, 0.0, 0.0))
    mean_anomaly = mean_lon - perihelion + b * t * t + c * cosd(f * t) + s * sind(f * t)
    anomaly = true_anomaly(wrap360(mean_anomaly), e)
    place = Vector(axis * (1 - e * e) / (1 + e * cosd(anomaly)), 0.0, 0.0)
    zeta, z, theta = precession_angles(jd)
    onto_ecliptic = ((2, anomaly + perihelion - node), (0, tilt), (2, node))
    to_date = ((0, obliquity(0.0)), (2, zeta), (1, -theta), (2, z), (0, -obliquity(t)))
    for about, angle in onto_ecliptic + to_date:
        place = _turned(place, about, angle)
    return place


@lru_cache(maxsize=512)
def planet(name: str, jd: float) -> Planet:
    """Return a planet's place as seen from the Earth and from the Sun.

    >>> round(planet("Venus", 2448976.5).dec, 1)
    -18.9
    """
    if name not in ELEMENTS or name == "Earth":
        raise ValueError(f"name one of Mercury, Venus, {', '.join(_OUTER)}")
    place, earth = _heliocentric(name, jd), _heliocentric("Earth", jd)
    seen = place - earth
    lon, lat = direction(seen)
    return Planet(
        *equatorial(lon, lat, centuries(jd)),
        lon,
        lat,
        abs(seen),
        wrap360(lon - direction(earth)[0] + 180),
        (1 + cosd(angle_between(place, seen))) / 2,
        *direction(place),
        abs(place),
    )


def next_opposition(name: str, jd: float) -> float:
    """Return when a planet's longitude is next 180° from the Sun's."""
    if name not in _OUTER:
        raise ValueError(f"only {', '.join(_OUTER)} come to opposition")

    def lead(at: float) -> float:
        return direction(_heliocentric(name, at))[0] - direction(_heliocentric("Earth", at))[0]

    gain_per_day = (ELEMENTS["Earth"][1][3] - ELEMENTS[name][1][3]) / 36525
    jd += 2 / 1440
    jd += wrap360(lead(jd)) / gain_per_day
    for _ in range(12):
        jd += wrap180(lead(jd)) / gain_per_day
    return to_the_minute(jd)
