"""Solar time and the equation of time, which is apparent minus mean.

Times of day are angles from midnight, so noon is 180°. Longitude and zone are positive east.
"""

import math
from typing import NamedTuple

from .angles import cosd, sind, wrap180, wrap360
from .coordinates import ecliptic_to_equatorial
from .dates import J2000


class Sun(NamedTuple):
    ra: float
    dec: float
    mean_ra: float
    eot: float
    lon: float
    distance: float = 1.0
    """In astronomical units."""


def equation_of_time(true_ra_deg: float, mean_ra_deg: float) -> float:
    """Return apparent minus mean solar time from the two Suns' right ascensions.

    >>> equation_of_time(1, 359)
    -2.0
    """
    return wrap180(mean_ra_deg - true_ra_deg)


def mean_solar_time(solar_time_deg: float, eot_deg: float) -> float:
    """Return the local mean time for a sundial's reading."""
    return wrap360(solar_time_deg - eot_deg)


def clock_time(solar_time_deg: float, eot_deg: float, lon_deg: float, zone_deg: float) -> float:
    """Return the zone time for a sundial's reading."""
    return wrap360(mean_solar_time(solar_time_deg, eot_deg) - lon_deg + zone_deg)


def _sun(true_lon_deg: float, mean_lon_deg: float, obliquity_deg: float, au: float = 1.0) -> Sun:
    ra, dec = ecliptic_to_equatorial(true_lon_deg, 0.0, obliquity_deg)
    eot = equation_of_time(ra, mean_lon_deg)
    return Sun(ra, dec, wrap360(mean_lon_deg), eot, wrap360(true_lon_deg), au)


def circular_orbit_sun(days: float, obliquity_deg: float, year_days: float = 365.2422) -> Sun:
    """Return the Sun so many days after the March equinox, if the orbit were a circle."""
    lon = 360.0 * days / year_days
    return _sun(lon, lon, obliquity_deg)


def eccentric_orbit_sun(
    mean_anomaly_deg: float,
    eccentricity: float = 0.0167,
    perigee_lon_deg: float = 283.2,
    obliquity_deg: float = 23.44,
) -> Sun:
    """Return the Sun on an orbit taken to first order in its eccentricity."""
    mean_lon = perigee_lon_deg + mean_anomaly_deg
    true_lon = mean_lon + math.degrees(2 * eccentricity * sind(mean_anomaly_deg))
    return _sun(true_lon, mean_lon, obliquity_deg, 1 - eccentricity * cosd(mean_anomaly_deg))


def sun(jd: float) -> Sun:
    """Return the apparent Sun of date, good to 0.02° and 5 s of time from 1950 to 2050.

    These are the low-precision formulas of the Astronomical Almanac.

    >>> round(sun(2460848.0).dec, 1)
    23.4
    """
    days = jd - J2000
    mean_lon = 280.460 + 0.9856474 * days
    anomaly = 357.528 + 0.9856003 * days
    true_lon = mean_lon + 1.915 * sind(anomaly) + 0.020 * sind(2 * anomaly)
    distance = 1.00014 - 0.01671 * cosd(anomaly) - 0.00014 * cosd(2 * anomaly)
    return _sun(true_lon, mean_lon, 23.439 - 0.0000004 * days, distance)
