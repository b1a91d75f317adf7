"""The observer's sphere, with the triangle of the north pole, the zenith and a body.

Needs: lat dec hour_angle
Takes: az horizon depression body dec2 hour_angle2
"""

import math

from ...solver import hour_to_horizontal, wrap180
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


def _corners(lat: float, alt: float, az: float) -> list[Array]:
    return [on_horizon(az, alt), UP, on_horizon(0, lat)]


def draw(given: Arguments) -> Canvas:
    canvas, lat, hour_angle = Canvas("sky"), given["lat"], given.get("hour_angle")
    if hour_angle is None:
        return _path_alone(given)
    true_alt, az = hour_to_horizontal(lat, given["dec"], hour_angle)
    az, body = wrap180(az), given.words("body", "X")
    roomy = (
        min(35, max(-20, lat)),
        min(35, max(-25, true_alt)),
        math.copysign(min(105, max(65, abs(az))), az),
    )
    (lat, alt, az), view = open_view(canvas, _corners, (lat, true_alt, az), roomy, CIRCLES, HEIGHTS)
    star, _, pole = corners = _corners(lat, alt, az)
    middle = unit(UP + pole + star)
    sphere = observers_sphere(canvas, view, pole, middle)
    sphere.circle(pole, star, "dotted")
    sphere.point(star, body, middle)
    sphere.corner(pole, UP, star, inner_hour_angle(given, hour_angle))
    sides = [f"90° − {given.symbol('lat', 'φ')}", f"90° − {given.symbol('dec', 'δ')}"]
    sphere.triangle(corners, [*sides, _zenith_distance(given, true_alt)])
    if alt > 1:
        sphere.arc(star, on_horizon(az), "thin")
    if "depression" in given:
        sphere.circle(UP, star, "thin")
        canvas.note("twilight")
    if given.get("az") is not None:
        mark_azimuth(sphere, given, az)
    if (dec2 := given.get("dec2")) is not None and (turn := given.get("hour_angle2")) is not None:
        second = on_horizon(*hour_to_horizontal(lat, dec2, turn)[::-1])
        sphere.point(second, "2")
        sphere.arc(pole, second, "medium")
    if body == "X":
        canvas.note("body")
    name_horizon(sphere)
    return canvas


def _zenith_distance(given: Arguments, alt: float) -> str:
    if "depression" in given:
        return f"90° + {given.symbol('depression', 'D')}"
    if abs(alt) < 1e-6:
        return "90°"
    return f"90° − {given.own('horizon') or given.symbol('alt', 'h')}"


def _path_alone(given: Arguments) -> Canvas:
    """Where the body never reaches the altitude, its path shows why."""
    canvas, lat = Canvas("no_crossing"), given["lat"]
    pole = on_horizon(0, lat)
    sphere = observers_sphere(canvas, on_horizon(262, 12), pole, 0 * UP)
    upper = on_horizon(0, lat + 90 - given["dec"])
    sphere.circle(pole, upper, "bold")
    canvas.line(sphere.at(pole), sphere.at(-pole), style="hidden")
    if (depression := given.get("depression")) is not None:
        sphere.circle(UP, on_horizon(0, -depression), "thin")
        canvas.note("twilight")
    name_horizon(sphere)
    return canvas
