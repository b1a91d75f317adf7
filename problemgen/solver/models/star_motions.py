"""Stars as points in space, and their tracks on the sky.

Lengths are in parsecs and speeds in km/s. A proper motion is in degrees a year, as arcs on the sky
to the east and to the north.
"""

import math
from typing import NamedTuple

from ..angles import atan2d, wrap180, wrap360
from ..crossings import track_crossing
from ..great_circles import course, destination
from ..motion import AU_PER_YEAR, tangential_velocity
from ..outcomes import Outcome
from ..vectors import Vector, angle_between, cross, heading_vector, unit_vector

__all__ = [
    "cluster_member",
    "sky_tracks_meeting",
    "star_pair_in_space",
    "tangential_speed_between",
    "years_along_sky_track",
]

_ARCSEC_PER_RADIAN = math.degrees(3600)


class StarPair(NamedTuple):
    distance: float
    elongation: float
    """The angle between the Sun and the second star, seen from the first."""


class Meeting(NamedTuple):
    ra: float
    dec: float
    arc1: float
    """From the first star; negative if the point is behind it."""
    arc2: float


class Member(NamedTuple):
    speed: float
    distance: float


def star_pair_in_space(
    ra1_deg: float, dec1_deg: float, parallax1_deg: float,
    ra2_deg: float, dec2_deg: float, parallax2_deg: float,
) -> StarPair:  # fmt: skip
    first = unit_vector(ra1_deg, dec1_deg) / (3600 * parallax1_deg)
    between = unit_vector(ra2_deg, dec2_deg) / (3600 * parallax2_deg) - first
    elongation = angle_between(-first, between)
    return StarPair(abs(between), elongation)


def tangential_speed_between(
    ra1_deg: float, dec1_deg: float, parallax1_deg: float, east1: float, north1: float,
    ra2_deg: float, dec2_deg: float, parallax2_deg: float, east2: float, north2: float,
) -> float:  # fmt: skip
    """Return the length of the difference of two stars' tangential velocities, as vectors."""
    first = _across(ra1_deg, dec1_deg, parallax1_deg, east1, north1)
    return abs(_across(ra2_deg, dec2_deg, parallax2_deg, east2, north2) - first)


def _across(
    ra_deg: float, dec_deg: float, parallax_deg: float, east: float, north: float
) -> Vector:
    speed = tangential_velocity(math.hypot(east, north), parallax_deg)
    return speed * heading_vector(ra_deg, dec_deg, atan2d(east, north))


def sky_tracks_meeting(
    ra1_deg: float, dec1_deg: float, east1: float, north1: float,
    ra2_deg: float, dec2_deg: float, east2: float, north2: float,
) -> Meeting:  # fmt: skip
    """Return the crossing of two stars' great circles that is nearer the first star.

    If both are 90° from it, this is the one ahead.
    """
    way1, way2 = atan2d(east1, north1), atan2d(east2, north2)
    ahead = track_crossing(dec1_deg, ra1_deg, way1, dec2_deg, ra2_deg, way2)
    if isinstance(ahead, Outcome):
        raise ValueError("the two stars move along one great circle")
    arc1 = ahead.arc - 180 if ahead.arc > 90 + 1e-9 else ahead.arc
    dec, ra = destination(dec1_deg, ra1_deg, way1, arc1)
    arc2, bearing = course(dec2_deg, ra2_deg, dec, ra)
    is_behind = abs(wrap180(bearing - way2)) > 90 and arc2 < 180 - 1e-9
    return Meeting(wrap360(ra), dec, arc1, -arc2 if is_behind else arc2)


def years_along_sky_track(
    arc_deg: float, parallax_deg: float, motion: float, radial_km_s: float
) -> float:
    """Return when a star, in uniform straight motion, is a signed arc from where it is now."""
    now = _ARCSEC_PER_RADIAN / (3600 * parallax_deg) * unit_vector(0, 0)
    velocity = radial_km_s / AU_PER_YEAR * unit_vector(0, 0) + motion / parallax_deg * unit_vector(
        90, 0
    )
    sight, normal = unit_vector(arc_deg, 0), unit_vector(arc_deg + 90, 0)
    closing = velocity @ normal
    years = -(now @ normal) / closing if closing else math.nan
    if not (now + years * velocity) @ sight > 0:
        raise ValueError("a star's straight path never takes it that far across the sky")
    return years


def cluster_member(
    ra_deg: float, dec_deg: float, apex_ra_deg: float, apex_dec_deg: float,
    motion: float, radial_km_s: float,
) -> Member:  # fmt: skip
    """Return the speed and distance of a star whose velocity points at the apex."""
    star, apex = unit_vector(ra_deg, dec_deg), unit_vector(apex_ra_deg, apex_dec_deg)
    if motion <= 0 or radial_km_s * (apex @ star) <= 0:
        raise ValueError("a star's radial velocity or proper motion does not lead it to that point")
    velocity = apex * radial_km_s / (apex @ star)
    across = abs(cross(star, velocity))
    return Member(abs(velocity), across / (AU_PER_YEAR * 3600 * motion))
