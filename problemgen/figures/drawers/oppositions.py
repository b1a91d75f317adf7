"""Successive oppositions, stepping round the orbits.

Needs: ecl_lon step
"""

from ...solver import wrap360
from ..arguments import Arguments
from ..canvas import Canvas, polar

_EARTH, _PLANET = 44, 80


def draw(given: Arguments) -> Canvas:
    canvas, first, step = Canvas("oppositions"), given["ecl_lon"], given["step"]
    if abs(step) < 20:
        canvas.not_to_scale()
        step = 20 if step > 0 else -20
    for radius in (_EARTH, _PLANET):
        canvas.circle(0, radius, "faint")
    canvas.line(-_PLANET - 8, 0, style="hidden")
    canvas.arrow(0, _PLANET + 26, style="thin")
    canvas.dot(0, radius=4.5)
    for number in range(3):
        way = polar(1, first + number * step)
        canvas.line(0, _PLANET * way, style="thin" if number else "medium")
        canvas.dot(_EARTH * way, radius=1.8)
        canvas.dot(_PLANET * way, str(number), way=way)
    canvas.angle(0, 15, 0, wrap360(first), given.symbol("ecl_lon", "λ"), arrow=True)
    canvas.angle(0, 60, first, step, given.own("step"), arrow=True)
    canvas.label("{γ}", _PLANET + 26, way=1)
    return canvas
