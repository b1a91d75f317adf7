"""An equatorial orbit from the north, and the arc of it that is above a site's horizon.

Needs: half_arc
Takes: radius orbit_radius lat
"""

import math

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle, triangle

_ORBIT = 105


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("pass_arc")
    half = kept_within(canvas, given["half_arc"], 40, 58)
    foot = 1j * _ORBIT * cosd(half)
    first, last = polar(_ORBIT, 90 - half), polar(_ORBIT, 90 + half)
    canvas.circle(0, abs(foot) * 0.68, "thin")
    canvas.ellipse(0, _ORBIT, _ORBIT * 1j, -0.3, math.pi + 0.3, "hidden")
    canvas.ellipse(0, _ORBIT, _ORBIT * 1j, math.radians(90 - half), math.radians(90 + half), "bold")
    canvas.line(first + 22, last - 22, style="medium")
    canvas.line(first, 0, foot)
    right_angle(canvas, foot, 0, first)
    for end in (first, last):
        canvas.dot(end)
    canvas.corner(0, first, foot, given.own("half_arc"), 15)
    canvas.label(f"{given.own('radius')}/cos {given.own('lat')}", foot * 0.82, way=-1)
    triangle(canvas, [0, foot, first], ["", "", ""])
    canvas.label(given.own("orbit_radius"), first * 0.68, way=1 - 1j)
    canvas.name("horizon", (foot + last) / 2, way=1j)
    canvas.name("in_view", _ORBIT * 1j, way=1j)
    return canvas
