"""A style and its shadow on level ground. With `east`, the whole triangle and its shadow.

Needs: lat dec hour_angle angle
Takes: east north length opening
"""

import math

from ...solver import altitude
from ...solver.angles import cosd, sind
from ...solver.models.sundials import shadow_tip
from ..arguments import Arguments, NothingToDraw
from ..canvas import Canvas
from ..shapes import kept_within


def draw(given: Arguments) -> Canvas:
    canvas, pole = Canvas("sundial"), math.copysign(1, given["lat"])
    lat = kept_within(canvas, abs(given["lat"]), 20, 65)
    if altitude(pole * lat, given["dec"], given["hour_angle"]) < 5:
        raise NothingToDraw
    east, north = shadow_tip(pole * lat, given["dec"], given["hour_angle"])
    # In lengths of the style. The view is from the shadow's side, slanted to open the triangle.
    along, aside = cosd(lat) + pole * north * sind(lat), abs(east) * sind(lat)
    size = 150 / max(1.0, abs(along), aside)
    way, slant = pole * math.copysign(1, east), math.copysign(0.4, along - cosd(lat))
    foot, level = complex(way * size * cosd(lat)), way * size * along
    tip = foot + 1j * size * sind(lat)
    shadow = level + size * aside * complex(way * slant, -0.7)
    end = way * size * max(1.15, along + 0.1)
    canvas.line(0, end, style="thin")
    canvas.label("N" if pole > 0 else "S", end, way=way)
    canvas.line(0, tip, style="bold")
    canvas.line(0, shadow, style="bold")
    canvas.line(foot, tip, style="medium" if "east" in given else "hidden")
    canvas.arrow(tip + (tip - shadow) * 26 / abs(tip - shadow), shadow, style="thin")
    canvas.corner(0, foot, tip, f"{'−' * (pole < 0)}{given.symbol('lat', 'φ')}", 50)
    canvas.corner(0, foot, shadow, given.own("angle"), 50)
    if "east" in given:
        canvas.shade([0, foot, shadow])
        canvas.line(foot, shadow)
        canvas.line(level, shadow, style="hidden")
        canvas.label(given.own("east"), (level + shadow) / 2)
        canvas.label(given.own("north"), (level + foot) / 2, way=1j)
    else:
        canvas.label(given.own("length"), shadow / 2, way=-1j)
        canvas.label("1", tip / 2, way=1j)
        canvas.corner(0, tip, shadow, given.own("opening"), 20)
        canvas.corner(tip, 0, shadow, f"90° {'−' if pole > 0 else '+'} {given.own('dec')}")
    canvas.note("shadow_east" if east > 0 else "shadow_west")
    return canvas
