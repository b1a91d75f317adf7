"""Two meteor trails, and the triangle of their starts and the radiant.

Needs: ra1 dec1 ra2 dec2 ra dec
"""

import math

from ...solver.angles import atan2d, cosd, sind
from ..arguments import Arguments
from ..canvas import Canvas
from ..pairs import axis_of, place
from ..sphere import Sphere, apart, moved, towards, unit
from ..vectors import Array
from ..viewpoint import open_view


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("radiant")
    source, first, second = (place(given, f"dec{n}", f"ra{n}") for n in ("", 1, 2))
    ahead, axis = towards(first, second), axis_of(first, second)
    angle = atan2d(float(source @ axis), float(source @ ahead))

    def corners(base: float, back: float, angle: float) -> list[Array]:
        way = ahead * cosd(angle) + axis * sind(angle)
        return [moved(first, way, back), first, moved(first, ahead, base)]

    true = apart(first, second), apart(first, source), angle
    roomy = 48, 48, math.copysign(min(100, max(55, abs(angle))), angle)
    values, view = open_view(canvas, corners, true, roomy)
    sphere, (source, _, second) = Sphere(canvas, view), corners(*values)
    middle = unit(source + first + second)
    sphere.point(source, "R", middle)
    for start, other, text in ((first, second, "1"), (second, first, "2")):
        sphere.point(start, text, other)
        sphere.circle(axis_of(source, start), None, "faint")
        sphere.measure(start, axis_of(source, start), 20, "", "medium")
        corner = given.own(f"corner{text}")
        sphere.corner(start, source, other, corner and f"|{corner}|")
    sphere.triangle([source, first, second], [given.own("separation"), "", given.own("back")])
    return canvas
