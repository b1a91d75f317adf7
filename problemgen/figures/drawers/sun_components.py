"""The Sun's unit vector in the plane of the ecliptic, and that plane seen edge-on.

Needs: ecl_lon x y z w
"""

import math

from ...solver import wrap360
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle, triangle

_RADIUS = 68
_TILT = 30


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("sun_components")
    quarter, within = divmod(wrap360(given["ecl_lon"]), 90)
    lon = 90 * quarter + kept_within(canvas, within, 35, 60)
    _face_on(canvas, given, lon)
    _edge_on(canvas, given, -150j, math.copysign(82, 180 - lon))
    canvas.not_to_scale()
    return canvas


def _face_on(canvas: Canvas, given: Arguments, lon: float) -> None:
    sun = polar(_RADIUS, lon)
    canvas.circle(0, _RADIUS, "faint")
    canvas.arrow(0, _RADIUS + 16, style="thin")
    canvas.arrow(0, (_RADIUS + 14) * 1j, style="thin")
    canvas.line(sun.real, sun, style="bold")
    canvas.line(0, sun.real, style="bold")
    canvas.arrow(0, sun)
    right_angle(canvas, sun.real, 0, sun)
    triangle(canvas, [0, sun.real, sun], [given.own("w"), "", given.own("x")])
    canvas.angle(0, 13, 0, lon, given.symbol("ecl_lon", "λ"), arrow=True)
    canvas.dot(sun)
    canvas.name("sun", sun, way=sun)
    canvas.label("{γ}", _RADIUS + 16, way=1)
    canvas.name("june_solstice", (_RADIUS + 14) * 1j, way=1j)


def _edge_on(canvas: Canvas, given: Arguments, centre: complex, reach: float) -> None:
    sun, foot = centre + polar(reach, _TILT), centre + polar(reach, _TILT).real
    canvas.line(centre - 105, centre + 105)
    canvas.line(centre - polar(100, _TILT), centre + polar(100, _TILT))
    canvas.line(centre, foot, sun, centre, style="bold")
    right_angle(canvas, foot, centre, sun)
    triangle(canvas, [centre, foot, sun], [given.own(name) for name in "zwy"])
    canvas.corner(centre, foot, sun, given.symbol("obliquity", "ε"), 26)
    canvas.dot(sun)
    canvas.name("sun", sun, way=(sun - centre) * 1j)
    canvas.name("equator", centre - reach, way=reach * 1j)
    canvas.name("ecliptic", centre - polar(0.8 * reach, _TILT), way=reach * (1 - 2j))
