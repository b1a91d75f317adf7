"""Two places or stars, and their triangle with the north pole."""

import math

from ..solver import course, wrap180
from .arguments import Arguments
from .canvas import Canvas
from .sphere import UP, Sphere, moved, unit
from .vectors import Array, cross, direction, unit_vector
from .viewpoint import ANY_HEIGHT, best_view, open_view


def pair(given: Arguments, canvas: Canvas, lat: str, lon: str, others: list[Array]) -> Sphere:
    """With `others` to show, the two stay where they are and no triangle is shaded."""
    first, second, start = given[f"{lat}1"], given[f"{lat}2"], given[f"{lon}1"]
    change = wrap180(given[f"{lon}2"] - start)

    def corners(first: float, second: float, change: float) -> list[Array]:
        return [UP, unit_vector(start, first), unit_vector(start + change, second)]

    values = [first, second, change]
    if others:
        view = best_view([*corners(*values), *others], [UP], ANY_HEIGHT)
    else:
        lats = [min(40, max(-20, each / 2)) for each in (first, second)]
        roomy = [*lats, math.copysign(max(55, min(95, abs(change))), change)]
        values, view = open_view(canvas, corners, values, roomy, [UP])
    sphere, (_, one, two) = Sphere(canvas, view), corners(*values)
    for point, text in ((UP, "P"), (one, "1"), (two, "2")):
        sphere.point(point, text, unit(UP + one + two))
    letter, names = ("φ", ("dlon", "Δλ")) if lat == "lat" else ("δ", ("dra", "Δα", "turn"))
    turn = given.symbol(*names)
    sphere.corner(UP, one, two, turn if change > 0 else f"−{turn}")
    if given.get("parallel"):
        sphere.turn(one, UP, values[2], "dotted")
    elif text := given.own("bearing", "position_angle"):
        mark_bearing(sphere, one, two, text)
    arc = given.symbol("arc", "σ", "separation", "field")
    sides = [f"90° − {given.symbol(f'{lat}{n}', f'{letter}_{n}')}" for n in (2, 1)]
    sphere.triangle([UP, one, two], [arc, *sides], shaded=not others)
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    return sphere


def mark_bearing(sphere: Sphere, start: Array, end: Array, text: str) -> None:
    """Mark the angle from north through east, which may be over 180°."""
    arc, bearing = course(*direction(start)[::-1], *direction(end)[::-1])
    size = min(8.0, arc / 2.5)
    sphere.arc(start, moved(start, UP, size * 1.7), "thin")
    middle = sphere.turn(moved(start, UP, size), start, -bearing, "thin")[4]
    sphere.canvas.label(text, sphere.at(middle), way=sphere.at(middle) - sphere.at(start))


def place(given: Arguments, lat: str, lon: str) -> Array:
    return unit_vector(given[lon], given[lat])


def axis_of(start: Array, end: Array) -> Array:
    """The pole of the great circle that runs from one point to another."""
    return unit(cross(start, end))
