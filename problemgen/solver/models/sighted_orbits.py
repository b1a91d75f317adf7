"""An orbit in the ecliptic, from places on it. Lengths are in au, and the Earth is at 1 au."""

import math
from itertools import combinations
from typing import NamedTuple

from ..angles import cosd, sind, wrap360
from ..kepler import true_anomaly
from .circular_orbits import direction, sign_change, towards

__all__ = [
    "conic_through",
    "conic_view",
    "longitude_later",
    "sight_to_conic",
    "sighted_place",
    "sightings_fit",
    "spread_of_fits",
]


class SightedPlace(NamedTuple):
    x: float
    y: float
    r: float


class Conic(NamedTuple):
    """1/r = (1 + eccentricity cos(L − perihelion))/latus."""

    latus: float
    eccentricity: float
    perihelion: float


class View(NamedTuple):
    lon: float
    distance: float


class Spread(NamedTuple):
    eccentricity: float
    distance: float
    """As a share of the distance."""


def sighted_place(lon_deg: float, sun_lon_deg: float, distance: float) -> SightedPlace:
    """Return the place, from the Sun, of a body that is seen from the Earth."""
    place = distance * towards(lon_deg) + towards(sun_lon_deg + 180)
    return SightedPlace(place.real, place.imag, abs(place))


def _fitted(places: list[complex]) -> tuple[float, complex]:
    """A and B + iC of 1/r = A + B cos L + C sin L, by Lagrange's interpolation on a circle."""
    mean, wave = 0.0, 0j
    for turn, place in enumerate(places):
        own, one, two = (direction(places[turn - back]) for back in range(3))
        weight = 1 / (2 * abs(place) * sind((own - one) / 2) * sind((own - two) / 2))
        mean += weight * cosd((one - two) / 2)
        wave -= weight * towards((one + two) / 2)
    return mean, wave


def _conic(places: list[complex]) -> Conic:
    mean, wave = _fitted(places)
    return Conic(1 / mean, abs(wave) / mean, wrap360(direction(wave)))


def conic_through(x1: float, y1: float, x2: float, y2: float, x3: float, y3: float) -> Conic:
    """Return the conic through three places that has the Sun at its focus.

    >>> round(conic_through(1, 0, 0, 1.5, -3, 0).eccentricity, 6)
    0.5
    """
    return _conic([complex(x1, y1), complex(x2, y2), complex(x3, y3)])


def sightings_fit(
    au_parallax: float,
    lon1: float, sun_lon1: float, parallax1: float,
    lon2: float, sun_lon2: float, parallax2: float,
    lon3: float, sun_lon3: float, parallax3: float,
) -> bool:  # fmt: skip
    """Return whether a path that bends towards the Sun passes through all three sightings."""
    rows = (lon1, sun_lon1, parallax1), (lon2, sun_lon2, parallax2), (lon3, sun_lon3, parallax3)
    places = [complex(*sighted_place(lon, sun, au_parallax / p)[:2]) for lon, sun, p in rows]
    if any(abs(one * abs(two) - two * abs(one)) < 1e-9 for one, two in combinations(places, 2)):
        return False
    return _fitted(places)[0] > 1e-9


def _radius(conic: Conic, lon_deg: float) -> float:
    return conic.latus / (1 + conic.eccentricity * cosd(lon_deg - conic.perihelion))


def conic_view(
    latus: float, eccentricity: float, perihelion_deg: float, helio_lon: float, sun_lon: float
) -> View:
    """Return what the Earth sees of a body that is at this longitude from the Sun."""
    radius = _radius(Conic(latus, eccentricity, perihelion_deg), helio_lon)
    sight = radius * towards(helio_lon) + towards(sun_lon)
    return View(wrap360(direction(sight)), abs(sight))


def longitude_later(
    eccentricity: float, perihelion_deg: float, helio_lon: float, orbits: float
) -> float:
    """Return a body's longitude from the Sun, after a share of its period."""
    start = wrap360(helio_lon - perihelion_deg)
    mean = sign_change(lambda m: wrap360(true_anomaly(m, eccentricity)) - start, 0, 360 - 1e-9)
    return wrap360(perihelion_deg + true_anomaly(wrap360(mean + 360 * orbits), eccentricity))


def sight_to_conic(latus: float, g: float, h: float, lon_deg: float, sun_lon_deg: float) -> float:
    """Return how far a line of sight runs to an ellipse whose eccentricity vector is (g, h)."""
    conic = Conic(latus, math.hypot(g, h), direction(complex(g, h)))

    def outside(distance: float) -> float:
        x, y, r = sighted_place(lon_deg, sun_lon_deg, distance)
        return r - _radius(conic, direction(complex(x, y)))

    return sign_change(outside, 0, 1e3)


def spread_of_fits(
    bad: float, lon_deg: float, sun_lon_deg: float,
    x1: float, y1: float, x2: float, y2: float, x3: float, y3: float,
    x4: float, y4: float, x5: float, y5: float, x6: float, y6: float,
) -> Spread:  # fmt: skip
    """Return how much the orbit, and a line of sight to it, depend on which good rows are used."""
    rows = map(complex, (x1, x2, x3, x4, x5, x6), (y1, y2, y3, y4, y5, y6))
    good = [place for row, place in enumerate(rows, 1) if row != bad]
    conics = [_conic(list(three)) for three in combinations(good, 3)]
    shapes = [conic.eccentricity for conic in conics]
    vectors = [conic.eccentricity * towards(conic.perihelion) for conic in conics]
    reaches = [
        sight_to_conic(conic.latus, vector.real, vector.imag, lon_deg, sun_lon_deg)
        for conic, vector in zip(conics, vectors, strict=True)
    ]
    return Spread(max(shapes) - min(shapes), max(reaches) / min(reaches) - 1)
