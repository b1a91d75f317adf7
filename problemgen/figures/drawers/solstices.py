"""A tower's noon shadows at the solstices and the equinoxes.

Needs: lat obliquity
"""

from ...solver.angles import tand
from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import dimension, ground, kept_within, ray


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("solstices")
    lat, tilt = abs(kept_within(canvas, given["lat"], 38, 46)), min(given["obliquity"], 26)
    tall = 175 / tand(lat + tilt)
    top = tall * 1j
    ground(canvas, -20, 190)
    canvas.line(0, top, style="bold")
    names = (("summer", "s_1"), ("equinox_shadow", "s_0"), ("winter", "s_2"))
    for index, (name, default) in enumerate(names):
        tip, below = tall * tand(lat + (index - 1) * tilt), -(11 + 11 * index) * 1j
        ray(canvas, tip, top, 36)
        dimension(canvas, below, below + tip, "")
        canvas.label(given.symbol(name, default), below + tip, way=1)
    for side in (-1, 1):
        canvas.angle(top, 54 + 3 * side, lat - 90, side * tilt, given.symbol("obliquity", "ε"))
    canvas.line(top, top + 40j, style="faint")
    canvas.angle(top, 22, 90, lat, f"|{given.symbol('lat', 'φ')}|")
    canvas.label(given.symbol("height", "y"), top / 2, way=-1)
    return canvas
