"""Precession of the equinoxes. Ecliptic longitudes grow with time; `years` may be negative."""

from typing import NamedTuple

from .angles import cosd, require_within_90, sind, tand, wrap360
from .coordinates import Equatorial, ecliptic_to_equatorial, equatorial_to_ecliptic
from .dates import J2000
from .outcomes import Outcome
from .vectors import direction, frame_turned_about_y, frame_turned_about_z, unit_vector


class PrecessionAngles(NamedTuple):
    zeta: float
    z: float
    theta: float


def precess_linear(
    ra_deg: float, dec_deg: float, years: float, m_deg_per_year: float, n_deg_per_year: float
) -> Equatorial | Outcome:
    """Apply the annual rates of the starting place, which suits decades away from the poles.

    The rates say nothing about a star that is at a pole or is carried past one: that gives
    `Outcome.UNDEFINED`.
    """
    require_within_90(dec_deg=dec_deg)
    new_dec = dec_deg + n_deg_per_year * cosd(ra_deg) * years
    if abs(dec_deg) == 90.0 or abs(new_dec) > 90.0:
        return Outcome.UNDEFINED
    ra_rate = m_deg_per_year + n_deg_per_year * sind(ra_deg) * tand(dec_deg)
    return Equatorial(wrap360(ra_deg + ra_rate * years), new_dec)


def precess_uniform(
    ra_deg: float, dec_deg: float, years: float, obliquity_deg: float, period_years: float = 26000.0
) -> Equatorial:
    """Carry the celestial pole uniformly round a fixed ecliptic pole.

    >>> round(precess_uniform(0, 90, 13000, 23.5).dec, 6)
    43.0
    """
    lon, lat = equatorial_to_ecliptic(ra_deg, dec_deg, obliquity_deg)
    return ecliptic_to_equatorial(lon + 360.0 * years / period_years, lat, obliquity_deg)


def precession_interval(lon_then_deg: float, lon_now_deg: float, rate_deg_per_year: float) -> float:
    """Return the fewest years in which a star's ecliptic longitude grows from then to now."""
    return wrap360(lon_now_deg - lon_then_deg) / rate_deg_per_year


def precession_angles(jd: float) -> PrecessionAngles:
    """Return the IAU 1976 angles from J2000.0 to a Julian date."""
    t = (jd - J2000) / 36525.0
    return PrecessionAngles(
        t * (2306.2181 + t * (0.30188 + t * 0.017998)) / 3600,
        t * (2306.2181 + t * (1.09468 + t * 0.018203)) / 3600,
        t * (2004.3109 - t * (0.42665 + t * 0.041833)) / 3600,
    )


def precess(ra_deg: float, dec_deg: float, jd: float) -> Equatorial:
    """Carry a place from the mean equinox of J2000.0 to that of a Julian date (IAU 1976).

    >>> round(precess(152.0925, 11.967222, 2449788.5).dec, 4)
    11.9909
    """
    require_within_90(dec_deg=dec_deg)
    zeta, z, theta = precession_angles(jd)
    matrix = frame_turned_about_z(-z) @ frame_turned_about_y(theta) @ frame_turned_about_z(-zeta)
    return Equatorial(*direction(matrix @ unit_vector(ra_deg, dec_deg)))
