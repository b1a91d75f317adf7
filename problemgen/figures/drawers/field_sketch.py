"""A star drifting across a telescope's field."""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import sketch


def draw(_: Arguments) -> Canvas:
    canvas = sketch()
    canvas.circle(0, 28, "medium")
    canvas.arrow(-48, 52, style="thin")
    for edge, key in ((-28, "enters"), (28, "leaves")):
        canvas.dot(edge)
        canvas.name(key, edge * 1.7, way=1j)
    return canvas
