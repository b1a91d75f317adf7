"""A room in section, with the noon rays of the two solstices past the edge of its roof.

Needs: summer winter
Takes: overhang window depth ceiling
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import dimension, ground, ray


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("eave")
    canvas.not_to_scale()
    edge, top, sill, back = -32 + 90j, 90j, 26j, 140
    ground(canvas, -50, back + 8)
    canvas.line(edge, back + top, back, style="bold")
    canvas.line(0, sill, style="bold")
    canvas.line(sill, top, style="hidden")
    canvas.line(edge, edge + 48j, style="faint")
    for name, end, radius in (("summer", sill, 40), ("winter", back, 16)):
        ray(canvas, end, edge, 50)
        canvas.corner(edge, edge + 1j, 2 * edge - end, given.own(name), radius)
    dimension(canvas, edge + 7j, top + 7j, given.own("overhang"), 1j)
    dimension(canvas, sill + 7, top + 7, given.own("window"), 1)
    dimension(canvas, -12j, back - 12j, given.own("depth"), -1j)
    dimension(canvas, back + 9, back + 9 + top, given.own("ceiling"), 1)
    return canvas
