"""The Earth's disc from orbit: its angular radius, and a star's path behind it.

Needs: dec size arc
Takes: screen orbit_radius
"""

import math

from ...solver.angles import cosd, sind
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle

_SKY, _SIZE = 88, 60


def _from_the_side(canvas: Canvas, given: Arguments, centre: complex) -> None:
    telescope, touch = centre + 105, centre + polar(105 * sind(24), 66)
    canvas.circle(centre, abs(touch - centre), "medium")
    canvas.line(touch, centre, telescope)
    canvas.arrow(telescope, telescope + 1.45 * (touch - telescope))
    right_angle(canvas, touch, centre, telescope)
    canvas.dot(telescope)
    canvas.corner(telescope, centre, touch, given.own("size"), 30)
    canvas.label(given.label("screen"), (centre + touch) / 2, way=-1)
    canvas.label(given.own("orbit_radius"), centre + 60, way=-1j)
    canvas.name("telescope", telescope, way=1)


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("occulting_disc")
    dec = kept_within(canvas, given["dec"], 24, 42)
    cos_arc = cosd(_SIZE) / cosd(dec)
    # An orthographic view of the sky, centred on the Earth: parallels are straight.
    foot, disc = _SKY * math.sqrt(1 - cos_arc**2), _SKY * sind(_SIZE)
    meridian = [complex(foot * cosd(dec * n / 6), _SKY * sind(dec * n / 6)) for n in range(7)]
    star = meridian[-1]
    canvas.circle(0, disc, "medium")
    canvas.circle(0, disc + 8, "dotted")
    canvas.line(-disc - 20, disc + 20, style="faint")
    canvas.line(0, *meridian, 0, style="medium")
    canvas.shade_triangle([0, *meridian])
    right_angle(canvas, foot, 0, meridian[1])
    canvas.line(star, -star.conjugate(), style="bold hidden")
    canvas.line(star + 35, star, style="bold")
    canvas.arrow(-star.conjugate(), -star.conjugate() - 35, style="bold")
    canvas.dot(0)
    canvas.dot(star, radius=3)
    canvas.label(given.own("size"), star / 2, way=star * 1j * dec)
    canvas.label(given.own("arc"), foot / 2, way=-1j * dec)
    canvas.label(given.own("dec"), meridian[3], way=-1)
    canvas.name("equator", -disc / 2, way=-1j * dec)
    canvas.name("star", star + 28, way=1j * dec)
    _from_the_side(canvas, given, -45 + (disc + 60) * 1j)
    return canvas
