"""A ray bent by the air.

Takes: alt true_alt refraction
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import ground


def draw(given: Arguments) -> Canvas:
    canvas, seen, true = Canvas("refraction"), 40, 22
    ground(canvas, -12, 195)
    path = [0j]
    for step in range(12):
        path.append(path[-1] + polar(15, seen - (seen - true) * min(1, step / 5)))
    canvas.line(*path, style="bold")
    canvas.line(0, polar(165, seen), style="hidden")
    canvas.line(0, polar(180, true), style="hidden")
    canvas.dot(path[-1], radius=3)
    canvas.circle(polar(168, seen), 3)
    canvas.angle(0, 44, 0, seen, "")
    canvas.label(given.symbol("alt", "h"), polar(44, 11), way=1)
    canvas.angle(0, 100, 0, true, given.symbol("true_alt", "h_0"))
    canvas.angle(0, 140, true, seen - true, "")
    canvas.label(given.symbol("refraction", "ρ"), polar(140, 35), way=polar(1, 35))
    canvas.name("seen", polar(171, seen), way=1j)
    canvas.name("star", path[-1], way=1)
    return canvas
