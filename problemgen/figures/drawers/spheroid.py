"""The geographic and geocentric latitudes.

Needs: lat
"""

import math

from ...solver.angles import atan2d, cosd, sind
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle


def draw(given: Arguments) -> Canvas:
    canvas, (wide, tall) = Canvas("spheroid"), (100, 68)
    lat = kept_within(canvas, given["lat"], 38, 68)
    turn = atan2d(tall * sind(lat), wide * cosd(lat))
    site = complex(wide * cosd(turn), tall * sind(turn))
    foot = site.real * (1 - (tall / wide) ** 2)
    canvas.ellipse(0, wide, tall * 1j, 0, math.tau, "medium")
    canvas.line(-wide, wide, style="faint")
    canvas.line(-tall * 1j, tall * 1j, style="faint")
    canvas.line(0, site, style="bold")
    canvas.line(foot, site + polar(24, lat))
    canvas.line(site + polar(26, lat + 90), site + polar(26, lat - 90), style="hidden")
    right_angle(canvas, site, site + polar(1, lat), site + polar(1, lat + 90))
    canvas.dot(site)
    canvas.corner(0, 1, site, given.symbol("geocentric_lat", "φ′"), 18)
    canvas.angle(foot, 13, 0, lat, given.symbol("lat", "φ"))
    canvas.corner(site, 0, foot, given.own("difference"), 24)
    canvas.label(given.symbol("equatorial", "a"), -wide / 2)
    canvas.label(given.symbol("polar", "b"), -math.copysign(tall / 2, lat) * 1j)
    canvas.name("zenith", site + polar(24, lat), way=polar(1, lat))
    return canvas
