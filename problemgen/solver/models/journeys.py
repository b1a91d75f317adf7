"""Journeys over a sphere and lines of sight above it. Bearings run from north through east."""

import math
from collections.abc import Callable
from typing import NamedTuple

from ..angles import atan2d, cosd, sind, wrap180, wrap360
from ..great_circles import Place
from ..vectors import angle_between, direction, frame_turned_about_x, unit_vector
from .searches import rising_zero

__all__ = [
    "grazing_route",
    "lapped_parallel",
    "lapped_parallel_from",
    "summit_survey",
    "three_leg_walk",
]


class GrazingRoute(NamedTuple):
    bearing: float
    to_vertex: float
    lat: float
    dlon: float


class Survey(NamedTuple):
    distance: float
    """From the second summit to the third."""
    separation: float
    """Between those two, seen from the first."""
    alt: float
    """Of the second, seen from the first."""


def grazing_route(lat_deg: float, dec_deg: float, way: str, arc_deg: float) -> GrazingRoute:
    """Fly east or west towards the vertex at which a star culminates on the horizon.

    The route is the equator tilted to the vertex's latitude, as an orbit is.
    """
    tilt, side = dec_deg - math.copysign(90, dec_deg), 1 if way == "east" else -1
    room = math.sqrt(max(0.0, sind(tilt + lat_deg) * sind(tilt - lat_deg)))
    from_node = atan2d(sind(lat_deg) * math.copysign(1, tilt), room)
    turn = frame_turned_about_x(-tilt)
    start, ahead, end = (turn @ unit_vector(from_node + arc, 0) for arc in (0, 90, arc_deg))
    lon, (end_lon, end_lat) = direction(start)[0], direction(end)
    bearing = atan2d(side * (ahead @ unit_vector(lon + 90, 0)), ahead.z / cosd(lat_deg))
    return GrazingRoute(wrap360(bearing), 90 - from_node, end_lat, wrap180(side * (end_lon - lon)))


def lapped_parallel(leg: float, turns: float, radius: float) -> float:
    """Return the southern latitude that a leg goes round so many times."""
    return _parallel_as_long_as(lambda _: math.degrees(leg / radius) / turns)


def lapped_parallel_from(start_lat_deg: float, turns: float) -> float:
    """The same, for a leg as long as the way south from a latitude to that parallel."""
    return _parallel_as_long_as(lambda lat: (start_lat_deg - lat) / turns)


def _parallel_as_long_as(arc_deg: Callable[[float], float]) -> float:
    return rising_zero(lambda lat: 360 * cosd(lat) - arc_deg(lat), -90, 0)


def three_leg_walk(lat_deg: float, leg: float, radius: float) -> Place:
    """Return the end of equal legs south, east and north, from longitude 0°."""
    corner = unit_vector(0, lat_deg - math.degrees(leg / radius))
    return Place(lat_deg, wrap180(math.degrees(leg / (radius * math.hypot(corner.x, corner.y)))))


def summit_survey(
    lat1_deg: float, lon1_deg: float, height1: float,
    lat2_deg: float, lon2_deg: float, height2: float,
    lat3_deg: float, lon3_deg: float, height3: float,
    radius: float,
) -> Survey:  # fmt: skip
    up = unit_vector(lon1_deg, lat1_deg)
    second = (radius + height2) * unit_vector(lon2_deg, lat2_deg) - (radius + height1) * up
    third = (radius + height3) * unit_vector(lon3_deg, lat3_deg) - (radius + height1) * up
    return Survey(abs(third - second), angle_between(second, third), 90 - angle_between(up, second))
