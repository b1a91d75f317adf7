"""The shadow of a sphere, from its common tangents with the Sun.

Points are complex numbers. The sphere is at the origin, and its shadow lies along the real axis.
"""

import math
from typing import NamedTuple

from ..angles import atan2d, cosd, sind

__all__ = ["distance_from_umbra", "shadow_cones", "umbra_section"]


class Cones(NamedTuple):
    umbra_angle: float
    penumbra_angle: float
    umbra_length: float
    umbra_size: float
    """Negative beyond the tip."""
    penumbra_size: float


def _normal(sun_distance: float, sun_radius: float, radius: float) -> complex:
    """The unit normal of the line that touches both. A negative Sun gives the inner tangent."""
    along = (sun_radius - radius) / sun_distance
    return complex(along, math.sqrt(1 - along**2))


def _twice_angle(point: complex) -> float:
    return 2 * atan2d(point.imag, point.real)


def shadow_cones(sun_distance: float, sun_radius: float, radius: float, distance: float) -> Cones:
    """Return the full apex angles, and the arcs that the cones cut from an orbit of this radius.

    >>> round(shadow_cones(149_600_000, 695_700, 6371, 384_400).umbra_size, 2)
    1.37
    """
    outer, inner = (_normal(sun_distance, side * sun_radius, radius) for side in (1, -1))
    onto_orbit = complex(radius, -math.sqrt(distance**2 - radius**2))
    return Cones(
        -_twice_angle(-1j * outer),
        _twice_angle(-1j * inner),
        radius / outer.real,
        _twice_angle(outer * onto_orbit),
        _twice_angle(inner * onto_orbit),
    )


def umbra_section(sun_distance: float, sun_radius: float, radius: float, behind: float) -> float:
    """Return the umbra's radius in a plane this far behind the sphere: negative past the tip."""
    normal = _normal(sun_distance, sun_radius, radius)
    return (radius - normal.real * behind) / normal.imag


def distance_from_umbra(
    sun_distance: float, sun_radius: float, radius: float, size_deg: float
) -> float:
    """Return the distance at which the umbra has this angular diameter from the sphere's centre."""
    normal = _normal(sun_distance, sun_radius, radius)
    return radius / (normal.real * cosd(size_deg / 2) + normal.imag * sind(size_deg / 2))
