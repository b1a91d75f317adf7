"""The dip of the horizon.

Takes: dip height radius
"""

import math

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import right_angle


def line_of_sight(canvas: Canvas, given: Arguments, centre: complex, radius: float) -> None:
    eye, horizon = centre + radius / cosd(38) * 1j, centre + polar(radius, 52)
    foot, dip = centre + radius * 1j, given.symbol("dip", "D")
    canvas.shade([centre, *(centre + polar(radius, turn) for turn in range(32, 121, 8))])
    canvas.ellipse(centre, radius, radius * 1j, math.radians(32), math.radians(120), "medium")
    canvas.line(foot, centre, horizon)
    canvas.line(foot, eye, style="bold")
    canvas.line(eye - 30, eye + radius, style="hidden")
    canvas.arrow(eye, eye + (horizon - eye) * 1.5)
    right_angle(canvas, horizon, eye, centre)
    canvas.dot(eye)
    canvas.corner(eye, eye + 1, horizon, dip, 30)
    canvas.corner(centre, eye, horizon, dip, 26)
    canvas.label(given.symbol("height", "y"), (eye + foot) / 2, way=-1)
    for end, way in ((foot, -1), (horizon, 1)):
        canvas.label(given.symbol("radius", "R"), (centre + end) / 2, way=way)
    canvas.name("level", eye + radius * 0.8, way=1j)


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("dip")
    line_of_sight(canvas, given, 0, 120)
    return canvas
