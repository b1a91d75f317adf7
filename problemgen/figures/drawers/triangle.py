"""A spherical triangle, or both if a side has two values. With `polar`, its polar triangle too.

Needs: b c A
Takes: polar
"""

import math

from ..arguments import Arguments, NothingToDraw
from ..canvas import Canvas
from ..pairs import axis_of
from ..sphere import Sphere, apart, moved, towards, unit
from ..vectors import Array, unit_vector
from ..viewpoint import open_view


def _corners(first: float, second: float, angle: float) -> list[Array]:
    return [
        unit_vector(0, 0),
        *(
            moved(unit_vector(0, 0), unit_vector(90, way), side)
            for way, side in ((0, second), (angle, first))
        ),
    ]


def draw(given: Arguments) -> Canvas:
    parts = [given.raw(name) for name in ("b", "c", "A")]
    count = min((len(part) for part in parts if isinstance(part, tuple)), default=1)
    if not count or any(isinstance(part, str) for part in parts):
        raise NothingToDraw
    shapes = [
        _corners(*(part[index] if isinstance(part, tuple) else part for part in parts))
        for index in range(count)
    ]
    canvas, marks = Canvas("triangle" if count == 1 else "triangles"), ["", ""]
    if given.raw("polar") and count == 1:
        canvas, marks, (a, b, c) = Canvas("polar"), ["", "′"], shapes[0]
        shapes.append([axis_of(b, c), axis_of(c, a), axis_of(a, b)])
    for index, (corners, mark) in enumerate(zip(shapes, marks, strict=False)):
        _one(canvas, corners, mark, -176j * index, 92 if len(shapes) == 1 else 72)
    return canvas


def _one(canvas: Canvas, corners: list[Array], mark: str, centre: complex, radius: float) -> None:
    def cosine(at: int) -> float:
        return float(towards(corners[at], corners[at - 1]) @ towards(corners[at], corners[at - 2]))

    # Opening out works from the squarest corner, so that a right angle stays one.
    at = min(range(3), key=lambda each: abs(cosine(each)))
    angle = math.degrees(math.acos(max(-1, min(1, cosine(at)))))
    true = [apart(corners[at], corners[at - 1]), apart(corners[at], corners[at - 2]), angle]
    roomy, depth = (
        [min(100, max(60, each)) for each in true],
        0.45 if abs(angle - 90) < 1e-5 else 0.01,
    )
    values, view = open_view(canvas, _corners, true, roomy, depth=depth)
    points = _corners(*values)
    corners = [points[(index - at) % 3] for index in range(3)]
    sphere = Sphere(canvas, view, corners[0], centre, radius)
    for index, name in enumerate("ABC"):
        here, others = corners[index], (corners[index - 1], corners[index - 2])
        sphere.circle(axis_of(*others), None, "faint")
        sphere.point(here, f"{{{name}{mark}}}", unit(points[0] + points[1] + points[2]))
        if abs(cosine(index)) < 1e-7:
            sphere.right_angle(here, *others)
        else:
            sphere.corner(here, *others, "")
    sphere.triangle(corners, [f"{{{name}{mark}}}" for name in "abc"])
