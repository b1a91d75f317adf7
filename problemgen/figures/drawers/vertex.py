"""A route's vertex, and the right-angled triangle that it makes with its pole and the start.

Needs: lat1 lon1 lat2 lon2 vertex_lat vertex_lon
"""

import math

from ...solver.angles import atan2d
from ...solver.vectors import Array, unit_vector
from ..arguments import Arguments
from ..canvas import Canvas
from ..pairs import mark_bearing, place
from ..sphere import UP, Sphere, moved, unit
from ..viewpoint import open_view


def draw(given: Arguments) -> Canvas:
    top, sign = place(given, "vertex_lat", "vertex_lon"), math.copysign(1, given["vertex_lat"])
    canvas, pole = Canvas("vertex" if sign > 0 else "southern_vertex"), sign * UP
    east = unit_vector(given["vertex_lon"] + 90, 0)
    ends = (place(given, f"lat{n}", f"lon{n}") for n in (1, 2))
    first, second = (atan2d(float(end @ east), float(end @ top)) for end in ends)

    def points(lat: float, first: float, second: float) -> list[Array]:
        top = unit_vector(given["vertex_lon"], sign * lat)
        return [pole, moved(top, east, first), top, moved(top, east, second)]

    lat, start = abs(given["vertex_lat"]), math.copysign(45, first)
    end = start * min(2, second / first) if first * second > 0 else second
    true, roomy = (lat, first, second), (45, start, end)
    values, view = open_view(canvas, points, true, roomy, [UP])
    sphere, (_, one, top, two) = Sphere(canvas, view), points(*values)
    for point, text in ((pole, "P"), (one, "1"), (top, "V"), (two, "2")):
        sphere.point(point, text, unit(pole + one + top))
    sphere.right_angle(top, pole, one)
    sphere.corner(pole, one, top, f"|{given.symbol('vertex_dlon', 'Δλ')}|")
    mark_bearing(sphere, one, two, given.symbol("bearing", "θ"))
    less = "90° − " if sign > 0 else "90° + "
    sides = [less + given.symbol(name, "φ") for name in ("vertex_lat", "lat1")]
    sphere.triangle([pole, one, top], ["", *sides])
    sphere.arc(top, two, "medium")
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    return canvas
