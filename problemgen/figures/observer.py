"""An observer's celestial sphere, which several figures draw on."""

from ..solver import wrap360
from .arguments import Arguments
from .canvas import Canvas
from .sphere import UP, Sphere, on_horizon
from .vectors import Array

HEIGHTS = (12, 18, 25, 32, 40)
CIRCLES = (UP, on_horizon(90))
"""The poles of the horizon and the meridian."""


def observers_sphere(canvas: Canvas, view: Array, pole: Array, middle: Array) -> Sphere:
    """Draw the horizon, the meridian, Z and P, with labels turned away from `middle`."""
    sphere = Sphere(canvas, view)
    sphere.circle(on_horizon(90), None, "faint")
    canvas.dot(0, radius=1.2)
    sphere.point(UP, "Z", middle)
    sphere.point(pole, "P", middle)
    for quarter, letter in enumerate("NESW"):
        point = on_horizon(90 * quarter)
        if letter in "NS" or sphere.shows(point):
            canvas.dot(sphere.at(point), letter, 1.3, sphere.at(point))
    return sphere


def name_horizon(sphere: Sphere) -> None:
    """Call this last, so that the symbols get the better places."""
    sphere.canvas.name_line("horizon", sphere.circle(UP, None, "medium"))


def mark_azimuth(sphere: Sphere, given: Arguments, az: float) -> None:
    origin = given.azimuth_origin
    for end in (origin, az):
        sphere.arc(on_horizon(end), on_horizon(end, -9), "thin")
    sweep, text = wrap360(az - origin), given.symbol("az", "A")
    sphere.measure(on_horizon(origin, -6), -UP, sweep, text, "thin")


def inner_hour_angle(given: Arguments, hour_angle: float) -> str:
    """The triangle's angle at the pole, in terms of the hour angle."""
    symbol = given.symbol("hour_angle", "H")
    if wrap360(hour_angle) <= 180 or not given.kind("hour_angle"):
        return symbol
    return f"−{symbol}" if hour_angle < 0 else f"24ʰ − {symbol}"
