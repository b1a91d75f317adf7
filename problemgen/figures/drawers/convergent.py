"""A cluster's parallel velocities, and the angle between them and the line of sight.

Needs: angle speed radial distance
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, right_angle, triangle


def draw(given: Arguments) -> Canvas:
    canvas, star = Canvas("convergent"), 130.0
    way = polar(1, kept_within(canvas, given["angle"], 30, 60))
    tip = star + 80 * way
    canvas.line(0, star, style="hidden")
    canvas.arrow(0, 135 * way, style="thin")
    canvas.label("C", 135 * way, way=way)
    canvas.dot(0, radius=4)
    canvas.name("sun", 0, way=-1)
    canvas.dot(star, radius=3)
    canvas.arrow(star, tip, style="bold")
    canvas.arrow(star, tip.real)
    canvas.arrow(tip.real, tip)
    right_angle(canvas, tip.real, star, tip)
    for corner in (0, star):
        canvas.corner(corner, corner + 1, corner + way, given.own("angle"), 20)
    triangle(canvas, [star, tip.real, tip], ["", given.own("speed"), given.own("radial")])
    canvas.name("across_sight", (tip + tip.real) / 2, way=1)
    canvas.label(given.own("distance"), star / 2, way=-1j)
    for other in (102 + 22j, 116 + 48j):
        canvas.dot(other)
        canvas.arrow(other, other + 80 * way, style="faint")
    return canvas
