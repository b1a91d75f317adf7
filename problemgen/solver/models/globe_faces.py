"""The face of a distant globe, such as the Sun, as a disc of radius 1.

x runs west on the sky and y towards the globe's north pole, which leans towards us by the tilt.
Longitude is counted from the central meridian, and grows with x.
"""

import math
from typing import NamedTuple

from ..angles import wrap180
from ..great_circles import Place, destination

__all__ = ["disc_point", "globe_place"]


class DiscPoint(NamedTuple):
    x: float
    y: float


def disc_point(lat_deg: float, lon_deg: float, tilt_deg: float = 0.0) -> DiscPoint:
    """Return where a place appears on the disc."""
    lat, lon, tilt = map(math.radians, (lat_deg, lon_deg, tilt_deg))
    up = math.sin(lat) * math.cos(tilt) - math.cos(lat) * math.cos(lon) * math.sin(tilt)
    return DiscPoint(math.cos(lat) * math.sin(lon), up)


def globe_place(x: float, y: float, tilt_deg: float = 0.0) -> Place:
    """Return the place that is seen at a point of the disc.

    >>> [round(part, 6) for part in globe_place(0, 0.5, 7)]
    [37.0, 0.0]
    """
    if math.hypot(x, y) > 1 + 1e-12:
        raise ValueError("the point is not on the disc")
    arc = math.degrees(math.asin(min(1.0, math.hypot(x, y))))
    place = destination(tilt_deg, 0, math.degrees(math.atan2(x, y)), arc)
    return Place(place.lat, wrap180(place.lon))
