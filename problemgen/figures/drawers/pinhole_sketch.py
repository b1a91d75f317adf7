"""A pinhole camera with two images of the Sun on its board."""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import ray, sketch


def draw(_: Arguments) -> Canvas:
    canvas = sketch(-10)
    canvas.line(2j, 26j, 70 + 26j, 70 - 26j, -26j, -2j, style="medium")
    for side in (-1, 1):
        ray(canvas, 70 + 16j * side, 0, 80)
        canvas.dot(70 + 16j * side)
    canvas.name("pinhole", -8j, way=-1 - 1j)
    canvas.name("board", 70, way=1)
    return canvas
