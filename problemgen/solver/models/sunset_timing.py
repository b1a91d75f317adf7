"""A sunset against the clock, without refraction. Times are in degrees of hour angle."""

from ..angles import cosd, sind
from ..coordinates import horizontal_to_hour
from ..outcomes import Outcome
from ..rising import horizon_dip, setting_hour_angle
from .searches import falling_zero

__all__ = [
    "climb_to_last_gleam",
    "height_of_last_gleam",
    "last_gleam_hour_angle",
    "latitude_of_sunset_bearing",
    "latitude_of_sunset_length",
    "sunset_length",
]

_SECONDS_PER_DEGREE = 240


def last_gleam_hour_angle(
    lat_deg: float, dec_deg: float, size_deg: float, height: float = 0.0, radius: float = 1.0
) -> float | Outcome:
    """Return the Sun's hour angle when its upper edge sinks into the sea, seen from a height."""
    return setting_hour_angle(lat_deg, dec_deg, -horizon_dip(height, radius) - size_deg / 2)


def sunset_length(
    lat_deg: float, dec_deg: float, size_deg: float, height: float = 0.0, radius: float = 1.0
) -> float | Outcome:
    """Return the time that the disc takes to cross the sea horizon.

    >>> round(sunset_length(0, 0, 0.5), 9)
    0.5
    """
    end = last_gleam_hour_angle(lat_deg, dec_deg, size_deg, height, radius)
    if isinstance(end, Outcome):
        return end
    start = last_gleam_hour_angle(lat_deg, dec_deg, -size_deg, height, radius)
    return start if isinstance(start, Outcome) else end - start


def _or_too_late(time: float | Outcome) -> float:
    return 360.0 if isinstance(time, Outcome) else time


def latitude_of_sunset_length(length_deg: float, dec_deg: float, size_deg: float) -> float:
    """Return how far from the equator a sunset at sea level lasts so long."""
    return falling_zero(
        lambda lat: length_deg - _or_too_late(sunset_length(lat, dec_deg, size_deg)), 0, 90
    )


def latitude_of_sunset_bearing(length_deg: float, az_deg: float, size_deg: float) -> float:
    """The same, from the azimuth at which the centre sets in place of the declination."""

    def spare(lat: float) -> float:
        dec = horizontal_to_hour(lat, 0, az_deg).dec
        return length_deg - _or_too_late(sunset_length(lat, dec, size_deg))

    return falling_zero(spare, 0, 90)


def height_of_last_gleam(
    lat_deg: float, dec_deg: float, size_deg: float, delay_deg: float, radius: float
) -> float:
    """Return the height that loses the Sun `delay_deg` later than the shore does."""
    shore = _or_too_late(last_gleam_hour_angle(lat_deg, dec_deg, size_deg))

    def spare(dip: float) -> float:
        gleam = setting_hour_angle(lat_deg, dec_deg, -dip - size_deg / 2)
        return shore + delay_deg - _or_too_late(gleam)

    dip = falling_zero(spare, 0, 89 - size_deg / 2)
    return 2 * radius * sind(dip / 2) ** 2 / cosd(dip)


def climb_to_last_gleam(
    lat_deg: float, dec_deg: float, size_deg: float, speed_km_s: float, radius_km: float
) -> float:
    """Return how long a steady climb, begun at the shore's last gleam, stays in sunlight."""
    shore = _or_too_late(last_gleam_hour_angle(lat_deg, dec_deg, size_deg))

    def spare(time: float) -> float:
        height = speed_km_s * time * _SECONDS_PER_DEGREE
        gleam = last_gleam_hour_angle(lat_deg, dec_deg, size_deg, height, radius_km)
        return _or_too_late(gleam) - shore - time

    if spare(180 - shore) > 0:
        raise ValueError("the climb is so fast that the Sun is still in sight at midnight")
    return falling_zero(spare, 0, 180 - shore)
