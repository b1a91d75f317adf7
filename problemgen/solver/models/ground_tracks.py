"""Where a satellite is overhead. Its `shift` is how far the planet turns under it in one orbit."""

import math

from ..angles import atan2d, cosd, sind, wrap180
from ..great_circles import Place

__all__ = ["arc_from_node", "ground_point"]


def ground_point(
    inclination_deg: float,
    shift_deg: float,
    from_node_deg: float,
    eccentricity: float = 0.0,
    perigee_deg: float = 0.0,
) -> Place:
    """Return the place under a satellite, with longitude east of its first northward crossing.

    `from_node_deg` is the angle that it has gone round since then, and may be many turns. The
    perigee is counted in the same way.

    >>> [round(part, 6) for part in ground_point(100, 24, 90)]
    [80.0, -96.0]
    """
    x, y = cosd(from_node_deg), sind(from_node_deg) * cosd(inclination_deg)
    lat = atan2d(sind(from_node_deg) * sind(inclination_deg), math.hypot(x, y))
    start, now = (_mean_anomaly(each - perigee_deg, eccentricity) for each in (0, from_node_deg))
    return Place(wrap180(lat), wrap180(atan2d(y, x) - shift_deg * (now - start) / 360))


def arc_from_node(inclination_deg: float, lat_deg: float) -> float:
    """Return the arc of the orbit from its northward crossing to a latitude, while northbound."""
    room = sind(inclination_deg + lat_deg) * sind(inclination_deg - lat_deg)
    if room < -1e-12:
        raise ValueError("the orbit does not reach that latitude")
    return atan2d(sind(lat_deg), math.sqrt(max(0.0, room)))


def _mean_anomaly(true_deg: float, eccentricity: float) -> float:
    """Not wrapped, so that it counts whole orbits too."""
    beta = eccentricity / (1 + math.sqrt(1 - eccentricity**2))
    lag = math.atan(beta * sind(true_deg) / (1 + beta * cosd(true_deg)))
    eccentric = true_deg - 2 * math.degrees(lag)
    return eccentric - math.degrees(eccentricity * sind(eccentric))
