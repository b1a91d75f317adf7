"""A star at its least altitude at dawn, and the right-angled triangle of the zenith and the Sun.

Takes: tilt arc
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..observer import name_horizon
from ..sphere import UP, Sphere, moved, on_horizon
from ..vectors import cross


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("twilight_ecliptic")
    sphere = Sphere(canvas, on_horizon(125, 20))
    foot, rising = on_horizon(180, 48), on_horizon(90)
    sun, star = moved(foot, rising, 112), on_horizon(150, 13)
    sphere.point(UP, "Z")
    sphere.point(foot, "F", sun)
    sphere.point(sun, "Sun", foot)
    sphere.point(star, "X", sun)
    sides = [given.own("arc"), f"90° + {given.symbol('depression', 'D')}", given.own("tilt")]
    sphere.triangle([UP, foot, sun], sides)
    sphere.right_angle(foot, UP, sun)
    canvas.label(given.own("min_alt"), sphere.at(sphere.arc(star, on_horizon(150), "thin")[4]))
    sphere.circle(UP, sun, "dotted")
    sphere.circle(cross(foot, rising), None, "thin")
    canvas.name("ecliptic", sphere.at(moved(foot, rising, 22)), way=-1 - 1j)
    name_horizon(sphere)
    canvas.not_to_scale()
    return canvas
