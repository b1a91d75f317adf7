"""The Sun, the Earth and an asteroid in front of a star, with both orbital velocities.

Needs: elongation
Takes: phase_angle helio_distance distance speed earth_speed
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle, triangle


def draw(given: Arguments) -> Canvas:
    canvas, body = Canvas("occultation"), 135 + 0j
    canvas.not_to_scale()
    sun = polar(72, -kept_within(canvas, given["elongation"], 55, 125))
    canvas.line(sun, 0, body, sun, style="medium")
    canvas.arrow(body, body + 62, style="thin")
    for point, length, name in ((0j, 56, "earth_speed"), (body, 42, "speed")):
        tip = point + length * 1j * (point - sun) / abs(point - sun)
        canvas.arrow(point, tip, style="bold")
        canvas.line(point, point + 1j * tip.imag, tip, style="hidden")
        right_angle(canvas, point, sun, tip)
        canvas.label(given.own(name), tip, way=tip - point)
        canvas.dot(point, radius=3)
    canvas.dot(sun, radius=5)
    canvas.corner(0, sun, body, given.own("elongation"), 18)
    canvas.corner(body, 0, sun, given.own("phase_angle"), 42)
    triangle(canvas, [sun, 0, body], [given.own("distance"), given.own("helio_distance"), "1 au"])
    canvas.name("sun", sun - 4j, way=-1j)
    canvas.name("earth", 3j, way=complex(math.copysign(1, sun.real), 1))
    canvas.name("body", body - 4j, way=0.3 - 1j)
    canvas.name("occulted_star", body + 45, way=1j)
    return canvas
