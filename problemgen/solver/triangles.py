"""Spherical triangles. Side a faces angle A, and every part lies strictly between 0° and 180°."""

import math
from typing import NamedTuple

from .angles import ROUNDING_NOISE_DEG, atan2d, cosd, sind, tand
from .outcomes import Outcome


class Triangle(NamedTuple):
    a: float
    b: float
    c: float
    A: float
    B: float
    C: float


def _possible(*parts_deg: float) -> bool:
    return all(0.0 < part < 180.0 for part in parts_deg)


def triangle_sas(b_deg: float, c_deg: float, A_deg: float) -> Triangle | Outcome:
    """Solve from two sides and the angle between them.

    >>> round(triangle_sas(40, 50, 75).a, 3)
    51.695
    """
    if not _possible(b_deg, c_deg, A_deg):
        return Outcome.NO_TRIANGLE
    # The half-angle analogies keep their digits for tiny and for nearly antipodal sides.
    half_sum, half_gap = (b_deg + c_deg) / 2, (b_deg - c_deg) / 2
    sin_half, cos_half = sind(A_deg / 2), cosd(A_deg / 2)
    gap = (cos_half * sind(half_gap), sin_half * sind(half_sum))
    total = (cos_half * cosd(half_gap), sin_half * cosd(half_sum))
    a_deg = 2 * atan2d(math.hypot(*gap), math.hypot(*total))
    mean, offset = atan2d(*total), atan2d(*gap)
    return Triangle(a_deg, b_deg, c_deg, A_deg, mean + offset, mean - offset)


def triangle_sss(a_deg: float, b_deg: float, c_deg: float) -> Triangle | Outcome:
    """Solve from three sides.

    >>> print(triangle_sss(10, 20, 100))
    no such triangle
    """
    if not _possible(a_deg, b_deg, c_deg):
        return Outcome.NO_TRIANGLE
    perimeter = a_deg + b_deg + c_deg
    spare = [math.fsum([a_deg, b_deg, c_deg, -2 * side]) for side in (a_deg, b_deg, c_deg)]
    if min(*spare, 360.0 - perimeter) <= perimeter * 1e-15:
        return Outcome.NO_TRIANGLE
    sines = [sind(part / 2) for part in spare]
    tan_inradius = math.sqrt(math.prod(sines) / sind(perimeter / 2))
    return Triangle(a_deg, b_deg, c_deg, *(2 * atan2d(tan_inradius, sine) for sine in sines))


def triangle_ssa(a_deg: float, b_deg: float, A_deg: float) -> tuple[Triangle, ...] | Outcome:
    """Solve from two sides and the angle opposite the first: no, one or two triangles.

    They come in order of B. With all three parts 90° any side c fits, and the result is
    `Outcome.UNDEFINED`.

    >>> [round(triangle.B, 1) for triangle in triangle_ssa(40, 50, 35)]
    [43.1, 136.9]
    """
    if not _possible(a_deg, b_deg, A_deg):
        return ()
    if a_deg == b_deg == A_deg == 90.0:
        return Outcome.UNDEFINED
    # Drop a perpendicular from C: B lies an equal arc to either side of its foot.
    sin_a, sin_height = sind(a_deg), sind(b_deg) * sind(A_deg)
    clearance = sin_a - sin_height
    if abs(clearance) <= 1e-15 * sin_a:
        clearance = 0.0
    if clearance < 0.0:
        return ()
    foot = atan2d(sind(b_deg) * cosd(A_deg), cosd(b_deg))
    reach = atan2d(math.sqrt(clearance * (sin_a + sin_height)), cosd(a_deg))
    sides = [(foot + reach) % 360.0] + ([(foot - reach) % 360.0] if clearance else [])
    # With a = b one root is c = 0°, and with a + b = 180° one is c = 180°: neither is a triangle.
    if a_deg == b_deg:
        sides = [(2 * foot) % 360.0]
    elif abs(a_deg + b_deg - 180.0) <= ROUNDING_NOISE_DEG:
        sides = [(2 * foot + 180.0) % 360.0]
    solved = (triangle_sas(b_deg, c_deg, A_deg) for c_deg in sides)
    found = (each._replace(a=a_deg) for each in solved if isinstance(each, Triangle))
    return tuple(sorted(found, key=lambda triangle: triangle.B))


def _polar(triangle: Triangle) -> Triangle:
    """Each side of the polar triangle is 180° less an angle of this one, and the reverse."""
    return Triangle(*(180.0 - part for part in (*triangle[3:], *triangle[:3])))


def triangle_asa(B_deg: float, a_deg: float, C_deg: float) -> Triangle | Outcome:
    """Solve from a side and the angles at its ends.

    >>> round(triangle_asa(65, 30, 40).A, 3)
    79.585
    """
    polar = triangle_sas(180.0 - B_deg, 180.0 - C_deg, 180.0 - a_deg)
    return polar if isinstance(polar, Outcome) else _polar(polar)


def triangle_aaa(A_deg: float, B_deg: float, C_deg: float) -> Triangle | Outcome:
    """Solve from three angles."""
    polar = triangle_sss(180.0 - A_deg, 180.0 - B_deg, 180.0 - C_deg)
    return polar if isinstance(polar, Outcome) else _polar(polar)


def triangle_aas(A_deg: float, B_deg: float, a_deg: float) -> tuple[Triangle, ...] | Outcome:
    """Solve from two angles and the side opposite the first: no, one or two, in order of b."""
    polar = triangle_ssa(180.0 - A_deg, 180.0 - B_deg, 180.0 - a_deg)
    return polar if isinstance(polar, Outcome) else tuple(map(_polar, reversed(polar)))


def spherical_excess(a_deg: float, b_deg: float, c_deg: float) -> float | Outcome:
    """Return by how much a triangle's angles exceed 180°, from its sides.

    >>> round(spherical_excess(90, 90, 90), 6)
    90.0
    """
    if isinstance(triangle_sss(a_deg, b_deg, c_deg), Outcome):
        return Outcome.NO_TRIANGLE
    # L'Huilier's form keeps its digits for a tiny triangle.
    half = (a_deg + b_deg + c_deg) / 2
    product = math.prod(tand((half - side) / 2) for side in (0.0, a_deg, b_deg, c_deg))
    return 4 * atan2d(math.sqrt(product), 1.0)
