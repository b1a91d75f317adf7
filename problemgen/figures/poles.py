"""The triangle of the celestial pole, another pole and a star."""

import math
from collections.abc import Sequence

from ..solver import wrap180
from .canvas import Canvas
from .sphere import UP, Sphere, unit
from .vectors import Array, direction, frame_turned_about_x, unit_vector
from .viewpoint import open_view

EQUINOX = unit_vector(0, 0)


def ecliptic_pole(obliquity: float) -> Array:
    pole: Array = UP @ frame_turned_about_x(obliquity)
    return pole


def two_poles(
    canvas: Canvas,
    pole: Array,
    ra: float,
    dec: float,
    names: Sequence[str],
    sides: Sequence[str],
    angles: Sequence[str],
) -> tuple[Sphere, Array]:
    """Return the sphere and the star. `names` and `sides` go star, other pole, P.

    `angles` are those at the other pole and at P.
    """
    pole_ra = direction(pole)[0]
    turn = wrap180(ra - pole_ra)

    def corners(turn: float, dec: float) -> list[Array]:
        return [unit_vector(pole_ra + turn, dec), pole, UP]

    roomy = math.copysign(min(95, max(75, abs(turn))), turn), min(30, max(-5, dec))
    values, view = open_view(canvas, corners, (turn, dec), roomy, [UP, pole])
    sphere, points = Sphere(canvas, view), corners(*values)
    for point, text in zip(points, names, strict=True):
        sphere.point(point, text, unit(points[0] + pole + UP))
    sphere.triangle(points, sides)
    for at, other, text in zip((pole, UP), (UP, pole), angles, strict=False):
        if text:
            sphere.corner(at, other, points[0], text)
    return sphere, points[0]


def carry_pole(sphere: Sphere, pole: Array, turn: float) -> Array:
    """The celestial pole goes clockwise round the ecliptic's, seen from outside."""
    sphere.circle(pole, UP, "dotted")
    then = sphere.turn(UP, pole, -turn, "medium")[-1]
    sphere.point(then, "P′", pole)
    return then
