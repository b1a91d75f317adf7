"""A walk down a meridian, round a parallel near the south pole, and back up the same meridian.

Needs: start_lat circle_lat
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import kept_within
from ..sphere import UP, Sphere
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("closed_walk")
    lap = kept_within(canvas, given["circle_lat"], 55, 72)
    lat = kept_within(canvas, given["start_lat"], 0, 35)
    start, corner = unit_vector(0, lat), unit_vector(0, lap)
    sphere = Sphere(canvas, unit_vector(22, -38), radius=88)
    sphere.point(start, given.own("start_lat"), corner)
    sphere.point(-UP, "S")
    sphere.point(corner, given.own("circle_lat"), unit_vector(70, -80))
    along = sphere.arc(start, corner)
    canvas.label(given.own("leg"), *map(sphere.at, along[4:6]), way=1)
    for place, towards in ((3, 4), (6, 5)):
        canvas.head(sphere.at(along[place]), sphere.at(along[towards]) - sphere.at(along[place]))
    sphere.circle(UP, corner, "bold")
    sphere.measure(corner, UP, 110, f"{given.own('leg')}/{given.own('turns')}", "thin")
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    return canvas
