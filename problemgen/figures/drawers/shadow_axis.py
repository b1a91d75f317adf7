"""The axis of the Moon's shadow, in the plane of the centres of the Sun, the Moon and the Earth.

Takes: separation tilt miss zenith arc radius sun_distance moon_distance
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import right_angle

_SUN, _RADIUS, _TILT = -205, 58, 12.5


def draw(given: Arguments) -> Canvas:
    canvas, way = Canvas("shadow_axis"), polar(1, _TILT)
    foot = _SUN - _SUN * way.real * way
    half = math.sqrt(_RADIUS**2 - abs(foot) ** 2)
    ground, moon = foot - half * way, foot - 108 * way
    canvas.shade_triangle([0, foot, ground])
    canvas.circle(0, _RADIUS, "medium")
    canvas.line(_SUN, ground, style="bold")
    canvas.line(ground, foot + half * way, style="hidden")
    canvas.line(_SUN, 0, moon)
    canvas.line(foot, 0, ground, style="medium")
    right_angle(canvas, foot, 0, ground)
    canvas.dot(_SUN, radius=6)
    canvas.dot(moon, radius=4)
    canvas.dot(ground, "X", way=-0.3 + 1j)
    canvas.dot(-_RADIUS, "U", way=-1 - 1j)
    canvas.corner(_SUN, 0, moon, given.own("tilt"), 60)
    canvas.corner(0, _SUN, moon, given.own("separation"), 78)
    canvas.corner(0, _SUN, ground, given.own("arc"), 25)
    canvas.corner(ground, 0, foot, given.own("zenith"), 12)
    canvas.label(given.own("miss"), foot / 2, way=1)
    canvas.label(given.own("sun_distance"), _SUN / 2, way=-1j)
    canvas.label(given.own("moon_distance"), moon * 0.72, way=1j)
    for key, point, side in (("sun", _SUN + 5j, 1j), ("moon", moon + 3j, 1j), ("earth", -20j, -1j)):
        canvas.name(key, point, way=side)
    return canvas
