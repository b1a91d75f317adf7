"""Two places on one parallel, and both ways between them."""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import sketch


def draw(_: Arguments) -> Canvas:
    canvas, start, end = sketch(-95j), polar(120, -128), polar(120, -52)
    canvas.ellipse(0, 120, 120j, math.radians(-128), math.radians(-52), "dotted")
    canvas.line(start, end, style="bold")
    canvas.dot(start)
    canvas.dot(end)
    canvas.name("parallel", -120j, way=-1j)
    canvas.name("great_circle", start.imag * 1j, way=1j)
    return canvas
