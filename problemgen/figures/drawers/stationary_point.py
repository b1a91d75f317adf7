"""An outer body standing still: both velocities have equal parts across the line of sight.

Needs: axis station
Takes: swing
"""

import math

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, triangle


def draw(given: Arguments) -> Canvas:
    canvas, axis = Canvas("stationary_point"), given["axis"]
    shown = kept_within(canvas, axis, 2.4, 3.2)
    lead = math.degrees(math.acos((shown + math.sqrt(shown)) / (1 + shown**1.5)))
    moved, inner = lead / (shown**1.5 - 1), 210 / shown
    earth, body = polar(inner, moved + lead), polar(210, moved)
    sight = (body - earth) / abs(body - earth)
    canvas.line(0, 210, style="hidden")
    canvas.angle(0, inner, 0, moved + lead, "")
    canvas.angle(0, 210, 0, moved, "")
    canvas.line(0, earth, body, 0, style="medium")
    triangle(canvas, [0, earth, body], ["", given.symbol("axis", "a"), "1"])
    speed = 46 / cosd(moved + lead)
    tips = []
    for place, size in ((earth, speed), (body, speed / math.sqrt(shown))):
        tips.append(place + 1j * size * place / abs(place))
        canvas.arrow(place, tips[-1], style="bold")
        canvas.dot(place)
    canvas.line(tips[0] - 6 * sight, tips[1] + 12 * sight, style="dotted")
    canvas.corner(0, body, earth, given.symbol("station", "θ"), 24)
    if swing := given.own("swing"):
        canvas.corner(body, earth, 0, swing, 52)
    canvas.dot(0, radius=4.5)
    canvas.name("sun", -4j, way=-1j)
    canvas.name("earth", earth, way=-1)
    canvas.name("outer_body", body, way=1)
    canvas.name("at_opposition", (inner + 210) / 2, way=-1j)
    return canvas
