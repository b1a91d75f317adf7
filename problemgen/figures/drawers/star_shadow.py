"""The Earth's disc as a star sees it, crossed by the Moon's shadow.

Needs: place axis alt way
"""

import math

from ...solver.angles import cosd
from ..arguments import Arguments, NothingToDraw
from ..canvas import Canvas, polar

_EARTH = 96
_MOON = _EARTH * 1737 / 6378


def draw(given: Arguments) -> Canvas:
    """`place` and `axis` are northward offsets in Earth radii; `way` is 1 for east, −1 for west."""
    canvas, way = Canvas("star_shadow"), math.copysign(1, given["way"])
    reach, axis = _EARTH * cosd(given["alt"]), _EARTH * given["axis"] * 1j
    if abs(axis) >= reach:
        raise NothingToDraw
    end, city = axis + way * math.sqrt(reach**2 - abs(axis) ** 2), _EARTH * given["place"] * 1j
    canvas.shade([axis + polar(_MOON, turn) for turn in range(0, 360, 18)])
    canvas.circle(axis, _MOON)
    canvas.circle(0, _EARTH, "medium")
    canvas.circle(0, reach, "hidden")
    canvas.line(-_EARTH * 1j, _EARTH * 1j, style="faint")
    canvas.arrow(axis - _EARTH - 8, axis + _EARTH + 22, style="thin")
    canvas.line(0, axis, end, 0, style="medium")
    canvas.dot(0, radius=1.5)
    canvas.dot(end, "B", way=way + axis / _EARTH)
    canvas.dot(city)
    canvas.name("city", city, way=-way)
    # With a chord, team A sees a graze on the side of the axis away from the city.
    graze = math.copysign(_MOON, (axis - city).imag) * 1j if given.own("edge_lat") else 0
    canvas.dot(axis + graze, "A", way=-way)
    canvas.label(given.own("end_x"), (axis + 2 * end) / 3, way=axis)
    canvas.label(given.own("axis_y"), axis / 2, axis / 3, way=way)
    canvas.label(f"{given.own('radius')} cos {given.own('min_alt')}", end * 0.55, way=-axis)
    canvas.label(given.own("moon_speed"), axis + _EARTH + 16, way=1j)
    canvas.label("N", _EARTH * 1j, way=1j)
    return canvas
