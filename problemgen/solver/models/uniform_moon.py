"""A Moon and a Sun that move evenly along the equator, followed from a new Moon."""

from ..angles import cosd
from .searches import rising_zero

__all__ = ["uniform_moon_age", "uniform_moon_delay", "uniform_moon_elongation"]


def uniform_moon_age(elongation_deg: float, month_days: float, year_days: float) -> float:
    """Return the days that the Moon takes to get this far east of the Sun.

    >>> round(uniform_moon_age(360, 27.3217, 365.2422), 2)
    29.53
    """
    if not 0 < month_days < year_days:
        raise ValueError("the month must be shorter than the year")

    def lead(days: float) -> float:
        return 360 * days / month_days - 360 * days / year_days - elongation_deg

    latest = month_days
    while lead(latest) < 0:
        latest *= 2
    return rising_zero(lead, 0, latest) if elongation_deg else 0.0


def uniform_moon_delay(month_days: float, year_days: float) -> float:
    """Return by how much the time between two transits exceeds a solar day of 360°."""
    spin, orbit = 360 + 360 / year_days, 360 / month_days
    if orbit >= spin:
        raise ValueError("the meridian never catches up with so quick a moon")

    def hour_angle(delay_deg: float) -> float:
        days = 1 + delay_deg / 360
        return spin * days - orbit * days - 360

    latest = 15.0
    while hour_angle(latest) < 0:
        latest *= 2
    return rising_zero(hour_angle, 0, latest)


def uniform_moon_elongation(terminator_x: float, lit_side: str) -> float:
    """Return the elongation, from where the terminator cuts the disc's east-west diameter.

    `terminator_x` is in disc radii, positive to the west, and `lit_side` is "east" or "west".
    """
    # The terminator crosses the disc from west to east, once waxing and once waning.
    crossed = rising_zero(lambda angle: terminator_x - cosd(angle), 0, 180)
    return crossed if lit_side == "west" else 180 + crossed
