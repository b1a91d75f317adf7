"""Stars that pass an instrument which is fixed in the meridian."""

from typing import NamedTuple

from ..angles import ROUNDING_NOISE_DEG, wrap360
from ..coordinates import horizontal_to_hour
from ..outcomes import Outcome
from ..vectors import cross, unit_vector

__all__ = ["beam_declination", "beam_drift_time", "double_transit"]


class DoubleTransit(NamedTuple):
    day: float
    first: float


def double_transit(ra_deg: float, gst_deg: float, gain_deg: float, ratio: float) -> DoubleTransit:
    """Return the first day that holds two Greenwich transits, and the UT of the earlier one.

    `gst_deg` is the sidereal time at 0h on day 1, and it grows by `gain_deg` a day.

    >>> double_transit(180, 100.2, 0.98565, 1.0027379).day
    81.0
    """
    if gain_deg < 0.01:
        raise ValueError("the sidereal time must gain at least 2.4 seconds a day")
    day, to_go = 1, wrap360(ra_deg - gst_deg)
    # A day holds 360° + gain of sidereal time, so a second transit needs the first within the gain.
    while to_go >= gain_deg - ROUNDING_NOISE_DEG:
        day, to_go = day + 1, to_go - gain_deg
    return DoubleTransit(float(day), max(0, to_go) / ratio)


def beam_declination(lat_deg: float, zenith_deg: float, side: str) -> float:
    """Return the declination of a beam that leans "north" or "south" from the zenith."""
    return horizontal_to_hour(lat_deg, 90 - zenith_deg, 0 if side == "north" else 180).dec


def beam_drift_time(dec_deg: float, width_deg: float, ratio: float) -> float | Outcome:
    """Return the solar time, in degrees, that a star takes to cross a narrow beam centrally."""
    if width_deg / 2 >= 2 * (90 - abs(dec_deg)):
        return Outcome.NEVER
    velocity = cross(ratio * unit_vector(0, 90), unit_vector(0, dec_deg))
    return width_deg / abs(velocity)
