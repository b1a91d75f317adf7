"""A star's daily circle, which is smaller than the equator, and a stretch of it.

Needs: dec
Takes: turn field
"""

import math

from ...solver.angles import sind
from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import kept_within
from ..sphere import UP, Sphere
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("daily_circle")
    dec, text = kept_within(canvas, given["dec"], 30, 55), given.symbol("dec", "δ")
    sphere = Sphere(canvas, unit_vector(0, math.copysign(26, dec)))
    one, two, foot = unit_vector(0, dec), unit_vector(55, dec), unit_vector(55, 0)
    middle, pole = sphere.at(UP * sind(dec)), UP * math.copysign(1, dec)
    sphere.circle(UP, one, "dotted")
    sphere.point(pole, "P")
    canvas.line(sphere.at(pole), 0, style="faint")
    canvas.line(sphere.at(one), middle, sphere.at(two), style="medium")
    canvas.line(sphere.at(two), 0, sphere.at(foot))
    sphere.arc(two, foot, "thin")
    canvas.corner(middle, sphere.at(one), sphere.at(two), given.symbol("turn", "Δα"), 9)
    canvas.label(f"cos {text}", (middle + sphere.at(two)) / 2, way=1j * dec)
    canvas.corner(0, sphere.at(foot), sphere.at(two), text, 40)
    points = sphere.turn(one, UP, 55, "bold")
    canvas.label(given.symbol("field", "σ"), *map(sphere.at, points[2:5]), way=-1j * dec)
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    canvas.not_to_scale()
    return canvas
