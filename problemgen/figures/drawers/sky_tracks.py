"""The great circles along which two stars move, and the arcs to their crossing.

Needs: ra1 dec1 ra2 dec2 ra dec arc1 arc2
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas
from ..pairs import axis_of, place
from ..sphere import Sphere, apart, unit
from ..viewpoint import ANY_HEIGHT, best_view


def draw(given: Arguments) -> Canvas:
    canvas, crossing = Canvas("sky_tracks"), place(given, "dec", "ra")
    stars = [place(given, f"dec{n}", f"ra{n}") for n in (1, 2)]
    poles = [
        axis_of(star, crossing) * math.copysign(1, given[f"arc{n}"])
        for n, star in enumerate(stars, 1)
    ]
    sphere = Sphere(canvas, best_view([crossing, *stars], poles, ANY_HEIGHT))
    middle = unit(crossing + stars[0] + stars[1])
    sphere.point(crossing, "X", middle)
    for n, (star, pole) in enumerate(zip(stars, poles, strict=True), 1):
        sphere.point(star, str(n), middle)
        sphere.circle(pole, None, "faint")
        along = sphere.arc(star, crossing, "medium")
        canvas.label(given.own(f"arc{n}"), *map(sphere.at, along[4:7]))
        length = 16 if given[f"arc{n}"] < 0 else min(16, max(7, apart(star, crossing) / 2))
        sphere.measure(star, pole, length, "")
    return canvas
