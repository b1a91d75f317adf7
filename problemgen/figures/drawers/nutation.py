"""The true equinox, moved along the ecliptic from the mean one.

Needs: delta_psi
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import right_angle, triangle


def draw(given: Arguments) -> Canvas:
    canvas, way = Canvas("nutation"), math.copysign(1, given["delta_psi"])
    # East is to the left. Longitudes grow when the equinox moves west, and so south.
    true = polar(105 * way, -28)
    foot = true.real
    canvas.line(-45 * way, 140 * way, style="hidden")
    canvas.line(-0.3 * true, 1.3 * true, style="medium")
    canvas.line(true - way * 140, true + way * 35)
    canvas.line(true, foot, style="faint")
    right_angle(canvas, foot, 0, true)
    canvas.dot(0, "{γ}", way=way * 1j)
    canvas.dot(true, "{γ′}", way=-way * 1j)
    sides = ["", given.symbol("delta_psi", "Δψ"), given.own("equation_of_equinoxes")]
    triangle(canvas, [0, foot, true], sides)
    canvas.corner(0, foot, true, given.symbol("obliquity", "ε"), 32)
    canvas.name("mean_equator", -30 * way, 130 * way, way=way * 1j)
    canvas.name("true_equator", true - way * 110, way=-way * 1j)
    canvas.name("ecliptic", 1.3 * true, way=true)
    return canvas
