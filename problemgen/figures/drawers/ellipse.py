"""The Earth's orbit as a star sees it, and the star's parallax ellipse.

Needs: ecl_lat
"""

import math

from ...solver.angles import sind
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within


def draw(given: Arguments) -> Canvas:
    canvas, wide, centre = Canvas("ellipse"), 46, 150 + 35j
    lat = abs(kept_within(canvas, given["ecl_lat"], 18, 90))
    star, tall, minor = polar(100, lat), wide * sind(lat), given.symbol("semi_minor", "b")
    canvas.line(-34, 34, style="bold")
    canvas.line(-34, star, 34)
    canvas.line(0, star, style="hidden")
    canvas.dot(0, radius=3.5)
    canvas.dot(star)
    canvas.angle(0, 17, 0, lat, f"|{given.symbol('ecl_lat', 'β')}|")
    canvas.corner(star, -34, 0, minor, 44)
    canvas.name("orbit_edge_on", -4j, way=-1j)
    canvas.name("star", star, way=1j)
    canvas.ellipse(centre, wide, tall * 1j, 0, math.tau, "medium")
    canvas.line(centre + wide, centre, centre + tall * 1j, style="bold")
    canvas.label(given.symbol("semi_major", "a"), centre + wide / 2, way=-1j)
    canvas.label(minor, centre + tall * 0.5j, way=-1)
    return canvas
