"""A feast held when a uniform Sun passes a star. Years are in days, and rates in degrees a year."""

from ..dates import calendar_date, julian_date

__all__ = ["feast_days_later", "feast_drift_days"]


def feast_drift_days(rate_deg_per_year: float, sidereal_year: float) -> float:
    """Return the sidereal year less the time that the Sun takes from a solstice to the next."""
    return sidereal_year - sidereal_year * (360 - rate_deg_per_year) / 360


def feast_days_later(jd: float, count: float, sidereal_year: float) -> float:
    """Return how many days later in the calendar a feast at `jd` falls, `count` years on."""
    year, month, day = calendar_date(jd)
    return (jd + count * sidereal_year - julian_date(year + int(count), month, day)) // 1
