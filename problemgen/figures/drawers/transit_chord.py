"""An inner planet's motion as the Sun and an observer see it, and its track across the disc.

Needs: impact
Takes: axis lead rate chord sun_radius planet_radius
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import dimension, right_angle, triangle

_DISC, _PLANET, _CENTRE = 50, 6, 100 - 92j


def draw(given: Arguments) -> Canvas:
    canvas, before, after = Canvas("transit_chord"), 130, 130 + 30j
    canvas.line(0, 200, after, 0)
    canvas.arrow(before, after, style="bold")
    canvas.dot(0, radius=6)
    canvas.dot(200, radius=3)
    canvas.dot(before)
    canvas.corner(0, before, after, given.own("lead"), 62)
    canvas.corner(200, before, after, given.own("rate"), 30)
    axis = given.own("axis")
    dimension(canvas, -11j, before - 11j, axis, -1j)
    dimension(canvas, before - 11j, 200 - 11j, f"1 − {axis}", -1j)
    canvas.name("sun", 6j, way=1j)
    canvas.name("transit_observer", 200 + 3j, way=1 + 1j)
    side = math.copysign(1, given["impact"]) * 1j
    middle, half = _CENTRE + 29 * side, math.sqrt((_DISC + _PLANET) ** 2 - 29**2)
    canvas.circle(_CENTRE, _DISC, "medium")
    canvas.arrow(middle - half - 20, middle + half + 24)
    for end in (middle - half, middle + half):
        canvas.circle(end, _PLANET, "medium")
    canvas.line(middle, _CENTRE, middle + half)
    right_angle(canvas, middle, _CENTRE, middle + half)
    touching = f"{given.own('sun_radius')} + {given.own('planet_radius')}"
    sides = [f"{given.own('chord')}/2", touching, given.own("impact")]
    triangle(canvas, [_CENTRE, middle, middle + half], sides)
    return canvas
