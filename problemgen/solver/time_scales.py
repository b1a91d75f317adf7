"""Sidereal and atomic time. Times of day are angles, as everywhere in the solver."""

from .angles import wrap360
from .dates import J2000
from .outcomes import Outcome

_SECOND_DEG = 1 / 240


def greenwich_sidereal_time(midnight_jd: float, ut_deg: float = 0.0) -> float:
    """Return mean sidereal time (IAU 1982) for the Julian date of 0h UT and a time of day.

    >>> round(greenwich_sidereal_time(2451544.5) / 15, 5)
    6.66452
    """
    t = (midnight_jd - J2000 + ut_deg / 360.0) / 36525.0
    seconds = 24110.54841 + t * (8640184.812866 + t * (0.093104 - t * 6.2e-6))
    return wrap360(seconds * _SECOND_DEG + ut_deg)


def terrestrial_time(utc_deg: float, tai_minus_utc_deg: float) -> float:
    """Return the time of day in TT, which is 32.184 s ahead of TAI."""
    return wrap360(utc_deg + tai_minus_utc_deg + 32.184 * _SECOND_DEG)


def solar_day(spin: float, year: float) -> float | Outcome:
    """Return a planet's mean solar day from its sidereal one, which is negative if retrograde.

    A planet that keeps one face to its star gives `Outcome.NEVER`.

    >>> round(solar_day(-243.02, 224.70), 1)
    116.8
    """
    return Outcome.NEVER if spin == year else abs(spin * year / (year - spin))
