"""How far from the equator a moon can go while the nodes of its orbit circle the ecliptic."""

import math
from typing import NamedTuple

from ..angles import atan2d, cosd, sind
from ..coordinates import altitude, ecliptic_to_equatorial, horizontal_to_hour
from .searches import rising_zero

__all__ = ["standstill_altitude", "standstill_from_moonrises", "standstill_seen_altitude"]


class Standstill(NamedTuple):
    inclination: float
    lat: float


def _solstice_dec(ecl_lat_deg: float, obliquity_deg: float) -> float:
    return ecliptic_to_equatorial(90, ecl_lat_deg, obliquity_deg).dec


def standstill_altitude(lat_deg: float, obliquity_deg: float, inclination_deg: float) -> float:
    """Return the greatest altitude that the moon ever has, from the planet's centre.

    >>> round(standstill_altitude(-50, 23.44, 5.14), 2)
    68.58
    """
    reach = _solstice_dec(inclination_deg, obliquity_deg)
    return altitude(abs(lat_deg), min(reach, abs(lat_deg)), 0)


def standstill_seen_altitude(alt_deg: float, parallax_deg: float) -> float:
    """Return the altitude from the ground: the one that its own parallax raises to `alt_deg`."""

    def excess(seen: float) -> float:
        return seen + math.degrees(math.asin(sind(parallax_deg) * cosd(seen))) - alt_deg

    return rising_zero(excess, -90, 90)


def standstill_from_moonrises(
    wide_deg: float, narrow_deg: float, obliquity_deg: float
) -> Standstill:
    """Return the orbit's tilt and the northern latitude that give two standstills' moonrises.

    The angles are those of the month's northernmost rising, counted northwards from due east.
    """

    def latitude(inclination: float) -> float:
        dec = _solstice_dec(inclination, obliquity_deg)
        return atan2d(math.sqrt(max(0, sind(wide_deg) ** 2 - sind(dec) ** 2)), sind(dec))

    def shortfall(inclination: float) -> float:
        rising = horizontal_to_hour(latitude(inclination), 0, 90 - narrow_deg)
        return rising.dec - _solstice_dec(-inclination, obliquity_deg)

    inclination = rising_zero(shortfall, 0, obliquity_deg)
    return Standstill(inclination, latitude(inclination))
