"""The curve that the tip of an upright's shadow draws on level ground in one day."""

import math
from typing import NamedTuple

from ..angles import ROUNDING_NOISE_DEG, atan2d, cosd, sind
from ..coordinates import altitude, horizontal_to_hour
from ..outcomes import Outcome
from ..vectors import local_axes, unit_vector
from .searches import rising_zero
from .sundials import shadow_tip

__all__ = [
    "shadow_curve_eccentricity",
    "shadow_curve_kind",
    "shadow_due_east",
    "shadow_oval",
    "site_from_shadow_marks",
    "site_from_shadow_oval",
]


class Oval(NamedTuple):
    length: float
    width: float


class ShadowSite(NamedTuple):
    lat: float
    dec: float
    height: float


def shadow_curve_kind(lat_deg: float, dec_deg: float) -> str:
    """Name the curve, from whether the Sun sets.

    >>> shadow_curve_kind(-70, -20)
    'parabola'
    """
    if dec_deg == 0:
        return "line"
    if abs(lat_deg) == 90:
        return "circle"
    lowest = altitude(lat_deg, dec_deg, 180)
    if abs(lowest) < 1000 * ROUNDING_NOISE_DEG:
        return "parabola"
    return "ellipse" if lowest > 0 else "hyperbola"


def shadow_curve_eccentricity(lat_deg: float, dec_deg: float) -> float | Outcome:
    """Return the level part of the cone's axis over the part of a ray that lies along that axis."""
    if dec_deg == 0:
        return Outcome.UNDEFINED
    pole = unit_vector(0, 90)
    north, east, _ = local_axes(lat_deg) @ pole
    return math.hypot(north, east) / abs(pole @ unit_vector(0, dec_deg))


def shadow_due_east(lat_deg: float, dec_deg: float) -> float | Outcome:
    """Return the length of the shadow that points due east, in heights of the upright."""
    if lat_deg * dec_deg <= 0 or abs(dec_deg) > abs(lat_deg):
        return Outcome.NEVER
    if lat_deg == dec_deg:
        return 0.0
    lat, dec = abs(lat_deg), abs(dec_deg)
    alt = rising_zero(lambda alt: horizontal_to_hour(lat, alt, 270).dec - dec, 0, 90)
    return cosd(alt) / sind(alt)


def shadow_oval(lat_deg: float, dec_deg: float) -> Oval:
    """Return the size of the midnight Sun's closed curve, in heights of the upright."""
    lat, dec = abs(lat_deg), abs(dec_deg)
    noon, midnight = (shadow_tip(lat, dec, hour).north for hour in (0, 180))
    middle = (noon + midnight) / 2
    widest = rising_zero(lambda hour: middle - shadow_tip(lat, dec, hour).north, 0, 180)
    return Oval(noon - midnight, 2 * shadow_tip(lat, dec, widest).east)


def site_from_shadow_oval(length: float, width: float, height: float) -> ShadowSite:
    """Return the northern site and the Sun that give a closed curve of this size."""

    def lat_for(dec: float) -> float:
        # The shadows of noon and midnight add up to the length.
        def shortfall(tilt: float) -> float:
            return sum(cosd(dec + way) / sind(dec + way) for way in (tilt, -tilt)) - length / height

        return 90 - rising_zero(shortfall, 0, dec)

    def narrowing(dec: float) -> float:
        return width / height - shadow_oval(lat_for(dec), dec).width

    dec = rising_zero(narrowing, atan2d(2 * height, length), 90)
    return ShadowSite(lat_for(dec), dec, height)


def site_from_shadow_marks(equinox: float, noon: float, east: float) -> ShadowSite:
    """Return the northern site, the summer Sun and the upright's height, from three shadows.

    They are the noon shadow at an equinox, and one day's shadows at noon and due east.
    """

    def site(lat: float) -> ShadowSite:
        height = equinox * cosd(lat) / sind(lat)
        return ShadowSite(lat, horizontal_to_hour(lat, atan2d(height, noon), 180).dec, height)

    def excess(lat: float) -> float:
        _, dec, height = site(lat)
        return dec - horizontal_to_hour(lat, atan2d(height, east), 270).dec

    return site(rising_zero(excess, 0, 90))
