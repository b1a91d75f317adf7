"""Two stars on the horizon at once.

Needs: lat dec1 dec2 hour_angle hour_angle2
"""

import math

from ...solver import hour_to_horizontal, wrap180
from ..arguments import Arguments
from ..canvas import Canvas
from ..observer import (
    CIRCLES,
    HEIGHTS,
    inner_hour_angle,
    name_horizon,
    observers_sphere,
)
from ..sphere import UP, on_horizon, unit
from ..vectors import Array
from ..viewpoint import open_view


def _corners(lat: float, first: float, second: float) -> list[Array]:
    return [on_horizon(0, lat), on_horizon(first), on_horizon(second), UP]


def draw(given: Arguments) -> Canvas:
    canvas, lat = Canvas("together"), given["lat"]
    first, second = (
        wrap180(hour_to_horizontal(lat, given[dec], given[turn])[1])
        for dec, turn in (("dec1", "hour_angle"), ("dec2", "hour_angle2"))
    )
    middle, half = math.copysign(80, first), math.copysign(30, second - first)
    roomy = (45 if lat >= 0 else -35, middle - half, middle + half)
    values, view = open_view(canvas, _corners, (lat, first, second), roomy, CIRCLES, HEIGHTS)
    pole, one, two, _ = _corners(*values)
    sphere = observers_sphere(canvas, view, pole, unit(pole + one + two))
    sphere.point(one, "1", two)
    sphere.point(two, "2", one)
    turn = given.symbol("dra", "Δα")
    sphere.corner(pole, one, two, f"|{turn}|", 24)
    sphere.arc(pole, UP, "medium")
    sphere.corner(pole, UP, one, inner_hour_angle(given, given["hour_angle"]))
    sides = [f"90° − {given.symbol(f'dec{n}', f'δ_{n}')}" for n in (2, 1)]
    sphere.triangle([pole, one, two], ["", *sides])
    name_horizon(sphere)
    return canvas
