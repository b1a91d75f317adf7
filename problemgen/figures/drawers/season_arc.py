"""The ecliptic, with the arc that lies beyond a declination. With `arc2`, the opposite season too.

Needs: dec arc obliquity
Takes: dec2 arc2
"""

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within

_RADIUS = 72


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("season_arc")
    canvas.circle(0, _RADIUS, "medium")
    canvas.line(-_RADIUS - 8, _RADIUS + 8, style="faint")
    canvas.name("equinox", _RADIUS + 8, way=1)
    for suffix, side in (("", 1), ("2", -1))[: 1 + ("arc2" in given)]:
        arc = kept_within(canvas, given[f"arc{suffix}"], 20, 80)
        rim = [side * polar(_RADIUS, 90 + arc * step / 6) for step in range(-6, 7)]
        canvas.shade(rim)
        canvas.line(rim[0], rim[-1], style="medium")
        canvas.line(0, rim[0])
        canvas.line(0, side * _RADIUS * 1j, style="hidden")
        canvas.angle(0, 26, side * 90, -arc, given.own(f"arc{suffix}"))
        canvas.dot(rim[0], radius=3)
        canvas.dot(rim[-1], radius=3)
        canvas.name("solstice", side * _RADIUS * 1j, way=side * 1j)
        level = side * _RADIUS * cosd(arc) * 1j
        ratio = f"sin {given.own(f'dec{suffix}')} / sin {given.own('obliquity')}"
        canvas.label(ratio, level - abs(rim[0].real), way=-1)
    return canvas
