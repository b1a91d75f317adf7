"""A street from above, and the arc of the horizon where the Sun can set.

Needs: lat az obliquity
"""

import math

from ...solver import wrap360
from ...solver.angles import cosd, sind
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import compass


def draw(given: Arguments) -> Canvas:
    canvas, az, origin = Canvas("street"), given.azimuth("az"), given.azimuth_origin
    half = math.degrees(math.asin(min(1, sind(given["obliquity"]) / cosd(given["lat"]))))
    canvas.shade([0, *(polar(84, 180 + half * step / 5) for step in range(-5, 6))])
    way, tilt = polar(1, 90 - az), given.symbol("obliquity", "ε")
    for kerb in (3j, -3j):
        canvas.line(way * (kerb - 76), way * (kerb + 76), style="medium")
    canvas.circle(way * 84, 5, "bold")
    canvas.angle(0, 26, 90 - origin, -wrap360(az - origin), given.symbol("az", "A"), arrow=True)
    compass(canvas, 0, 84)
    for side, sign in ((-1, "+"), (1, "−")):
        edge = polar(84, 180 + side * half)
        canvas.line(0, edge, style="hidden")
        if half < 90:
            canvas.label(f"{given.symbol('dec', 'δ')} = {sign}{tilt}", edge * 1.06, way=edge)
    return canvas
