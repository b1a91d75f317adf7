"""One or two arrows, each at an angle from north: on the sky, or on a map with `map`.

Takes: first second angle map
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import sketch


def draw(given: Arguments) -> Canvas:
    canvas, east = sketch(), 1 if given.raw("map") else -1
    arrows = [(45 * east, 118, "second")] * ("second" in given)
    arrows.insert(0, (-45 * east if arrows else -25 * east, 58, "first"))
    for start, angle, name in arrows:
        canvas.line(start, start + 36j, style="hidden")
        canvas.label("N", start + 36j, way=1j, size=9.5)
        canvas.dot(start)
        canvas.arrow(start, start + polar(48, 90 - east * angle))
        canvas.angle(start, 16, 90, -east * angle, "", arrow=True)
        canvas.label(given.label(name), start, way=-1j, size=9.5)
    if len(arrows) == 1:
        canvas.label(given.label("angle"), start + 22j, way=-east, size=9.5)
    canvas.arrow(78 * east + 36j, 96 * east + 36j, style="thin")
    canvas.label("E", 87 * east + 36j, way=1j, size=9.5)
    return canvas
