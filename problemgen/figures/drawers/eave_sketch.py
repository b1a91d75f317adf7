"""A room in section, with a window under an overhanging roof."""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import dimension, ground, sketch


def draw(given: Arguments) -> Canvas:
    top, sill, back = 46j, 15j, 105
    canvas = sketch(48)
    ground(canvas, -35, back + 10)
    canvas.line(top - 22, back + top, back, style="bold")
    canvas.line(0, sill, style="bold")
    canvas.line(sill, top, style="hidden")
    dimension(canvas, top - 22 + 6j, top + 6j, "")
    canvas.name("overhang", top - 11 + 7j, way=1j)
    canvas.name("window", (top + sill) / 2, way=-1)
    canvas.name("sill", sill, way=1)
    canvas.name("back_wall", back + top / 2, way=-1)
    return canvas
