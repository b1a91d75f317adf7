"""A lens without distortion, which projects the sky from its centre on to a flat frame."""

import math
from typing import NamedTuple

from ..angles import atan2d
from ..coordinates import Equatorial
from ..vectors import angle_between, direction, heading_vector, unit_vector

__all__ = ["frame_angle", "frame_centre_between", "frame_focal_length", "frame_place"]


class FramePlace(NamedTuple):
    x: float
    y: float


def frame_centre_between(
    ra1_deg: float, dec1_deg: float, ra2_deg: float, dec2_deg: float
) -> Equatorial:
    """Return the point of the sky that is midway between two stars."""
    return Equatorial(*direction(unit_vector(ra1_deg, dec1_deg) + unit_vector(ra2_deg, dec2_deg)))


def frame_place(
    ra_deg: float, dec_deg: float, centre_ra_deg: float, centre_dec_deg: float, turn_deg: float
) -> FramePlace:
    """Return a star's place to the right of the centre and above it, in focal lengths.

    The top of the picture has the position angle `turn_deg`. With north up, east is to the left.

    >>> round(frame_place(45, 0, 0, 0, 0).x, 6)
    -1.0
    """
    star = unit_vector(ra_deg, dec_deg)
    ahead = star @ unit_vector(centre_ra_deg, centre_dec_deg)
    if ahead <= 0:
        raise ValueError("the star is behind the camera")
    right, up = (heading_vector(centre_ra_deg, centre_dec_deg, turn_deg + way) for way in (-90, 0))
    return FramePlace((star @ right) / ahead, (star @ up) / ahead)


def frame_focal_length(
    ra1_deg: float, dec1_deg: float, ra2_deg: float, dec2_deg: float, gap: float
) -> float:
    """Return the focal length that puts two stars `gap` apart, on either side of the centre."""
    first, second = unit_vector(ra1_deg, dec1_deg), unit_vector(ra2_deg, dec2_deg)
    return gap / 2 * abs(first + second) / abs(first - second)


def frame_angle(x1: float, y1: float, x2: float, y2: float, focal: float) -> float:
    """Return the angle on the sky between two places, which are measured from the centre."""
    first, second = (
        unit_vector(atan2d(y, x), atan2d(focal, math.hypot(x, y))) for x, y in ((x1, y1), (x2, y2))
    )
    return angle_between(first, second)
