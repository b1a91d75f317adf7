"""A triple conjunction at opposition, and a later conjunction. With `step`, those just before it.

Needs: lon_now lon_then
Takes: step ahead
"""

import math

from ...solver import wrap180, wrap360
from ..arguments import Arguments
from ..canvas import Canvas, polar

_HOME, _INNER, _OUTER = 26, 58, 84


def draw(given: Arguments) -> Canvas:
    canvas, now = Canvas("trigon"), given["lon_now"]
    apart = wrap180(given["lon_then"] - now)
    then = now + math.copysign(max(25, abs(apart)), apart)
    for radius in (_HOME, _INNER, _OUTER):
        canvas.circle(0, radius, "faint")
    canvas.dot(0, radius=4.5)
    for name, lon, style in (("lon_then", then, "bold"), ("lon_now", now, "medium")):
        way = polar(1, lon)
        canvas.line(0, _OUTER * way, style=style)
        canvas.dot(_INNER * way, radius=3)
        canvas.dot(_OUTER * way, given.symbol(name, "λ"), radius=3, way=way)
    canvas.dot(polar(_HOME, then), radius=3)
    canvas.name("observer_then", polar(_HOME, then))
    if "step" in given:
        corners = [polar(_OUTER, now - back * given["step"]) for back in range(4)]
        canvas.line(*corners, style="hidden")
        canvas.angle(0, 70, now - given["step"], given["step"], given.own("step"), arrow=True)
        canvas.note("trigon_steps")
    if "ahead" in given:
        canvas.angle(0, 70, then, wrap360(now - then), given.own("ahead"), arrow=True)
    canvas.not_to_scale()
    return canvas
