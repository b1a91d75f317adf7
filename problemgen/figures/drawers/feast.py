"""The solstice sliding west from a star, and the arc that the Sun covers between the two.

Needs: slide
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within


def draw(given: Arguments) -> Canvas:
    canvas, radius = Canvas("feast"), 105
    half = kept_within(canvas, given["slide"], 40, 90) / 2
    star, solstice = polar(radius, 90 + half), polar(radius, 90 - half)
    canvas.ellipse(0, radius, radius * 1j, math.radians(25), math.radians(155), "medium")
    canvas.line(star, 0, solstice)
    canvas.dot(0, radius=3)
    canvas.name("earth", 0, way=-1j)
    for point, key in ((star, "feast_star"), (solstice, "solstice_now")):
        canvas.dot(point, radius=3)
        canvas.name(key, point, way=point.real + 20j)
    canvas.corner(0, star, solstice, given.own("slide"), 26)
    canvas.angle(0, radius - 16, 90 - half, 2 * half, given.own("offset"), arrow=True)
    canvas.angle(0, radius + 14, 90 + half, -2 * half, given.own("years"), arrow=True)
    canvas.name_line("ecliptic", [polar(radius, 145)])
    return canvas
