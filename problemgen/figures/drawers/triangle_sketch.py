"""How the sides and angles of a triangle are lettered. With `right`, C is a right angle.

Takes: right
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, angle_of, polar
from ..shapes import right_angle, sketch


def draw(given: Arguments) -> Canvas:
    canvas, is_right = sketch(), bool(given.raw("right"))
    corners = [-55 + 0j, (46 if is_right else 18) + 46j, 55 + 0j]
    for index, name in enumerate("ABC"):
        start, end = corners[index - 2], corners[index - 1]
        centre = (start + end) / 2 - (end - start) * 2.2j
        first = start - centre
        sweep = math.radians(angle_of((end - centre) / first))
        canvas.ellipse(centre, first, first * 1j, 0, sweep, "medium")
        canvas.dot(corners[index], f"{{{name}}}", 1.6, corners[index] - 15j)
        middle = centre + first * polar(1, math.degrees(sweep) / 2)
        canvas.label(f"{{{name.lower()}}}", middle, way=middle - centre)
    if is_right:
        right_angle(canvas, corners[2], corners[2] - 9 - 2j, corners[2] + 9j - 0.5)
    return canvas
