"""A route's vertex, and the right-angled triangle that it makes with the north pole and the start.

Needs: lat1 lon1 lat2 lon2 vertex_lat vertex_lon
"""

import math

from ...solver.angles import atan2d
from ..arguments import Arguments
from ..canvas import Canvas
from ..pairs import mark_bearing, place
from ..sphere import UP, Sphere, moved, unit
from ..vectors import Array, unit_vector
from ..viewpoint import open_view


def draw(given: Arguments) -> Canvas:
    canvas, lat = Canvas("vertex"), given["vertex_lat"]
    top, east = place(given, "vertex_lat", "vertex_lon"), unit_vector(given["vertex_lon"] + 90, 0)
    ends = (place(given, f"lat{n}", f"lon{n}") for n in (1, 2))
    first, second = (atan2d(float(end @ east), float(end @ top)) for end in ends)

    def points(lat: float, first: float, second: float) -> list[Array]:
        top = unit_vector(given["vertex_lon"], lat)
        return [UP, moved(top, east, first), top, moved(top, east, second)]

    start = math.copysign(38, first)
    end = start * min(2, second / first) if first * second > 0 else math.copysign(30, second)
    roomy = 45 if lat > 0 else -20, start, end
    values, view = open_view(canvas, points, (lat, first, second), roomy, [UP], depth=0.35)
    sphere, (_, one, top, two) = Sphere(canvas, view), points(*values)
    for point, text in ((UP, "P"), (one, "1"), (top, "V"), (two, "2")):
        sphere.point(point, text, unit(UP + one + top))
    sphere.right_angle(top, UP, one)
    sphere.corner(UP, one, top, f"|{given.symbol('vertex_dlon', 'Δλ')}|")
    mark_bearing(sphere, one, two, given.symbol("bearing", "θ"))
    sides = [f"90° − {given.symbol(name, 'φ')}" for name in ("vertex_lat", "lat1")]
    sphere.triangle([UP, one, top], ["", *sides])
    sphere.arc(top, two, "medium")
    sphere.arc(UP, two, "thin")
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    return canvas
