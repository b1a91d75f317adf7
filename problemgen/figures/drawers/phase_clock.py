"""The Moon's angle east of the Sun, which is also the Sun's hour angle at the Moon's transit.

Needs: elongation
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import ray


def draw(given: Arguments) -> Canvas:
    canvas, elongation = Canvas("phase_clock"), given["elongation"]
    moon = polar(66, elongation)
    canvas.circle(0, 66, "faint")
    for centre, radius in ((0j, 15), (moon, 9)):
        canvas.shade([centre + polar(radius, turn) for turn in range(90, 271, 20)])
        canvas.circle(centre, radius, "medium")
    ray(canvas, 0, 66, 36)
    canvas.line(0, moon * 57 / 66)
    canvas.dot(polar(15, elongation))
    canvas.angle(0, 30, 0, elongation, given.own("elongation"), arrow=True)
    canvas.head(polar(66, elongation + 24), polar(1, elongation + 112))
    canvas.name("moon", moon * 75 / 66, way=moon)
    canvas.name("sun", 108 + 5j, way=1j)
    return canvas
