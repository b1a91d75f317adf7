"""The Moon's offset from one site, seen from the north, below its parallax at another.

Needs: lat1 dec hour_angle
Takes: alt new_hour_angle x y
"""

from ...solver import wrap180
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle
from . import parallax

_RADIUS = 40


def draw(given: Arguments) -> Canvas:
    canvas = parallax.draw(given)
    canvas.note("topocentric")
    turn = kept_within(canvas, wrap180(given["hour_angle"]), 24, 28)
    # Seen from the north, west is clockwise.
    centre = -142j if turn < 0 else -108j
    site, moon = centre + 0.8 * _RADIUS, centre + polar(178, -turn)
    foot = complex(moon.real, centre.imag)
    canvas.shade_triangle([site, foot, moon])
    canvas.circle(centre, _RADIUS, "medium")
    canvas.line(site, centre, moon)
    canvas.line(site, foot, moon, site, style="medium")
    right_angle(canvas, foot, site, moon)
    canvas.dot(centre, radius=1.6)
    canvas.dot(site)
    canvas.dot(moon, radius=4)
    for corner, name, radius in ((centre, "hour_angle", 20), (site, "new_hour_angle", 34)):
        symbol = given.own(name)
        canvas.corner(corner, foot, moon, symbol if turn > 0 else f"24ʰ − {symbol}", radius)
    canvas.label(given.own("x"), (site + foot) / 2, way=foot - moon)
    canvas.label("−" * (turn < 0) + given.own("y"), (foot + moon) / 2, way=1)
    canvas.name("city", site, way=foot - moon)
    canvas.name("moon", moon, way=1)
    return canvas
