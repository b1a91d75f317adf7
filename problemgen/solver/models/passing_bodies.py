"""A body that passes in front of the Sun or a star, with every orbit in one plane.

Points are complex numbers in au. The Sun is at 0, and the Earth at 1 moves anticlockwise.
"""

import cmath
import math
from typing import NamedTuple

from ..angles import atan2d, cosd, sind

__all__ = [
    "distance_at_elongation",
    "occultation_shadow",
    "speed_from_areas",
    "transit_contacts",
    "transit_parallax",
    "transit_rate",
]


class Occultation(NamedTuple):
    elongation: float
    phase_angle: float
    shadow_speed: float


def transit_rate(axis: float, period: float, year: float) -> float:
    """Return an inner planet's westward motion against the Sun, in degrees per unit of `period`.

    >>> round(transit_rate(0.7233, 224.7, 365.25), 2)
    1.61
    """
    earth_velocity, velocity = 360j / year, 360j * axis / period
    sun_turning = (-earth_velocity / -1).imag
    return sun_turning - ((velocity - earth_velocity) / (axis - 1)).imag


def transit_contacts(sun_radius: float, planet_radius: float, impact: float) -> float:
    """Return the length of a straight track from first contact to last, on a flat sky."""
    touching = sun_radius + planet_radius
    return 2 * cmath.rect(touching, math.asin(max(-1, min(1, impact / touching)))).real


def transit_parallax(axis: float, baseline: float) -> float:
    """Return how far a short baseline, in au, moves the planet's track across the Sun."""
    # The lines of sight cross at the planet, and mark the Sun's disc this far apart.
    return math.degrees(baseline * axis / (1 - axis))


def distance_at_elongation(helio_distance: float, elongation: float) -> float:
    """Return how far a body beyond the Earth's orbit is from the Earth."""
    return cosd(elongation) + math.sqrt(helio_distance**2 - sind(elongation) ** 2)


def speed_from_areas(helio_distance: float, axis: float, earth_speed: float) -> float:
    """Return the speed at this distance, by Kepler's second and third laws.

    It is the same on all orbits of one `axis`, so take the one that has an apse there.
    `earth_speed` is the speed in a circle of unit radius.
    """
    minor_axis = math.sqrt(helio_distance * (2 * axis - helio_distance))
    area_in_a_year = axis * minor_axis / math.sqrt(axis**3)
    return earth_speed * area_in_a_year / helio_distance


def occultation_shadow(
    helio_distance: float, distance: float, speed: float, earth_speed: float
) -> Occultation:
    """Return the triangle's angles, and the speed of a star's shadow past the Earth's centre.

    Each velocity is prograde, and square to its own radius.

    >>> [round(part) for part in occultation_shadow(3, 2, 17, 30)]
    [180, 0, 13]
    """
    x = (1 + helio_distance**2 - distance**2) / 2
    body = complex(x, math.sqrt(max(0, helio_distance**2 - x**2)))
    sight = (body - 1) / abs(body - 1)
    relative = 1j * speed * body / abs(body) - 1j * earth_speed
    at_body = sight / body
    return Occultation(
        atan2d(sight.imag, -sight.real),
        atan2d(abs(at_body.imag), at_body.real),
        abs((relative / sight).imag),
    )
