"""A route that touches, at its vertex, the parallel beyond which a star never rises.

Needs: lat1 vertex_lat bearing arc
"""

import math

from ...solver import destination
from ...solver.angles import atan2d, cosd, sind
from ..arguments import Arguments
from ..canvas import Canvas
from ..pairs import mark_bearing
from ..sphere import UP, Sphere, unit
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    canvas, lat, bearing = Canvas("grazing_route"), given["lat1"], given["bearing"]
    side = math.copysign(1, given["vertex_lat"])
    to_vertex = atan2d(side * cosd(lat) * cosd(bearing), side * sind(lat))
    start, top, middle, end = (
        unit_vector(*destination(lat, 0, bearing, arc)[::-1])
        for arc in (0, to_vertex, given["arc"] / 2, given["arc"])
    )
    pole = side * UP
    sphere = Sphere(canvas, unit(middle + 0.5 * start + 0.3 * pole))
    for point, text in ((pole, "P"), (start, "1"), (top, "V"), (end, "2")):
        sphere.point(point, text, unit(pole + start + top))
    ring = sphere.turn(top, UP, math.copysign(360, sind(bearing)), "dotted")
    canvas.label(given.own("vertex_lat"), *map(sphere.at, ring[2:4]))
    sphere.right_angle(top, pole, start)
    mark_bearing(sphere, start, top, given.own("bearing"))
    sphere.triangle([pole, start, top], [given.own("before"), "", f"90° − |{given.own('lat1')}|"])
    sphere.arc(top, end)
    sphere.arc(pole, end, "thin")
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    return canvas
