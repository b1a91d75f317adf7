"""A body on the celestial equator, seen at one moment from two places on the Earth's equator."""

from ..angles import wrap180
from ..origins import topocentric
from .searches import rising_zero

__all__ = ["equator_parallax_distance", "equator_parallax_shift"]


def equator_parallax_shift(hour_angle1_deg: float, hour_angle2_deg: float, radii: float) -> float:
    """Return the angle between the two places of a body that is `radii` Earth radii away.

    >>> round(equator_parallax_shift(-90, 90, 60), 2)
    1.91
    """
    first, second = (
        topocentric(0, hour, 0, radii).hour_angle - hour
        for hour in (hour_angle1_deg, hour_angle2_deg)
    )
    return abs(wrap180(first - second))


def equator_parallax_distance(
    hour_angle1_deg: float, hour_angle2_deg: float, shift_deg: float
) -> float:
    """Return the distance, of at least two Earth radii, that gives this shift."""

    def excess(nearness: float) -> float:
        return equator_parallax_shift(hour_angle1_deg, hour_angle2_deg, 1 / nearness) - shift_deg

    return 1 / rising_zero(excess, 0, 0.5)
