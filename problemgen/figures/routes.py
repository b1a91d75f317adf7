"""Triangles and routes on a globe, or on the sky seen from outside."""

from ..solver import course
from ..solver.vectors import Array, cross, direction, unit_vector
from .arguments import Arguments, NothingToDraw
from .canvas import Canvas
from .sphere import UP, Sphere, best_view, moved, unit

_ANY_HEIGHT = (-65, -50, -35, -20, 20, 35, 50, 65)


def triangle(given: Arguments) -> Canvas:
    """Where `b` or `c` has two values, both triangles are drawn."""
    parts = [given.raw(name) for name in ("b", "c", "A")]
    count = min((len(part) for part in parts if isinstance(part, tuple)), default=1)
    if not count or any(isinstance(part, str) for part in parts):
        raise NothingToDraw
    canvas = Canvas("triangle" if count == 1 else "triangles")
    for place in range(count):
        b, c, angle = (part[place] if isinstance(part, tuple) else part for part in parts)
        corners = [UP, unit_vector(0, 90 - c), unit_vector(angle, 90 - b)]
        # The middle of the circle through the corners, or of the triangle, whichever shows more.
        round_them = unit(cross(corners[1] - UP, corners[2] - UP))
        middle = unit(corners[0] + corners[1] + corners[2])
        views = [unit(middle + share * round_them) for share in (0, 0.5, 1.5, 5, 1000)]
        view = max(views, key=lambda each: min(0.45, *(each @ corner for corner in corners)))
        sphere = Sphere(canvas, view, UP, -175j * place, 90 if count == 1 else 76)
        for index, name in enumerate("ABC"):
            sphere.circle(unit(cross(corners[index - 1], corners[index - 2])), None, "faint")
            sphere.point(corners[index], f"{{{name}}}", middle)
            sphere.corner(corners[index], corners[index - 1], corners[index - 2], "")
        sphere.triangle(corners, ["{a}", "{b}", "{c}"])
    return canvas


def _facing(canvas: Canvas, points: list[Array]) -> tuple[Sphere, Array, list[complex]]:
    """Return a globe that shows the points, its nearer pole, and places to name its equator."""
    pole = UP if sum(point[2] for point in points) >= 0 else -UP
    sphere = Sphere(canvas, best_view([*points, *points, pole], [UP], _ANY_HEIGHT))
    sphere.point(pole, "P")
    return sphere, pole, sphere.circle(UP, None, "thin")


def _pair(given: Arguments, canvas: Canvas, lat: str, lon: str, others: list[Array]) -> Sphere:
    ends = [unit_vector(given[f"{lon}{n}"], given[f"{lat}{n}"]) for n in (1, 2)]
    sphere, pole, equator = _facing(canvas, ends + others)
    for end, other, text in zip(ends, ends[::-1], "12", strict=True):
        sphere.point(end, text, other)
        sphere.arc(pole, end, "medium")
    sphere.circle(unit(cross(*ends)), None, "faint")
    route = sphere.arc(ends[0], ends[1])
    canvas.label("{σ}", *map(sphere.at, route[3:6]), way=sphere.at(route[4]) - sphere.at(pole))
    sphere.corner(pole, ends[0], ends[1], "{Δλ}" if lon == "lon" else "{Δα}")
    if given.get("parallel"):
        sphere.turn(ends[0], UP, given["parallel"], "dotted")
    else:
        _bearing(sphere, *ends)
    canvas.name_line("equator", equator)
    return sphere


def _bearing(sphere: Sphere, start: Array, end: Array) -> None:
    """Mark the angle from north through east, which may be over 180°."""
    arc, bearing = course(*direction(start)[::-1], *direction(end)[::-1])
    size = min(8.0, arc / 2.5)
    sphere.arc(start, moved(start, UP, size * 1.7), "thin")
    middle = sphere.turn(moved(start, UP, size), start, -bearing, "thin")[4]
    sphere.canvas.label("{θ}", sphere.at(middle), way=sphere.at(middle) - sphere.at(start))


def _place(given: Arguments, lat: str, lon: str) -> Array | None:
    has_both = None not in (given.get(lat), given.get(lon))
    return unit_vector(given[lon], given[lat]) if has_both else None


def globe(given: Arguments) -> Canvas:
    canvas = Canvas("parallel" if given.get("parallel") else "globe")
    third, mark = _place(given, "lat3", "lon3"), _place(given, "mark_lat", "mark_lon")
    sphere = _pair(given, canvas, "lat", "lon", [p for p in (third, mark) if p is not None])
    if third is not None:
        sphere.point(third, "S")
        sphere.arc(unit_vector(given["lon1"], given["lat1"]), third, "thin")
    if mark is not None:
        sphere.point(mark, given.words("mark", "V"))
        pole = UP if mark[2] > 0 else -UP
        sphere.arc(mark, pole if third is None else third, "dotted")
    return canvas


def stars(given: Arguments) -> Canvas:
    canvas = Canvas("drift" if given.get("parallel") else "stars")
    _pair(given, canvas, "dec", "ra", [])
    return canvas


def radiant(given: Arguments) -> Canvas:
    canvas = Canvas("radiant")
    source, *starts = (unit_vector(given[f"ra{n}"], given[f"dec{n}"]) for n in ("", 1, 2))
    sphere, _, equator = _facing(canvas, [source, *starts])
    sphere.point(source, "R", unit(starts[0] + starts[1]))
    sphere.point(-source, "R′")
    sphere.arc(starts[0], starts[1], "thin")
    for start, other, text in zip(starts, starts[::-1], "12", strict=True):
        axis = unit(cross(source, start))
        sphere.point(start, text, other)
        sphere.circle(axis, None, "faint")
        sphere.arc(source, start, "dotted")
        sphere.measure(start, axis, 18, "")
    canvas.name_line("equator", equator)
    return canvas
