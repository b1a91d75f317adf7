"""Time, the equator of date and the Sun, as the Moon and the planets need them.

It is all scalar arithmetic, since a draw may ask thousands of times.
"""

import math
from typing import NamedTuple

from ..angles import wrap360
from ..coordinates import ecliptic_to_equatorial
from ..dates import J2000
from ..vectors import Vector, unit_vector

__all__ = ["delta_t"]

AU_KM = 149_597_870.7
EARTH_RADIUS_KM = 6378.14
ABERRATION_DEG = 20.496 / 3600

# Espenak and Meeus, in centuries from the years 0 and 1000.
_DELTA_T_ANCIENT = (10583.6, -1014.41, 33.78311, -5.952053, -0.1798452, 0.022174192, 0.0090316521)
_DELTA_T_MEDIEVAL = (1574.2, -556.01, 71.23472, 0.319781, -0.8503463, -0.005050998, 0.0083572073)
SUN_ANOMALY = (357.5291092, 35999.0502909, -0.0001536)
ECCENTRICITY_FACTOR = (1.0, -0.002516, -0.0000074)


class SunOfDate(NamedTuple):
    ra: float
    dec: float
    lon: float
    distance_km: float


def polynomial(coefficients: tuple[float, ...], x: float) -> float:
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * x + coefficient
    return total


def delta_t(jd: float) -> float:
    """Return TT − UT in seconds. Since 1600 a parabola is enough for the Moon's place."""
    year = 2000 + (jd - J2000) / 365.25
    if -500 <= year < 500:
        return polynomial(_DELTA_T_ANCIENT, year / 100)
    if 500 <= year < 1600:
        return polynomial(_DELTA_T_MEDIEVAL, year / 100 - 10)
    return polynomial((-20.0, 0.0, 32.0), (year - 1820) / 100)


def centuries(jd: float) -> float:
    """Return the Julian centuries of TT since J2000, for a Julian date in UT."""
    if not -31 * 36525 <= jd - J2000 <= 10 * 36525:
        raise ValueError("give a Julian date between 1100 BC and AD 3000")
    return (jd - J2000 + delta_t(jd) / 86400) / 36525


def obliquity(t: float) -> float:
    return polynomial((84381.448, -46.815, -0.00059, 0.001813), t) / 3600


def rectangular(lon_deg: float, lat_deg: float, length: float = 1.0) -> Vector:
    return length * unit_vector(lon_deg, lat_deg)


def equatorial(lon_deg: float, lat_deg: float, t: float) -> tuple[float, float]:
    return ecliptic_to_equatorial(lon_deg, lat_deg, obliquity(t))


def sun_of_date(jd: float) -> SunOfDate:
    """Return the Sun with the slow terms that `solver.sun` leaves out, which old dates need."""
    t = centuries(jd)
    anomaly = math.radians(polynomial(SUN_ANOMALY, t))
    e = 0.016709 * polynomial(ECCENTRICITY_FACTOR, t)
    centre = 2 * e * math.sin(anomaly) + 1.25 * e * e * math.sin(2 * anomaly)
    mean_lon = polynomial((280.4662556, 36000.7698308, 0.0003033), t)
    lon = wrap360(mean_lon + math.degrees(centre) - ABERRATION_DEG)
    distance = AU_KM * (1 - e * e) / (1 + e * math.cos(anomaly + centre))
    return SunOfDate(*equatorial(lon, 0.0, t), lon, distance)
