"""Two stars' daily circles, with the arc of one above the horizon and of the other below it.

Needs: first second
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within

_RADIUS = 46


def _circle(canvas: Canvas, across: float, half: float, is_rising: bool, text: str) -> None:
    centre = across - 1j * polar(_RADIUS, half).real
    start, sweep = (90 + half, -2 * half) if is_rising else (90 - half, 2 * half - 360)
    ends = math.radians(start), math.radians(start + sweep)
    canvas.circle(centre, _RADIUS, "dotted")
    canvas.ellipse(centre, _RADIUS, _RADIUS * 1j, *ends, "bold")
    canvas.head(centre + polar(_RADIUS, start + sweep / 2 - 6), polar(1, start + sweep / 2 - 92))
    canvas.line(*(centre + polar(reach, turn) for reach, turn in _spokes(start, sweep)))
    canvas.dot(centre + polar(_RADIUS, start), "1" if is_rising else "2", 3)
    way = 1j if is_rising else -1j
    canvas.label(text, centre + way * (_RADIUS + 2), way=way)


def _spokes(start: float, sweep: float) -> list[tuple[float, float]]:
    return [(_RADIUS, start), (0, 0), (_RADIUS, start + sweep)]


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("day_and_night_arcs")
    first, second = (kept_within(canvas, given[name], 30, 150) for name in ("first", "second"))
    canvas.line(-118, 118, style="medium")
    _circle(canvas, -58, first, True, f"2{given.own('first')}")
    _circle(canvas, 58, second, False, f"24ʰ − 2{given.own('second')}")
    canvas.name("horizon", 118, way=1)
    return canvas
