"""Changes of origin: from the Earth's centre to its surface, or to the Sun."""

import math
from typing import NamedTuple

from .angles import atan2d, cosd, require_within_90, sind
from .vectors import direction, unit_vector


class Position(NamedTuple):
    lon: float
    lat: float
    distance: float


class Topocentric(NamedTuple):
    hour_angle: float
    dec: float
    distance: float


def seen_from(
    lon_deg: float,
    lat_deg: float,
    distance: float,
    origin_lon_deg: float,
    origin_lat_deg: float,
    origin_distance: float,
) -> Position:
    """Return a body's place from a new origin, when both places are given from the old one.

    >>> [round(part, 3) for part in seen_from(90, 0, 1, 0, 0, 1)]
    [135.0, 0.0, 1.414]
    """
    require_within_90(lat_deg=lat_deg, origin_lat_deg=origin_lat_deg)
    origin = origin_distance * unit_vector(origin_lon_deg, origin_lat_deg)
    vector = distance * unit_vector(lon_deg, lat_deg) - origin
    return Position(*direction(vector), abs(vector))


def topocentric(
    lat_deg: float, hour_angle_deg: float, dec_deg: float, earth_radii: float
) -> Topocentric:
    """Return a near body's place from the surface of a spherical Earth."""
    return Topocentric(*seen_from(hour_angle_deg, dec_deg, earth_radii, 0.0, lat_deg, 1.0))


def sight_line_crossing(
    lat1_deg: float, dec1_deg: float, lat2_deg: float, dec2_deg: float
) -> Position:
    """Return the place, in Earth radii, of a body that two sites see on their common meridian.

    Each declination is the one seen from that site. The result's `lat` is the geocentric one.
    """
    slant = sind(dec2_deg - dec1_deg)
    if slant == 0:
        raise ValueError("The two lines of sight are parallel, so they fix no distance.")
    reach = (sind(dec2_deg - lat2_deg) - sind(dec2_deg - lat1_deg)) / slant
    x, z = cosd(lat1_deg) + reach * cosd(dec1_deg), sind(lat1_deg) + reach * sind(dec1_deg)
    return Position(0.0, atan2d(z, x), math.hypot(x, z))


def geocentric_latitude(lat_deg: float, equatorial_radius: float, polar_radius: float) -> float:
    """Return the angle at a spheroid's centre for a point of its surface."""
    require_within_90(lat_deg=lat_deg)
    return atan2d(polar_radius**2 * sind(lat_deg), equatorial_radius**2 * cosd(lat_deg))
