"""The Sun's disc setting on a slant, and the Earth's shadow overtaking a steady climb.

Needs: lat
"""

import math

from ...solver.angles import tand
from ..arguments import Arguments
from ..canvas import Canvas


def _disc(canvas: Canvas, given: Arguments, middle: complex) -> None:
    down = math.copysign(tand(min(58, max(40, abs(given["lat"])))), given["lat"]) - 1j
    canvas.line(middle - 100, middle + 100, style="medium")
    canvas.arrow(middle - 34 * down, middle + 36 * down, style="thin")
    for side, name in ((-1, "first_touch"), (1, "last_gleam")):
        centre = middle + 15 * side * down
        canvas.circle(centre, 15, "medium")
        canvas.dot(centre, radius=1.6)
        outwards = math.copysign(1, -side * down.real)
        canvas.name(name, centre + 22 * outwards + side * -3j, way=outwards)
    canvas.name("horizon", middle + 100, way=1)


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("shadow_race")
    _disc(canvas, given, 90 + 165j)
    edge = [complex(time, 90 * (time / 160) ** 2) for time in range(0, 177, 8)]
    canvas.shade([*edge, edge[-1].real])
    canvas.line(*edge, style="bold")
    canvas.line(0, 1.15 * edge[20], style="medium")
    canvas.arrow(0, 195, style="thin")
    canvas.arrow(0, 110j, style="thin")
    for point, time, height in ((edge[11], "lag", "height"), (edge[20], "flight", "ceiling")):
        canvas.line(point.real, point, point.imag * 1j, style="hidden")
        canvas.dot(point)
        canvas.label(given.own(time), point.real, way=-1j)
        canvas.label(given.own(height), point.imag * 1j, way=-1)
    canvas.name("rising_balloon", 0.62 * edge[20], way=-1 + 1j)
    canvas.name("in_shadow", 128 + 12j, way=1j)
    canvas.not_to_scale()
    return canvas
