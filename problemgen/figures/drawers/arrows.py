"""A small shift on the sky.

Needs: east north
Takes: total angle
"""

import math

from ...solver import wrap360
from ...solver.angles import atan2d, cosd, sind
from ..arguments import Arguments, NothingToDraw
from ..canvas import Canvas, angle_of
from ..shapes import kept_within, triangle


def shift_on_sky(canvas: Canvas, given: Arguments, start: complex, length: float) -> None:
    """North is up and east is to the left."""
    east, north = given["east"], given["north"]
    if not (east or north):
        raise NothingToDraw
    slope = kept_within(canvas, atan2d(abs(north), abs(east)), 16, 74)
    tip = length * complex(-math.copysign(cosd(slope), east), math.copysign(sind(slope), north))
    for end, letter in ((max(tip.imag + 15, 35) * 1j, "N"), (min(tip.real - 15, -35), "E")):
        canvas.line(start, start + end, style="faint")
        canvas.label(letter, start + end, way=end, size=10)
    canvas.dot(start, radius=3)
    canvas.arrow(start, start + tip, style="bold")
    canvas.arrow(start, start + tip.real)
    canvas.arrow(start + tip.real, start + tip)
    sides = [given.symbol("north", "y"), given.own("total"), given.symbol("east", "x")]
    triangle(canvas, [start, start + tip.real, start + tip], sides)
    if given.get("angle") is not None:
        sweep = wrap360(angle_of(tip) - 90)
        canvas.angle(start, 20, 90, sweep, given.symbol("angle", "θ"), arrow=True)


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("arrows")
    shift_on_sky(canvas, given, 0, 100)
    return canvas
