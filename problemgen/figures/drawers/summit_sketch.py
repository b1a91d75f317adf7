"""An observer high above a curved sea or plain, and a body low in the sky.

Takes: high low body balloon
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import sketch


def draw(given: Arguments) -> Canvas:
    canvas, radius = sketch(55), 330
    canvas.shade([polar(radius, turn) - radius * 1j for turn in range(66, 97, 3)] + [-34 - 29j])
    canvas.ellipse(-radius * 1j, radius, radius * 1j, math.radians(66), math.radians(96), "medium")
    if given.raw("balloon"):
        canvas.circle(33j, 6, "medium")
        canvas.line(-4 + 28j, 22j, 4 + 28j)
    else:
        canvas.line(-16 - 0.4j, 22j, 16 - 0.4j, style="medium")
    canvas.dot(22j)
    canvas.circle(150 - 27j, 4.5, "medium")
    canvas.label(given.label("high"), 5 + 24j, way=1, size=9.5)
    if "low" in given:
        low = 0 if given.raw("balloon") else polar(radius, 86) - radius * 1j
        canvas.dot(low)
        canvas.label(given.label("low"), low - 2j, way=-1j, size=9.5)
    canvas.label(given.label("body"), 150 - 22j, way=1j, size=9.5)
    return canvas
