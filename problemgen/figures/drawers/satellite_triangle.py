"""The triangle of the Earth's centre, a station and a satellite, and the edge of its view.

Needs: gap reach
Takes: alt zenith distance
"""

import math

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import right_angle, triangle

_RADIUS = 78


def draw(given: Arguments) -> Canvas:
    canvas, reach = Canvas("satellite_triangle"), 63
    gap = min(34, max(22, reach * given["gap"] / (given["reach"] or 1)))
    satellite, station, edge = _RADIUS / cosd(reach), polar(_RADIUS, gap), polar(_RADIUS, -reach)
    canvas.ellipse(0, _RADIUS, _RADIUS * 1j, math.radians(-80), math.radians(75), "medium")
    canvas.line(0, station, satellite, 0, style="medium")
    canvas.line(0, edge, satellite)
    right_angle(canvas, edge, 0, satellite)
    canvas.dot(station)
    canvas.dot(satellite)
    canvas.corner(0, satellite, station, given.own("gap"), 28)
    canvas.corner(0, satellite, edge, given.own("reach"), 18)
    if given.own("zenith"):
        canvas.line(station, station * 1.6, style="hidden")
        canvas.corner(station, station * 2, satellite, given.own("zenith"), 22)
        canvas.name("zenith", station * 1.6, way=station)
    else:
        canvas.line(station * (1 + 0.5j), station * (1 - 0.5j), style="hidden")
        canvas.corner(station, station * (1 - 1j), satellite, given.own("alt"), 24)
        canvas.name("horizon", station * (1 + 0.5j), way=station)
    triangle(canvas, [0, station, satellite], ["", "", "1"])
    canvas.label(given.own("distance"), satellite * 0.62, way=-1j)
    canvas.label("1", edge / 2, way=-1)
    canvas.name("the_satellite", satellite, way=1j)
    return canvas
