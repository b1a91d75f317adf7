"""Conversions between the horizontal, hour-angle, equatorial, ecliptic and galactic frames.

Azimuth runs from north through east, and hour angle west from the meridian, both in
[0°, 360°). At a frame's own pole its longitude has no meaning, and 0° is returned.
"""

from typing import NamedTuple

from .angles import require_within_90, wrap360
from .vectors import (
    Frame,
    direction,
    frame_turned_about_x,
    frame_turned_about_y,
    frame_turned_about_z,
    local_axes,
    unit_vector,
)

_GALACTIC_POLE_RA, _GALACTIC_POLE_DEC, _CELESTIAL_POLE_LON = 192.85948, 27.12825, 122.93192


class Horizontal(NamedTuple):
    alt: float
    az: float


class HourAngleDec(NamedTuple):
    hour_angle: float
    dec: float


class Equatorial(NamedTuple):
    ra: float
    dec: float


class Ecliptic(NamedTuple):
    lon: float
    lat: float


class Galactic(NamedTuple):
    lon: float
    lat: float


def _across_the_horizon(site_deg: float, lon_deg: float, lat_deg: float) -> tuple[float, float]:
    """The same turn serves both ways."""
    return direction(local_axes(site_deg) @ unit_vector(lon_deg, lat_deg))


def _about_the_equinox(tilt_deg: float, lon_deg: float, lat_deg: float) -> tuple[float, float]:
    return direction(frame_turned_about_x(tilt_deg) @ unit_vector(lon_deg, lat_deg))


def hour_to_horizontal(lat_deg: float, dec_deg: float, hour_angle_deg: float) -> Horizontal:
    """Return where a body stands in an observer's sky.

    >>> [round(part, 2) for part in hour_to_horizontal(34.0522, -5.3911, 30)]
    [41.43, 221.6]
    """
    require_within_90(lat_deg=lat_deg, dec_deg=dec_deg)
    az, alt = _across_the_horizon(lat_deg, -hour_angle_deg, dec_deg)
    return Horizontal(alt, az)


def altitude(lat_deg: float, dec_deg: float, hour_angle_deg: float) -> float:
    """Return the altitude alone; see `hour_to_horizontal`."""
    return hour_to_horizontal(lat_deg, dec_deg, hour_angle_deg).alt


def azimuth(lat_deg: float, dec_deg: float, hour_angle_deg: float) -> float:
    """Return the azimuth alone; see `hour_to_horizontal`."""
    return hour_to_horizontal(lat_deg, dec_deg, hour_angle_deg).az


def horizontal_to_hour(lat_deg: float, alt_deg: float, az_deg: float) -> HourAngleDec:
    """Return the hour angle and declination of a direction in an observer's sky."""
    require_within_90(lat_deg=lat_deg, alt_deg=alt_deg)
    east_of_meridian, dec = _across_the_horizon(lat_deg, az_deg, alt_deg)
    return HourAngleDec(wrap360(-east_of_meridian), dec)


def equatorial_to_ecliptic(ra_deg: float, dec_deg: float, obliquity_deg: float) -> Ecliptic:
    """Return ecliptic longitude and latitude.

    >>> [round(part, 6) for part in equatorial_to_ecliptic(0, 90, 23.5)]
    [90.0, 66.5]
    """
    require_within_90(dec_deg=dec_deg)
    return Ecliptic(*_about_the_equinox(obliquity_deg, ra_deg, dec_deg))


def ecliptic_to_equatorial(lon_deg: float, lat_deg: float, obliquity_deg: float) -> Equatorial:
    """Return right ascension and declination."""
    require_within_90(lat_deg=lat_deg)
    return Equatorial(*_about_the_equinox(-obliquity_deg, lon_deg, lat_deg))


def _to_galactic(pole_ra_deg: float, pole_dec_deg: float, pole_lon_deg: float) -> Frame:
    tilt = frame_turned_about_y(90.0 - pole_dec_deg) @ frame_turned_about_z(pole_ra_deg)
    return frame_turned_about_z(180.0 - pole_lon_deg) @ tilt


def equatorial_to_galactic(
    ra_deg: float,
    dec_deg: float,
    pole_ra_deg: float = _GALACTIC_POLE_RA,
    pole_dec_deg: float = _GALACTIC_POLE_DEC,
    pole_lon_deg: float = _CELESTIAL_POLE_LON,
) -> Galactic:
    """Return galactic longitude and latitude.

    The defaults are for J2000: the galactic pole's place, and the celestial pole's longitude.
    """
    require_within_90(dec_deg=dec_deg)
    matrix = _to_galactic(pole_ra_deg, pole_dec_deg, pole_lon_deg)
    return Galactic(*direction(matrix @ unit_vector(ra_deg, dec_deg)))


def galactic_to_equatorial(
    lon_deg: float,
    lat_deg: float,
    pole_ra_deg: float = _GALACTIC_POLE_RA,
    pole_dec_deg: float = _GALACTIC_POLE_DEC,
    pole_lon_deg: float = _CELESTIAL_POLE_LON,
) -> Equatorial:
    """Return right ascension and declination; see `equatorial_to_galactic`."""
    require_within_90(lat_deg=lat_deg)
    matrix = _to_galactic(pole_ra_deg, pole_dec_deg, pole_lon_deg)
    return Equatorial(*direction(matrix.back(unit_vector(lon_deg, lat_deg))))


def hour_angle_at(lst_deg: float, ra_deg: float) -> float:
    """Return a body's hour angle at a local sidereal time."""
    return wrap360(lst_deg - ra_deg)
