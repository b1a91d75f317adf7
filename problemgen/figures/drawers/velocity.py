"""A star's velocity. With `flyby`, its closest approach.

Needs: radial tangential
Takes: flyby
"""

import math

from ...solver.angles import atan2d, cosd, sind
from ..arguments import Arguments, NothingToDraw
from ..canvas import Canvas
from ..shapes import kept_within, right_angle, triangle


def draw(given: Arguments) -> Canvas:
    radial, across = given["radial"], given["tangential"]
    if not (radial or across):
        raise NothingToDraw
    canvas, star = Canvas("velocity"), 160.0
    slope = kept_within(
        canvas, atan2d(abs(across), abs(radial)), 22, 58 if "flyby" in given else 72
    )
    way = complex(math.copysign(cosd(slope), radial), sind(slope))
    tip = star + 60 * way
    canvas.line(0, star, style="hidden")
    canvas.dot(0, radius=4)
    canvas.dot(star, radius=3)
    canvas.arrow(star, tip, style="bold")
    canvas.arrow(star, tip.real)
    canvas.arrow(tip.real, tip)
    names = (("tangential", "v_t"), ("speed", "v"), ("radial", "v_r"))
    triangle(canvas, [star, tip.real, tip], [given.symbol(*each) for each in names])
    canvas.label(given.own("distance"), star * 0.4, way=1j * way.real)
    canvas.name("sun", 0, way=-1)
    canvas.name("star", star, way=-1j)
    if given.get("flyby") is not None:
        nearest = star - star * way.real * way
        canvas.line(nearest, star, style="dotted")
        canvas.line(0, nearest)
        right_angle(canvas, nearest, 0, star)
        canvas.label(given.symbol("flyby", "d_min"), nearest / 2, way=nearest / 2 - star)
        canvas.note("flyby")
    return canvas
