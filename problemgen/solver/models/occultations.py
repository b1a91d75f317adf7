"""The shadow that the Moon casts in the light of a star, as it moves due east across the Earth.

The axes do not turn. At time zero the star is on the meridian of longitude 0°, in the x-z plane,
and the shadow's axis is in that plane too, `offset` km north of the Earth's centre.
"""

import math
from typing import NamedTuple

from ..angles import wrap180
from ..vectors import Vector, direction, unit_vector
from .searches import rising_zero

__all__ = ["occultation_ground_speed", "occultation_latitude", "occultation_place"]

_SECONDS_A_DEGREE = 240


class Place(NamedTuple):
    lat: float
    lon: float


def occultation_latitude(dec_deg: float, offset_km: float, radius_km: float) -> float:
    """Return where, on the star's meridian, a line towards the star meets the ground.

    >>> round(occultation_latitude(20, 3189, 6378), 6)
    50.0
    """
    north = unit_vector(0, dec_deg + 90)

    def beyond(lat: float) -> float:
        return radius_km * (unit_vector(0, lat) @ north) - offset_km

    return rising_zero(beyond, dec_deg - 90, dec_deg + 90)


def occultation_ground_speed(
    lat_deg: float, radius_km: float, spin_deg: float, distance_km: float, month_days: float
) -> float:
    """Return how fast, in km/s, the Moon draws east of an observer who has it on the meridian."""

    def lead(seconds: float) -> float:
        moon = distance_km * unit_vector(360 * seconds / (86400 * month_days), 0)
        site = radius_km * unit_vector(360 * seconds / (spin_deg * _SECONDS_A_DEGREE), lat_deg)
        return (moon - site).y

    return (lead(0.01) - lead(-0.01)) / 0.02


def occultation_place(
    dec_deg: float, offset_km: float, alt_deg: float, speed_km_s: float, radius_km: float,
    spin_deg: float,
) -> Place:  # fmt: skip
    """Return where the shadow's axis is when the star has sunk to an altitude there.

    A negative speed runs the clock backwards, to where the star had climbed to that altitude.
    """
    star, north = unit_vector(0, dec_deg), unit_vector(0, dec_deg + 90)
    east = unit_vector(90, 0)

    def ground(seconds: float) -> Vector:
        axis = offset_km * north + speed_km_s * seconds * east
        return axis + math.sqrt(max(0, radius_km**2 - (axis @ axis))) * star

    def sunk(seconds: float) -> float:
        site = ground(seconds)
        return math.acos(min(1, (site @ star) / abs(site))) - math.radians(90 - alt_deg)

    seconds = rising_zero(sunk, 0, radius_km / abs(speed_km_s))
    lon, lat = direction(ground(seconds))
    turned = 360 * math.copysign(seconds, speed_km_s) / (spin_deg * _SECONDS_A_DEGREE)
    return Place(lat, wrap180(lon - turned))
