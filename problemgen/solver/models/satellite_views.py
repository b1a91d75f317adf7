"""Lines of sight to and from a satellite, above a spherical planet with no refraction."""

import math

from ..angles import atan2d, cosd, sind
from ..outcomes import Outcome
from .sign_change import where_it_ends

__all__ = [
    "meridian_satellite_distance",
    "occultation_half_arc",
    "occulted_declination",
    "satellite_altitude",
    "satellite_half_pass",
    "satellite_highest_latitude",
    "satellite_reach",
    "sight_line_clearance",
]


def satellite_altitude(lat_deg: float, sub_lat_deg: float, east_deg: float, radii: float) -> float:
    """Return the altitude of a satellite `radii` from the centre and `east_deg` of the meridian.

    >>> round(satellite_altitude(60, 0, 0, 2), 9) + 0
    0.0
    """
    x = radii * cosd(sub_lat_deg) * cosd(east_deg) - cosd(lat_deg)
    y = radii * cosd(sub_lat_deg) * sind(east_deg)
    z = radii * sind(sub_lat_deg) - sind(lat_deg)
    up, north = x * cosd(lat_deg) + z * sind(lat_deg), z * cosd(lat_deg) - x * sind(lat_deg)
    return atan2d(up, math.hypot(north, y))


def satellite_reach(radii: float) -> float:
    """Return the arc of ground from under a satellite to where it is on the horizon."""
    return satellite_highest_latitude(0, radii)


def meridian_satellite_distance(lat_deg: float, sub_lat_deg: float, zenith_deg: float) -> float:
    """Return the distance from the centre, in radii, at which it has this zenith distance."""
    return 1 / where_it_ends(
        lambda near: (
            not near or satellite_altitude(lat_deg, sub_lat_deg, 0, 1 / near) > 90 - zenith_deg
        ),
        0,
        1,
    )


def satellite_half_pass(lat_deg: float, radii: float) -> float | Outcome:
    """Return how far from the meridian, in longitude, an equatorial satellite sets."""
    if satellite_altitude(lat_deg, 0, 0, radii) < -1e-9:
        return Outcome.NEVER_RISES
    return where_it_ends(lambda east: satellite_altitude(lat_deg, 0, east, radii) > 0, 0, 90)


def satellite_highest_latitude(east_deg: float, radii: float) -> float:
    """Return the latitude where an equatorial satellite, `east_deg` from the meridian, sets."""
    return where_it_ends(lambda lat: satellite_altitude(lat, 0, east_deg, radii) > 0, 0, 90)


def sight_line_clearance(orbit_radius: float, dec_deg: float, arc_deg: float) -> float:
    """Return how far from the centre an equatorial satellite's line to a star passes.

    `arc_deg` is counted along the orbit from the point furthest from the star.
    """
    x, y = -orbit_radius * cosd(arc_deg), orbit_radius * sind(arc_deg)
    return math.hypot(y * sind(dec_deg), x * sind(dec_deg), y * cosd(dec_deg))


def occultation_half_arc(orbit_radius: float, dec_deg: float, screen: float) -> float | Outcome:
    """Return half the arc of the orbit on which a sphere of radius `screen` hides a star."""
    if sight_line_clearance(orbit_radius, dec_deg, 0) > screen * (1 + 1e-12):
        return Outcome.NEVER
    return where_it_ends(
        lambda arc: sight_line_clearance(orbit_radius, dec_deg, arc) < screen, 0, 90
    )


def occulted_declination(orbit_radius: float, half_arc_deg: float, screen: float) -> float:
    """Return the northern declination of a star that is hidden for twice this arc."""
    return where_it_ends(
        lambda dec: sight_line_clearance(orbit_radius, dec, half_arc_deg) < screen, 0, 90
    )
