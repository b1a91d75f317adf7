"""The horizontal sundial, whose style points at the celestial pole that is above the horizon."""

import math
from typing import NamedTuple

from ..angles import atan2d, cosd, require_within_90, sind, tand, wrap180
from ..coordinates import HourAngleDec, horizontal_to_hour, hour_to_horizontal

__all__ = [
    "dial_latitude",
    "hour_line_angle",
    "shadow_tip",
    "style_shadow_length",
    "sun_from_style_shadow",
]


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


def dial_latitude(clockwise_deg: float, hour_angle_deg: float) -> float:
    """Return the latitude of a dial, from the angle of one hour line from its noon line."""
    rise, run = tand(clockwise_deg), tand(hour_angle_deg)
    return atan2d(rise * math.copysign(1, run), math.sqrt(run**2 - rise**2))


def sun_from_style_shadow(lat_deg: float, clockwise_deg: float, length: float) -> HourAngleDec:
    """Return the Sun's place, from the shadow's angle and its length in lengths of the style."""
    pole = math.copysign(1, lat_deg)
    east = -pole * length * sind(clockwise_deg)
    north = pole * (cosd(lat_deg) - length * cosd(clockwise_deg))
    alt = atan2d(abs(sind(lat_deg)), math.hypot(east, north))
    return horizontal_to_hour(lat_deg, alt, atan2d(east, north))
