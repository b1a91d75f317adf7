"""The horizontal sundial, whose style points at the celestial pole that is above the horizon."""

import math
from typing import NamedTuple

from .angles import atan2d, cosd, require_within_90, sind, wrap180
from .coordinates import hour_to_horizontal


class ShadowTip(NamedTuple):
    east: float
    north: float


def hour_line_angle(lat_deg: float, hour_angle_deg: float) -> float:
    """Return the angle from the noon line to an hour line: positive east, as in the afternoon.

    >>> round(hour_line_angle(30, 45), 3)
    26.565
    """
    require_within_90(lat_deg=lat_deg)
    return wrap180(atan2d(abs(sind(lat_deg)) * sind(hour_angle_deg), cosd(hour_angle_deg)))


def shadow_tip(lat_deg: float, dec_deg: float, hour_angle_deg: float) -> ShadowTip:
    """Return a point's shadow on level ground, in its own heights from the place below it."""
    alt, az = hour_to_horizontal(lat_deg, dec_deg, hour_angle_deg)
    if alt <= 0:
        raise ValueError("the Sun is not above the horizon, so there is no shadow")
    length = cosd(alt) / sind(alt)
    return ShadowTip(-length * sind(az), -length * cosd(az))


def style_shadow_length(lat_deg: float, dec_deg: float, hour_angle_deg: float) -> float:
    """Return the length of the style's shadow, in lengths of the style."""
    east, north = shadow_tip(lat_deg, dec_deg, hour_angle_deg)
    height, foot = abs(sind(lat_deg)), math.copysign(cosd(lat_deg), lat_deg)
    return math.hypot(height * east, foot + height * north)
