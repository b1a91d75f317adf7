"""Circles on a sphere: where they cross, and the areas that they enclose."""

import math
from typing import NamedTuple

from ..angles import atan2d, cosd, sind, wrap180
from ..outcomes import Outcome
from ..vectors import cross, direction, unit_vector
from .quadrature import gauss_points

__all__ = [
    "cap_share",
    "cap_share_kept",
    "delay_ring",
    "great_circle_altitude",
    "two_circle_fix",
]


class Place(NamedTuple):
    lat: float
    lon: float


class Ring(NamedTuple):
    angle: float
    fraction: float


def cap_share(radius_deg: float) -> float:
    """Return the share of a sphere that lies within an arc of one point.

    >>> round(cap_share(60), 9)
    0.25
    """
    return sind(radius_deg / 2) ** 2


def cap_share_kept(radius_deg: float, shift_deg: float) -> float | Outcome:
    """Return the share of a cap, up to a hemisphere, that it still covers after it has moved."""
    if radius_deg == 0:
        return Outcome.UNDEFINED
    half = shift_deg / 2
    depth, area = radius_deg - half, 0.0
    if depth <= 0:
        return 0.0
    # Add up half the overlap in strips beside its common chord. Squaring crowds them at its tip.
    for place, weight in gauss_points(64):
        across = depth * (1 - place**2)
        cosine = (cosd(radius_deg) + sind(across) * sind(half)) / (cosd(across) * cosd(half))
        length = 2 * math.acos(min(1.0, cosine)) * cosd(across)
        area += length * 2 * math.radians(depth) * place * weight
    return min(1.0, 2 * area / (4 * math.pi * cap_share(radius_deg)))


def delay_ring(baseline: float, path: float, error: float) -> Ring:
    """Return the ring of sources whose wave has `path` ± `error` further to go to one receiver.

    Its angle is from the line that runs from that receiver to the other.
    """

    def angle(path: float) -> float:
        return atan2d(math.sqrt(max(0.0, baseline**2 - path**2)), path)

    return Ring(angle(path), cap_share(angle(path - error)) - cap_share(angle(path + error)))


def great_circle_altitude(pole_alt_deg: float, pole_az_deg: float, az_deg: float) -> float:
    """Return the altitude at which the great circle with this pole passes an azimuth."""
    line = cross(unit_vector(pole_az_deg, pole_alt_deg), unit_vector(az_deg + 90, 0))
    level, up = line @ unit_vector(az_deg, 0), line.z
    return 90.0 if abs(level) < 1e-11 else atan2d(up * math.copysign(1, level), abs(level))


def two_circle_fix(
    lat1_deg: float,
    lon1_deg: float,
    alt1_deg: float,
    lat2_deg: float,
    lon2_deg: float,
    alt2_deg: float,
    side: float,
) -> Place:
    """Return a place that sees two stars at these altitudes, given where each is overhead.

    With `side` 1 it is right of the way from the first to the second, and with −1 left of it.
    """
    first, second = unit_vector(lon1_deg, lat1_deg), unit_vector(lon2_deg, lat2_deg)
    right = cross(second, first)
    overlap, squared = first @ second, right @ right
    if squared < 1e-20:
        raise ValueError("the two stars are in one line, so their circles do not cross")
    up1, up2 = sind(alt1_deg), sind(alt2_deg)
    in_plane = ((up1 - overlap * up2) * first + (up2 - overlap * up1) * second) / squared
    spare = 1 - (in_plane @ in_plane)
    if spare < -1e-9:
        raise ValueError("no place sees the stars at these two altitudes")
    # Where the circles only touch, the root of a rounding error would part the two places.
    across = math.sqrt(spare / squared) if spare > 1e-14 else 0.0
    lon, lat = direction(in_plane + side * across * right)
    return Place(lat, wrap180(lon))
