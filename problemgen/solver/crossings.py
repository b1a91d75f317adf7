"""Where a great circle meets a meridian or another great circle, or comes nearest a point."""

import math
from typing import NamedTuple

from .angles import atan2d, cosd, require_within_90, sind, wrap180, wrap360
from .great_circles import Place, course, destination
from .outcomes import Outcome
from .vectors import cross, heading_vector, unit_vector

_PARALLEL = 1e-14


class Crossing(NamedTuple):
    lat: float
    lon: float
    arc: float
    """How far along the track it lies."""


class Approach(NamedTuple):
    offset: float
    """From the point to the whole great circle."""
    along: float
    """From the start to the foot of that perpendicular; negative if it is behind."""
    least: float
    """From the point to the route itself, which may be to one of its ends."""
    nearest: Place


def meridian_crossing(
    lat_deg: float, lon_deg: float, bearing_deg: float, meridian_lon_deg: float
) -> Crossing | Outcome:
    """Follow a great circle to a meridian. One through the poles gives `Outcome.UNDEFINED`."""
    require_within_90(lat_deg=lat_deg)
    eastward, dlon = sind(bearing_deg), meridian_lon_deg - lon_deg
    if eastward * cosd(lat_deg) == 0:
        return Outcome.UNDEFINED
    side = 1.0 if eastward > 0 else -1.0
    ahead = eastward * cosd(dlon) + sind(lat_deg) * cosd(bearing_deg) * sind(dlon)
    arc = wrap360(atan2d(side * cosd(lat_deg) * sind(dlon), side * ahead))
    return Crossing(*destination(lat_deg, lon_deg, bearing_deg, arc), arc)


def track_crossing(
    lat1_deg: float,
    lon1_deg: float,
    bearing1_deg: float,
    lat2_deg: float,
    lon2_deg: float,
    bearing2_deg: float,
) -> Crossing | Outcome:
    """Return where the first track, followed forwards, first meets the second's great circle.

    Two tracks on one circle give `Outcome.UNDEFINED`.

    >>> round(track_crossing(0, 0, 0, 0, 90, 0).lat)
    90
    """
    require_within_90(lat1_deg=lat1_deg, lat2_deg=lat2_deg)
    pole = cross(unit_vector(lon2_deg, lat2_deg), heading_vector(lon2_deg, lat2_deg, bearing2_deg))
    here = pole @ unit_vector(lon1_deg, lat1_deg)
    ahead = pole @ heading_vector(lon1_deg, lat1_deg, bearing1_deg)
    if abs(here) + abs(ahead) < _PARALLEL:
        return Outcome.UNDEFINED
    arc = atan2d(-here, ahead) % 180.0
    return Crossing(*destination(lat1_deg, lon1_deg, bearing1_deg, arc), arc)


def route_approach(
    lat1_deg: float,
    lon1_deg: float,
    lat2_deg: float,
    lon2_deg: float,
    lat_deg: float,
    lon_deg: float,
) -> Approach:
    """Return how near the shorter route from the first place to the second comes to a third."""
    length, bearing = course(lat1_deg, lon1_deg, lat2_deg, lon2_deg)
    point = unit_vector(lon_deg, lat_deg)
    start, ahead = unit_vector(lon1_deg, lat1_deg), heading_vector(lon1_deg, lat1_deg, bearing)
    x, y, z = (axis @ point for axis in (start, ahead, cross(start, ahead)))
    along = atan2d(y, x)
    flown = length / 2 + max(-length / 2, min(length / 2, wrap180(along - length / 2)))
    nearest = destination(lat1_deg, lon1_deg, bearing, flown)
    least = course(*nearest, lat_deg, lon_deg).arc
    return Approach(atan2d(abs(z), math.hypot(x, y)), along, least, nearest)
