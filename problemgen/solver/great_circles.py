"""Arcs and bearings on a sphere. Longitude is positive east; bearings run north through east.

At a pole a bearing is the limit along the meridian that the pole's longitude names.
"""

import math
from typing import NamedTuple

from .angles import ROUNDING_NOISE_DEG, atan2d, cosd, require_within_90, sind, wrap180, wrap360
from .outcomes import Outcome
from .vectors import direction, local_axes, unit_vector


class Place(NamedTuple):
    lat: float
    lon: float


class Course(NamedTuple):
    arc: float
    bearing: float


def course(lat1_deg: float, lon1_deg: float, lat2_deg: float, lon2_deg: float) -> Course:
    """Return the shorter arc between two places, and the bearing at which it leaves the first.

    Between equal or antipodal places every bearing serves, and the one returned is 0° or 180°.

    >>> [round(part, 3) for part in course(34.0522, -118.2437, 40.7128, -74.0060)]
    [35.395, 65.919]
    """
    require_within_90(lat1_deg=lat1_deg, lat2_deg=lat2_deg)
    cos_dlon = cosd(lon2_deg - lon1_deg)
    far = sind(lat1_deg) * sind(lat2_deg) + cosd(lat1_deg) * cosd(lat2_deg) * cos_dlon < 0
    # Aim at the antipode of a far place, so that the differences below stay small and exact.
    lat_deg, half_turn = (-lat2_deg, 180.0) if far else (lat2_deg, 0.0)
    turns = round((lon2_deg - lon1_deg + half_turn) / 360.0)
    dlon = math.fsum([lon2_deg, -lon1_deg, half_turn, -360.0 * turns])
    sag = 2 * cosd(lat_deg) * sind(dlon / 2) ** 2
    east = cosd(lat_deg) * sind(dlon)
    north = sind(lat_deg - lat1_deg) + sind(lat1_deg) * sag
    up = cosd(lat_deg - lat1_deg) - cosd(lat1_deg) * sag
    arc = atan2d(math.hypot(east, north), up)
    return Course(180.0 - arc if far else arc, wrap360(atan2d(east, north) + half_turn))


def arc_length(arc_deg: float, radius: float) -> float:
    """Return the length of an arc, in the unit of the radius."""
    return radius * math.radians(arc_deg)


def arc_of_length(length: float, radius: float) -> float:
    """Return the arc, in degrees, that a length spans."""
    return math.degrees(length / radius)


def destination(lat_deg: float, lon_deg: float, bearing_deg: float, arc_deg: float) -> Place:
    """Return the place reached by following a great circle for an arc.

    >>> [round(part, 6) for part in destination(0, 170, 90, 30)]
    [0.0, -160.0]
    """
    require_within_90(lat_deg=lat_deg)
    dlon, lat = direction(local_axes(lat_deg).back(unit_vector(bearing_deg, 90.0 - arc_deg)))
    return Place(lat, wrap180(lon_deg + dlon))


def vertex(lat1_deg: float, lon1_deg: float, lat2_deg: float, lon2_deg: float) -> Place | Outcome:
    """Return the point nearest a pole on the great circle through two places.

    Of the circle's two such points this is the one nearer the route between the places (the
    northern one if they tie); it need not lie on the route. Equal or antipodal places fix no
    circle, and the equator has no such point: both give `Outcome.UNDEFINED`.

    >>> round(vertex(60, 25, 48, -122).lat, 3)
    78.723
    """
    arc, bearing = course(lat1_deg, lon1_deg, lat2_deg, lon2_deg)
    if min(arc, 180.0 - arc) <= ROUNDING_NOISE_DEG or lat1_deg == lat2_deg == 0.0:
        return Outcome.UNDEFINED
    to_northern = atan2d(cosd(lat1_deg) * cosd(bearing), sind(lat1_deg))
    along = to_northern if lat1_deg + lat2_deg >= 0 else to_northern + 180.0
    return destination(lat1_deg, lon1_deg, bearing, along)
