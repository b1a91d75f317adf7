"""Two equal caps that overlap, and the right-angled triangle that measures the overlap.

Needs: reach shift
"""

import math

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import kept_within
from ..sphere import Sphere
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("two_caps")
    reach = kept_within(canvas, given["reach"], 52, 60)
    half = kept_within(canvas, given["shift"] / 2, 21, 23)
    middle, old, new = (unit_vector(lon, 0) for lon in (0, -half, half))
    corner = unit_vector(0, math.degrees(math.acos(cosd(reach) / cosd(half))))
    sphere = Sphere(canvas, unit_vector(0, 8), radius=118)
    for pole, name in ((old, "P"), (new, "P′")):
        sphere.circle(pole, corner, "medium")
        sphere.point(pole, name, corner)
    sphere.arc(corner, corner * [1, 1, -1], "thin")
    sphere.arc(middle, new, "thin")
    sphere.corner(old, middle, corner, given.own("at_pole"), 8)
    sphere.corner(corner, old, middle, given.own("at_rim"), 12)
    sphere.triangle([old, middle, corner], ["", given.own("reach"), f"{given.own('shift')}/2"])
    sphere.right_angle(middle, old, corner)
    return canvas
