"""Up to three small shifts of a star, one after another. Each has words for its name.

Needs: east1 north1 east2 north2
Takes: east3 north3 name1 name2 name3 start end
"""

import math
from itertools import pairwise

from ..arguments import Arguments
from ..canvas import Canvas, angle_of, polar


def draw(given: Arguments) -> Canvas:
    canvas, points = Canvas("shifts"), [0j]
    for number, length in zip("123", (100, 52, 66), strict=True):
        if f"east{number}" in given:
            shift = complex(-given[f"east{number}"], given[f"north{number}"])
            way = shift / (abs(shift) or 1)
            # A shift that runs straight back would hide the one before.
            if len(points) > 1 and abs(back := angle_of(way / (points[-2] - points[-1]) or 1)) < 30:
                way *= polar(1, math.copysign(30, back) - back)
            points.append(points[-1] + length * way)
            canvas.arrow(points[-2], points[-1])
    canvas.dot(0, given.label("start"), way=-points[1])
    canvas.dot(points[-1], given.label("end"), way=points[-1] - points[-2])
    for number, (start, end) in zip("123", pairwise(points), strict=False):
        anchors = (start + (end - start) * share for share in (0.5, 0.35, 0.65))
        canvas.label(given.label(f"name{number}"), *anchors, size=9.5)
    canvas.not_to_scale()
    return canvas
