"""The Sun's daily paths at the solstices and the equinoxes, on an observer's sphere.

Needs: lat obliquity
"""

from ...solver import setting_hour_angle
from ...solver.angles import cosd, sind
from ..arguments import Arguments
from ..canvas import Canvas
from ..sphere import UP, Sphere, on_horizon
from ..vectors import Array, cross

_ARROW = ((-7, 4), (0, 0), (-7, -4))
"""Open, since a solid head is lost on a bold line."""
_OPENING = 0.17
"""How far the pole leans towards the viewer: the paths are ellipses, but do not overlap."""


def draw(given: Arguments) -> Canvas:
    canvas, lat, tilt = Canvas("daily_paths"), given["lat"], given["obliquity"]
    north = on_horizon(0, lat)
    pole = north if lat >= 0 else -north
    views = (on_horizon(az, 13) for az in range(70, 111, 2))
    sphere = Sphere(canvas, min(views, key=lambda view: abs(view @ pole - _OPENING)), radius=102)
    canvas.shade([sphere.at(on_horizon(az)) for az in range(0, 360, 10)])
    sphere.point(UP, "Z")
    sphere.point(pole, "P" if lat >= 0 else "P′")
    for quarter, letter in enumerate("NESW"):
        point = sphere.at(on_horizon(90 * quarter))
        canvas.dot(point, letter, 1.5, point)
    for dec, name in ((tilt, "june"), (0.0, "equinoxes"), (-tilt, "december")):
        _path(sphere, north, lat, dec, name)
    sphere.circle(on_horizon(90), None, "faint")
    canvas.line(sphere.at(north), sphere.at(-north), style="hidden")
    canvas.name_line("horizon", sphere.circle(UP, None, "medium"))
    canvas.note("north_pole_up" if lat >= 0 else "south_pole_up")
    return canvas


def _path(sphere: Sphere, north: Array, lat: float, dec: float, name: str) -> None:
    def sun(hour_angle: float) -> Array:
        across = on_horizon(0, lat + 90) * cosd(hour_angle) - on_horizon(90) * sind(hour_angle)
        return north * sind(dec) + across * cosd(dec)

    canvas, setting = sphere.canvas, setting_hour_angle(lat, dec)
    half = setting if isinstance(setting, float) else 180.0 * (lat * dec > 0)
    if half > 0:
        sphere.turn(sun(-half), -north, 2 * half, "bold")
    if half < 180:
        sphere.turn(sun(half), -north, 360 - 2 * half, "faint")
    for hour_angle in (0, -half, half) if 0 < half < 180 else (0,):
        canvas.dot(sphere.at(sun(hour_angle)), radius=2.6)
    morning = sun(-0.6 * min(half, 100) or -40)
    way = sphere.at(morning + cross(morning, north)) - sphere.at(morning)
    canvas.line(
        *(sphere.at(morning) + way / abs(way) * complex(*step) for step in _ARROW), style="medium"
    )
    canvas.name(name, sphere.at(sun(0)), way=sphere.at(sun(0)))
