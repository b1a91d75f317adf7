"""A moon at an end of its orbit's minor axis, where the two foci look furthest apart.

Needs: eccentricity
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import kept_within, right_angle

_AXIS = 96


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("libration")
    focus = _AXIS * kept_within(canvas, given["eccentricity"], 0.45, 0.7)
    moon = 1j * math.sqrt(_AXIS**2 - focus**2)
    canvas.ellipse(0, _AXIS, moon, -0.3, math.pi + 0.3, "thin")
    canvas.line(-_AXIS, _AXIS, style="faint")
    canvas.shade_triangle([-focus, moon, focus])
    canvas.line(-focus, moon, focus, style="medium")
    canvas.line(0, moon, style="hidden")
    right_angle(canvas, 0, focus, moon)
    canvas.circle(moon, 9, "medium")
    canvas.dot(moon + 9 * (-focus - moon) / _AXIS)
    canvas.dot(focus, radius=4.5)
    canvas.dot(-focus, radius=1.6)
    canvas.corner(moon, 0, focus, f"{given.own('lon_swing')}/2", 40)
    canvas.label("1", (moon + focus) / 2, way=1 + 1j)
    canvas.label(given.own("eccentricity"), focus / 2, way=-1j)
    canvas.name("host_planet", focus - 4j, way=-1j)
    canvas.name("empty_focus", -focus, way=-1j)
    return canvas
