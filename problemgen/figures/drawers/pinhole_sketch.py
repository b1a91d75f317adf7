"""Sunlight through a small hole, with two images of the Sun on a board."""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import ray, sketch


def draw(_: Arguments) -> Canvas:
    canvas, down = sketch(), polar(1, -52)
    for side in (-1, 1):
        canvas.line(2.5 * side, 62 * side, style="bold")
        image = down * (40 + 10j * side)
        ray(canvas, image, 0, 22)
        canvas.dot(image)
    canvas.line(down * (40 - 19j), down * (40 + 19j), style="medium")
    canvas.line(-2 - 3j, -16 - 14j, style="leader")
    canvas.name("pinhole", -15 - 14j, way=-1)
    canvas.name("board", down * (40 + 14j), way=1 - 0.5j)
    return canvas
