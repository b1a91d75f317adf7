"""The Sun's path through two altitudes near the horizon. With `dip`, also the line of sight.

Needs: lat
Takes: high low first second gap rising dip
"""

import math

from ...solver.angles import tand
from ..arguments import Arguments
from ..canvas import Canvas
from .dip import line_of_sight


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("rising" if given.raw("rising") else "setting")
    # Facing the Sun, its path leans towards the equator: to the left at a northern sunset.
    lean = tand(min(58, abs(given["lat"]))) * math.copysign(1, given["lat"])
    down = (-lean if given.raw("rising") else lean) - 1j
    first, second = -20 * down, 20 * down
    ends = (-36 * down, 36 * down)
    canvas.arrow(*(ends[::-1] if given.raw("rising") else ends), style="thin")
    canvas.line(first, second, style="bold")
    for point, level, turn in ((first, "high", "first"), (second, "low", "second")):
        canvas.line(point.imag * 1j - 80, point.imag * 1j + 80, style="medium")
        canvas.dot(point, radius=4)
        canvas.label(given.label(level), point.imag * 1j + 80, way=1)
        canvas.label(given.label(turn), point, way=point.imag * 1j - point.real)
    canvas.label(given.label("gap"), 0, way=down * 1j)
    if "dip" in given:
        line_of_sight(canvas, given, -25 + 52j, 88)
        canvas.note("dip_above")
    canvas.not_to_scale()
    return canvas
