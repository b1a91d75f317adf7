"""A star at its greatest azimuth, with the right angle at the star.

Needs: lat dec hour_angle az
Takes: at_pole
"""

import math

from ...solver import hour_to_horizontal, wrap180
from ...solver.angles import atan2d, tand
from ..arguments import Arguments
from ..canvas import Canvas
from ..observer import (
    CIRCLES,
    HEIGHTS,
    inner_hour_angle,
    mark_azimuth,
    name_horizon,
    observers_sphere,
)
from ..sphere import UP, on_horizon, unit
from ..vectors import Array
from ..viewpoint import open_view
from . import sky


def draw(given: Arguments) -> Canvas:
    if given.get("hour_angle") is None:
        return sky.draw(given)
    is_south, side = given["lat"] < 0, math.copysign(1, wrap180(given["hour_angle"]))
    canvas = Canvas("southern_elongation" if is_south else "elongation")

    def corners(lat: float, dec: float) -> list[Array]:
        turn = side * math.degrees(math.acos(min(1, tand(lat) / tand(dec))))
        alt, az = hour_to_horizontal(lat, dec, turn)
        flip = 180 * is_south
        return [on_horizon(flip - az if is_south else az, alt), UP, on_horizon(flip, lat)]

    true = abs(given["lat"]), abs(given["dec"])
    values, view = open_view(canvas, corners, true, (32, 56), CIRCLES, HEIGHTS)
    star, _, pole = points = corners(*values)
    middle, az = unit(UP + pole + star), atan2d(star[0], star[1])
    sphere = observers_sphere(canvas, view, pole, middle)
    sphere.circle(pole, star, "dotted")
    sphere.point(star, "X", middle)
    sphere.right_angle(star, pole, UP)
    at_pole = given.own("at_pole") or inner_hour_angle(given, given["hour_angle"])
    sphere.corner(pole, UP, star, at_pole)
    sign = "+" if is_south else "−"
    sides = [f"90° {sign} {given.symbol(*each)}" for each in (("lat", "φ"), ("dec", "δ"))]
    sphere.triangle(points, [*sides, f"90° − {given.symbol('alt', 'h')}"])
    sphere.arc(star, on_horizon(az), "thin")
    mark_azimuth(sphere, given, az)
    name_horizon(sphere)
    return canvas
