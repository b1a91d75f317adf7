"""Julian dates and the civil calendar: Julian up to 4 October 1582, Gregorian from the 15th.

Years are astronomical, so 1 BC is year 0. The standard library has neither such years nor the
Julian calendar.
"""

import math
from typing import NamedTuple

J2000 = 2451545.0
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")

_MJD_ZERO = 2400000.5
_FIRST_GREGORIAN_DAY = 2299161
# Day numbers of 1 March in year 0. Counting years from March puts the leap day last.
_JULIAN_ORIGIN, _GREGORIAN_ORIGIN = 1721118, 1721120


class CalendarDate(NamedTuple):
    year: int
    month: int
    day: int


def julian_date(year: int, month: int, day: int, ut_deg: float = 0.0) -> float:
    """Return the Julian date of a civil date and a universal time (noon is 180°).

    >>> julian_date(1990, 1, 1, 180)
    2447893.0
    """
    years, months = divmod(12 * year + month - 3, 12)
    days = 365 * years + years // 4 + (153 * months + 2) // 5 + day - 1
    if (year, month, day) >= (1582, 10, 15):
        midnight = days - years // 100 + years // 400 + _GREGORIAN_ORIGIN - 0.5
    else:
        midnight = days + _JULIAN_ORIGIN - 0.5
    if calendar_date(midnight) != (year, month, day):
        raise ValueError(f"The calendar has no day {day} in month {month} of the year {year}.")
    return midnight + ut_deg / 360.0


def calendar_date(jd: float) -> CalendarDate:
    """Return the civil date, in UT, on which a Julian date falls.

    >>> calendar_date(2299160.4)
    CalendarDate(year=1582, month=10, day=4)
    """
    number = math.floor(jd + 0.5)
    if number >= _FIRST_GREGORIAN_DAY:
        centuries, quarter_days = divmod(4 * (number - _GREGORIAN_ORIGIN) + 3, 146097)
        days = quarter_days // 4
    else:
        centuries, days = 0, number - _JULIAN_ORIGIN
    years, quarter_days = divmod(4 * days + 3, 1461)
    months, fifth_days = divmod(5 * (quarter_days // 4) + 2, 153)
    carry, month = divmod(months + 2, 12)
    return CalendarDate(100 * centuries + years + carry, month + 1, fifth_days // 5 + 1)


def start_of_day(jd: float) -> float:
    """Return the Julian date of 0h UT on the same civil date."""
    return math.floor(jd + 0.5) - 0.5


def universal_time(jd: float) -> float:
    """Return the time of day in UT, as an angle from midnight."""
    return 360.0 * (jd - start_of_day(jd))


def modified_julian_date(jd: float) -> float:
    """Return the days since 0h UT on 17 November 1858."""
    return jd - _MJD_ZERO


def weekday(jd: float) -> str:
    """Return the English name of the day of the week, in UT."""
    return WEEKDAYS[math.floor(jd + 0.5) % 7]


def next_recurrence(epoch_jd: float, period_days: float, from_jd: float) -> float:
    """Return the first Julian date, not before `from_jd`, of a strictly periodic event."""
    if not period_days > 0:
        raise ValueError(f"period_days is {period_days}; it must be greater than 0.")
    wait = (epoch_jd - from_jd) % period_days
    # An event at from_jd itself must not be put off a whole period by rounding.
    return from_jd if period_days - wait < 1e-8 else from_jd + wait
