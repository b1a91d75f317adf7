"""Refraction, nutation and aberration. docs/accuracy.md gives each model's error."""

from typing import NamedTuple

from .angles import cosd, require_within_90, sind, tand, wrap360
from .coordinates import Equatorial
from .dates import J2000
from .outcomes import Outcome
from .precession import precess
from .vectors import frame_turned_about_x, frame_turned_about_z, local_axes, unit_vector

_ARCSEC = 1 / 3600


class Nutation(NamedTuple):
    lon: float
    obliquity: float


class Shift(NamedTuple):
    ra: float
    dec: float


def refraction(alt_deg: float, pressure_hpa: float = 1010.0, celsius: float = 10.0) -> float:
    """Return by how much the air has lifted a star seen at this altitude (Bennett, 1982).

    >>> round(60 * refraction(0), 1)
    34.5
    """
    if not -1.0 <= alt_deg <= 90.0:
        raise ValueError(f"alt_deg is {alt_deg}; the formula holds from -1 to 90.")
    lifted = alt_deg + 7.31 / (alt_deg + 4.4)
    return cosd(lifted) / sind(lifted) / 60 * (pressure_hpa / 1010) * 283 / (273 + celsius)


def _mean_sun_lon(jd: float) -> float:
    return 280.46 + 0.985647 * (jd - J2000)


def nutation(jd: float) -> Nutation:
    """Return the nutation in longitude and obliquity, from the two main terms of each."""
    node, twice_sun = 125.04 - 0.052954 * (jd - J2000), 2 * _mean_sun_lon(jd)
    return Nutation(
        (-17.2 * sind(node) - 1.3 * sind(twice_sun)) * _ARCSEC,
        (9.2 * cosd(node) + 0.6 * cosd(twice_sun)) * _ARCSEC,
    )


def aberration(
    ra_deg: float,
    dec_deg: float,
    sun_lon_deg: float,
    obliquity_deg: float = 23.44,
    constant_deg: float = 20.5 * _ARCSEC,
) -> Shift | Outcome:
    """Return apparent minus true place, to first order and for a circular orbit.

    At a celestial pole it is `Outcome.UNDEFINED`.
    """
    require_within_90(dec_deg=dec_deg)
    if abs(dec_deg) == 90.0:
        return Outcome.UNDEFINED
    apex = frame_turned_about_x(-obliquity_deg) @ unit_vector(sun_lon_deg - 90.0, 0.0)
    north, east, _ = local_axes(dec_deg) @ frame_turned_about_z(ra_deg) @ apex
    return Shift(constant_deg * east / cosd(dec_deg), constant_deg * north)


def apparent_place(
    ra_deg: float,
    dec_deg: float,
    jd: float,
    obliquity_deg: float = 23.44,
    constant_deg: float = 20.5 * _ARCSEC,
) -> Equatorial | Outcome:
    """Apply precession from J2000.0, then nutation and aberration to first order.

    Within half a degree of the pole of date that order fails, and it is `Outcome.UNDEFINED`.
    """
    ra, dec = precess(ra_deg, dec_deg, jd)
    sun_lon = _mean_sun_lon(jd) + 1.915 * sind(357.53 + 0.9856 * (jd - J2000))
    shift = aberration(ra, dec, sun_lon, obliquity_deg, constant_deg)
    if isinstance(shift, Outcome) or abs(dec) > 89.5:
        return Outcome.UNDEFINED
    in_lon, in_obliquity = nutation(jd)
    # Nutation is a small turn of the frame, about these three axes.
    x, y, z = in_obliquity, -in_lon * sind(obliquity_deg), in_lon * cosd(obliquity_deg)
    nutation_ra = z - tand(dec) * (x * cosd(ra) + y * sind(ra))
    nutation_dec = x * sind(ra) - y * cosd(ra)
    return Equatorial(wrap360(ra + nutation_ra + shift.ra), dec + nutation_dec + shift.dec)
