"""The plane triangle of the Sun and two stars. With `east` and `north`, their relative velocity.

Needs: separation far1 far2
Takes: angle east north
"""

from ...solver.angles import atan2d
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle, triangle


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("star_pair")
    ratio = kept_within(canvas, given["far2"] / given["far1"], 0.35, 3)
    first = complex(140 / max(1, ratio))
    second = polar(abs(first) * ratio, kept_within(canvas, given["separation"], 24, 130))
    canvas.line(0, first, second, 0, style="medium")
    canvas.dot(0, radius=3.5)
    canvas.name("sun", 0, way=-1)
    for star, text in ((first, "1"), (second, "2")):
        canvas.dot(star, text, 3, way=star - (first + second) / 3)
    canvas.corner(0, first, second, given.own("separation"), 20)
    if "angle" in given:
        canvas.corner(first, 0, second, given.own("angle"), 13)
    triangle(canvas, [0, first, second], [given.own(name) for name in ("distance", "far2", "far1")])
    if "east" in given and "north" in given:
        _velocity(canvas, given)
    return canvas


def _velocity(canvas: Canvas, given: Arguments) -> None:
    east, north = given["east"], given["north"]
    size = polar(62, kept_within(canvas, atan2d(abs(north), abs(east)), 25, 65))
    # As on the sky, east is to the left.
    step = complex(-size.real if east > 0 else size.real, size.imag if north > 0 else -size.imag)
    start = 70 - 58j - step / 2
    corner, tip = start + step.real, start + step
    canvas.arrow(start, corner)
    canvas.arrow(corner, tip)
    canvas.arrow(start, tip, style="bold")
    right_angle(canvas, corner, start, tip)
    triangle(canvas, [start, corner, tip], [given.own(name) for name in ("north", "speed", "east")])
    canvas.note("relative_velocity")
