"""The triangles of an ambiguous case. If there are none, a graph shows the part that cannot fit.

Needs: b c A
Takes: a B
"""

from contextlib import suppress

from ..arguments import Arguments, NothingToDraw
from ..canvas import Canvas
from ..sphere import apart, moved, towards
from ..vectors import unit_vector
from . import triangle


def draw(given: Arguments) -> Canvas:
    with suppress(NothingToDraw):
        return triangle.draw(given)
    has_two_sides = given.get("b") is not None
    side, angle, wanted = ("b", "A", "a") if has_two_sides else ("a", "B", "A")
    canvas = Canvas("no_side" if has_two_sides else "no_angle")
    corner = unit_vector(0, 0)
    apex = moved(corner, unit_vector(90, given[angle]), given[side])

    def found(c: float) -> float:
        third = unit_vector(c, 0)
        if has_two_sides:
            return apart(third, apex)
        return apart(towards(third, corner), towards(third, apex))

    def at(c: float, value: float) -> complex:
        return complex(c, 0.7 * value)

    canvas.line(at(0, 180), 0, at(180, 0))
    for mark in (0, 90, 180):
        for point, way in ((at(mark, 0), -1j), (at(0, mark), -1)):
            canvas.line(point, point + 3 * way)
            canvas.label(f"{mark}°", point + 3 * way, way=way, size=9.5)
    canvas.line(*(at(c, found(c)) for c in range(1, 180, 2)), style="bold")
    canvas.line(at(0, given[wanted]), at(180, given[wanted]), style="dotted")
    canvas.label(f"{{{wanted}}}", at(180, given[wanted]), way=1)
    canvas.label("{c}", at(135, 0), way=-1j)
    return canvas
