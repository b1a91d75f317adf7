"""The Moon's shadow on sloping ground at noon, and its velocity past an observer who turns.

Needs: zenith umbra_radius north
Takes: spin passing
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension, right_angle, triangle

_HALF, _SLOPE = 28, 36


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("umbra_passage")
    level = polar(1, 90 - math.copysign(_SLOPE, given["zenith"]))
    ends = [level * side * _HALF / level.imag for side in (1, -1)]
    far = _HALF + (5 if given["umbra_radius"] > 0 else -5)
    canvas.shade([-85 + far * 1j, *ends, -85 - far * 1j])
    for side, end in zip((1j, -1j), ends, strict=True):
        canvas.line(-85 + far * side, end)
    canvas.line(-62 * level, 62 * level, style="bold")
    canvas.arrow(0, -95, style="thin")
    canvas.line(0, 76j * level, style="hidden")
    canvas.dot(0)
    canvas.corner(0, -1, 1j * level, given.own("zenith"), 38)
    dimension(canvas, 0, -1j * math.copysign(_HALF, -level.real), "")
    canvas.label(f"|{given.own('umbra_radius')}|", 0.7j * math.copysign(_HALF, level.real), way=-1)
    canvas.name("umbra_to_moon", -60 - 1j * math.copysign(far, level.real), way=-1j * level.real)
    canvas.name("zenith", 76j * level, way=1j * level.real)
    canvas.name("umbra_ground", 62 * level, way=1j)
    rise = math.copysign(44, given["north"]) * 1j
    start = 52 - rise / 2
    carried, foot = start + 42, start + 105
    canvas.arrow(start, foot + rise)
    canvas.arrow(start, carried)
    canvas.arrow(carried, foot + rise, style="bold")
    canvas.line(carried, foot, foot + rise, style="hidden")
    right_angle(canvas, foot, start, foot + rise)
    canvas.label(given.own("spin"), (start + carried) / 2, way=-rise)
    canvas.label(given.own("passing"), (carried + foot + rise) / 2, way=1 - rise / 44)
    triangle(canvas, [carried, foot, foot + rise], [given.own("north"), "", given.own("east")])
    canvas.name("umbra_shadow", (start + foot + rise) / 2, way=rise - 20)
    return canvas
