"""An observer's sphere with a star, and the poles, circles and coordinates of one frame.

Needs: lat dec hour_angle frame
Takes: lst obliquity
"""

import math

from ...solver import hour_to_horizontal, wrap360
from ..arguments import Arguments
from ..canvas import Canvas
from ..sphere import UP, Sphere, apart, on_horizon, towards
from ..vectors import Array, cross
from ..viewpoint import best_view

_EAST = on_horizon(90)


def _in_sky(lat: float, dec: float, hour_angle: float) -> Array:
    alt, az = hour_to_horizontal(lat, dec, hour_angle)
    return on_horizon(az, alt)


def draw(given: Arguments) -> Canvas:
    frame, lat = given.words("frame", ""), given["lat"]
    if frame not in ("horizontal", "equatorial", "ecliptic"):
        raise ValueError("frame must be 'horizontal', 'equatorial' or 'ecliptic'")
    canvas, north = Canvas(f"{frame}_frame"), on_horizon(0, lat)
    star = _in_sky(lat, given["dec"], given["hour_angle"])
    # The coordinate round the frame's pole runs from `origin`, anticlockwise if `sense` is 1.
    if frame == "horizontal":
        pole, origin, sense = UP, on_horizon(given.azimuth_origin), -1
        symbols = given.symbol("az", "A"), given.symbol("alt", "h")
    elif frame == "equatorial":
        pole, origin, sense = north, _in_sky(lat, 0, 0), -1
        symbols = given.symbol("hour_angle", "H"), given.symbol("dec", "δ")
    else:
        pole = _in_sky(lat, 90 - given["obliquity"], given["lst"] - 270)
        origin, sense = _in_sky(lat, 0, given["lst"]), 1
        symbols = given.symbol("ecl_lon", "λ"), given.symbol("ecl_lat", "β")
    side = _EAST * math.copysign(1, star @ _EAST)
    in_front = [star, towards(pole, star), side, origin if frame == "ecliptic" else side]
    circles = [UP, pole] if frame == "horizontal" else [UP, pole, north]
    views = (best_view(in_front, circles, (height,)) for height in (18, 24, 12, 30))
    # The east or west point on the far side must not show through beside the star.
    view = max(views, key=lambda each: min(0.2, math.hypot(*cross(star + side, each))))
    sphere = Sphere(canvas, view, radius=110)
    canvas.shade([sphere.at(on_horizon(az)) for az in range(0, 360, 10)])
    sphere.point(star, "X", towards(pole, star))
    _coordinates(sphere, star, pole, origin, sense, symbols)
    _observer(sphere, north)
    if frame == "ecliptic":
        sphere.point(origin, "{γ}")
        sphere.point(pole, "K")
        sphere.point(-pole, "K′")
        canvas.name_line("ecliptic", sphere.circle(pole, None, "medium"))
    else:
        sphere.circle(pole, star, "dotted")
        _latitude(sphere, north, given.symbol("lat", "φ"))
    if frame != "horizontal":
        style = "medium" if frame == "equatorial" else "thin"
        canvas.name_line("equator", sphere.circle(north, None, style))
    canvas.name_line("horizon", sphere.circle(UP, None, "medium"))
    return canvas


def _coordinates(
    sphere: Sphere, star: Array, pole: Array, origin: Array, sense: int, symbols: tuple[str, str]
) -> None:
    foot = towards(pole, star)
    turn = math.degrees(math.atan2(cross(origin, foot) @ pole, origin @ foot))
    sphere.turn(pole, cross(pole, foot), 180, "thin")
    sphere.measure(foot, cross(foot, towards(foot, star)), apart(foot, star), symbols[1])
    sphere.measure(origin, sense * pole, wrap360(sense * turn), symbols[0])


def _observer(sphere: Sphere, north: Array) -> None:
    canvas = sphere.canvas
    for point, name in ((UP, "Z"), (-UP, "Z′"), (north, "P"), (-north, "P′")):
        sphere.point(point, name)
    for quarter, letter in enumerate("NESW"):
        at = sphere.at(on_horizon(90 * quarter))
        canvas.dot(at, letter, 1.5, at)
    sphere.circle(_EAST, None, "faint")
    canvas.line(sphere.at(north), sphere.at(-north), style="hidden")
    canvas.dot(0, radius=1.2)


def _latitude(sphere: Sphere, north: Array, symbol: str) -> None:
    is_north = north @ UP > 0
    ends = (on_horizon(0), north) if is_north else (on_horizon(180), -north)
    middle = sphere.at(sphere.arc(*ends, "medium")[4])
    sphere.canvas.label(symbol if is_north else f"|{symbol}|", middle, way=middle)
