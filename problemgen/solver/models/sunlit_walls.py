"""Sunlight on an upright wall that faces the equator. On the equator it faces south."""

from typing import NamedTuple

from ..angles import ROUNDING_NOISE_DEG, atan2d, cosd, sind
from ..coordinates import horizontal_to_hour
from ..vectors import local_axes, unit_vector
from .searches import rising_zero

__all__ = ["eave_latitude", "noon_ray_run", "wall_lit_time", "wall_site"]


class WallSite(NamedTuple):
    lat: float
    dec: float


def _sun_from_wall(lat_deg: float, dec_deg: float, hour_angle_deg: float) -> tuple[float, float]:
    """The parts of the Sun's direction that point out of the wall's face, and up."""
    north, _, up = local_axes(lat_deg) @ unit_vector(-hour_angle_deg, dec_deg)
    return -north if lat_deg >= 0 else north, up


def wall_lit_time(lat_deg: float, dec_deg: float) -> float:
    """Return the time, in degrees, for which the Sun is both up and in front of the wall.

    >>> round(wall_lit_time(-40, 0), 6)
    180.0
    """
    if min(_sun_from_wall(lat_deg, dec_deg, 0)) < ROUNDING_NOISE_DEG:
        return 0.0
    return 2 * rising_zero(lambda hour: -min(_sun_from_wall(lat_deg, dec_deg, hour)), 0, 180)


def wall_site(daylight_deg: float, lit_deg: float) -> WallSite:
    """Return the northern site and summer Sun with these lengths of day and of sun on the wall."""

    def dec_at(lat: float) -> float:
        return atan2d(sind(lat) * cosd(lit_deg / 2), cosd(lat))

    lat = rising_zero(lambda lat: _sun_from_wall(lat, dec_at(lat), daylight_deg / 2)[1], 0, 90)
    return WallSite(lat, dec_at(lat))


def noon_ray_run(lat_deg: float, dec_deg: float) -> float:
    """Return how far the noon ray moves towards the pole while it falls by one unit."""
    out, up = _sun_from_wall(lat_deg, dec_deg, 0)
    return out / up


def eave_latitude(overhang: float, drop: float, dec_deg: float) -> float:
    """Return the northern latitude where an eave's noon shadow ends `drop` below it on the wall."""
    alt = atan2d(drop, overhang)
    return rising_zero(lambda lat: horizontal_to_hour(lat, alt, 180).dec - dec_deg, 0, 90)
