"""The perpendicular from a point to a great circle, and a slanting arc beside it.

Needs: gap along slant
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import kept_within
from ..sphere import UP, Sphere, unit
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("shortest_arc")
    gap = kept_within(canvas, given["gap"], 35, 60)
    along = kept_within(canvas, given["along"], 45, 85)
    sphere = Sphere(canvas, unit_vector(0.45 * along, 20))
    point, foot, other = corners = [unit_vector(0, gap), unit_vector(0, 0), unit_vector(along, 0)]
    for name, corner in zip("XFQ", corners, strict=True):
        sphere.point(corner, name, unit(point + foot + other))
    sphere.triangle(corners, [given.own(name) for name in ("along", "slant", "gap")])
    sphere.right_angle(foot, point, other)
    sphere.point(UP, "P")
    sphere.point(-foot, "F′")
    sphere.circle(unit_vector(90, 0), None, "thin")
    sphere.circle(UP, None, "medium")
    return canvas
