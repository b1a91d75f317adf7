"""An outer body at quadrature, with the right angle at the Earth.

Needs: angle
Takes: axis
"""

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle, triangle


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("quadrature")
    angle = kept_within(canvas, given["angle"], 40, 68)
    outer, moved = 130, angle * cosd(angle) ** 1.5 / (1 - cosd(angle) ** 1.5)
    inner = outer * cosd(angle)
    earth, body = polar(inner, moved + angle), polar(outer, moved)
    for radius, turn in ((inner, moved + angle), (outer, moved)):
        canvas.angle(0, radius, 0, turn, "", arrow=True)
        canvas.dot(radius, radius=1.6)
    canvas.line(0, outer, style="hidden")
    canvas.line(0, earth, body, 0, style="medium")
    right_angle(canvas, earth, 0, body)
    canvas.corner(0, body, earth, given.symbol("angle", "θ"))
    triangle(canvas, [0, earth, body], ["", given.own("axis"), "1 au"])
    canvas.dot(0, radius=4.5)
    canvas.name("sun", -4j, way=-1j)
    for place, key in ((earth, "earth"), (body, "outer_body")):
        canvas.dot(place)
        canvas.name(key, place, way=place)
    canvas.name("at_opposition", (inner + outer) / 2, way=-1j)
    return canvas
