"""Two summits with the Earth's centre, and the plane triangle of three summits.

Needs: alt2 separation
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle, triangle


def draw(given: Arguments) -> Canvas:
    canvas, sea = Canvas("sightlines"), 78
    first, second = polar(sea + 20, 90), polar(sea + 72, 54)
    canvas.ellipse(0, sea, sea * 1j, math.radians(42), math.radians(104), "medium")
    canvas.line(first, 0, second)
    canvas.line(first, second, style="bold")
    canvas.line(first, first + 66, style="hidden")
    right_angle(canvas, first, 0, first + 1)
    canvas.dot(0, "O", way=-1j)
    for summit, text in ((first, "1"), (second, "2")):
        canvas.dot(summit, text, way=summit)
    canvas.corner(0, first, second, given.own("arc12"), 26)
    canvas.corner(first, first + 1, second, given.own("alt2"), 46)
    canvas.label(given.own("line12"), (first + second) / 2, way=1j)
    canvas.label(given.own("radius"), sea / 2 * 1j, way=-1)
    canvas.label(given.own("height1"), (sea + 12) * 1j, way=-1)
    canvas.label(given.own("height2"), polar(sea + 36, 54), way=1)

    one = 105 + 12j
    two, three = one + polar(100, kept_within(canvas, given["separation"], 30, 70)), one + 72
    canvas.line(one, two, three, one, style="medium")
    for summit, text in ((one, "1"), (two, "2"), (three, "3")):
        canvas.dot(summit, text, way=summit - (one + two + three) / 3)
    canvas.corner(one, two, three, given.own("separation"), 20)
    sides = [given.own(name) for name in ("distance", "line13", "line12")]
    triangle(canvas, [one, two, three], sides)
    canvas.not_to_scale()
    return canvas
