"""A central and a partial eclipse at one instant, and the baseline between them.

Takes: apart tilt baseline along reach
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension, right_angle


def draw(given: Arguments) -> Canvas:
    canvas, radius = Canvas("eclipse_baseline"), 52
    first, second = polar(radius, 118), polar(radius, 186)
    foot, moon, sun = (complex(x, first.imag) for x in (second.real, -116, -204))
    canvas.shade_triangle([moon, foot, second])
    canvas.circle(0, radius, "medium")
    canvas.line(sun, first, style="bold")
    canvas.line(sun, second, moon)
    canvas.line(foot, second, style="medium")
    canvas.line(first, second, style="hidden")
    right_angle(canvas, foot, moon, second)
    canvas.dot(sun, radius=6)
    canvas.dot(moon, radius=4)
    canvas.dot(first, "X", way=1 - 1j)
    canvas.dot(second, "Y", way=1 - 0.5j)
    canvas.corner(sun, moon, second, given.own("tilt"), 40)
    canvas.corner(second, sun, moon, given.own("apart"), 44)
    canvas.label(given.own("baseline"), foot + (second - foot) * 0.4, way=-1)
    dimension(canvas, foot + 7j, first + 7j, given.own("along"), 1j)
    dimension(canvas, moon + 26j, first + 26j, given.own("reach"), 1j)
    for key, point, side in (("sun", sun + 5j, 1j), ("moon", moon + 3j, 1j), ("earth", -20j, -1j)):
        canvas.name(key, point, way=side)
    return canvas
