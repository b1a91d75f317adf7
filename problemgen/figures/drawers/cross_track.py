"""The perpendicular from a station to a route's great circle.

Needs: lat1 lon1 lat2 lon2 lat3 lon3
"""

import math

from ...solver import wrap180
from ...solver.angles import atan2d
from ..arguments import Arguments
from ..canvas import Canvas
from ..pairs import axis_of, place
from ..sphere import Sphere, apart, moved, towards, unit
from ..vectors import Array
from ..viewpoint import open_view


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("cross_track")
    start, end, station = (place(given, f"lat{n}", f"lon{n}") for n in (1, 2, 3))
    axis, ahead = axis_of(start, end), towards(start, end)
    along, arc = atan2d(float(station @ ahead), float(station @ start)), apart(start, end)
    offset = 90 - apart(axis, station)

    def points(along: float, offset: float, arc: float) -> list[Array]:
        foot = moved(start, ahead, along)
        return [start, foot, moved(foot, axis, offset), moved(start, ahead, arc)]

    # The foot stays behind the route, on it or beyond it.
    length = 35 if along < 0 else 70 if along <= arc else 28
    roomy = math.copysign(48, along), math.copysign(36, offset), length
    values, view = open_view(canvas, points, (along, offset, arc), roomy)
    sphere, (_, foot, station, end) = Sphere(canvas, view), points(*values)
    sphere.circle(axis, None, "faint")
    for point, text in ((start, "1"), (end, "2"), (foot, "F"), (station, "S")):
        sphere.point(point, text, unit(start + foot + station))
    sphere.right_angle(foot, start, station)
    along_text = given.symbol("along", "s")
    sides = [given.symbol("offset", "x"), given.symbol("reach", "σ_3"), along_text]
    sphere.triangle([start, foot, station], [*sides[:2], "−" * (along < 0) + along_text])
    sphere.measure(start, axis, values[2], "", "medium")
    bearings = given.own("bearing3"), given.own("bearing")
    sphere.corner(start, end, station, f"|{' − '.join(bearings)}|" if all(bearings) else "")
    if not 0 <= along <= arc:
        nearest = start if wrap180(along - arc / 2) < 0 else end
        sphere.arc(station, nearest, "dotted")
        canvas.note("foot_outside")
    return canvas
