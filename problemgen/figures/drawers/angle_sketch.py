"""An arrow at an angle from north: on the sky, or on a map with `map`.

Takes: start angle map
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import sketch


def draw(given: Arguments) -> Canvas:
    canvas, east = sketch(), 1 if given.raw("map") else -1
    canvas.line(0, 36j, style="hidden")
    canvas.line(0, 56 * east, style="faint")
    canvas.dot(0)
    canvas.arrow(0, polar(52, 90 - east * 58))
    canvas.angle(0, 18, 90, -east * 58, "", arrow=True)
    for end, letter in ((36j, "N"), (56 * east, "E")):
        canvas.label(letter, end, way=end, size=9.5)
    canvas.label(given.label("start"), 0, way=-1j, size=9.5)
    canvas.label(given.label("angle"), 18j - 2 * east, way=-east, size=9.5)
    return canvas
