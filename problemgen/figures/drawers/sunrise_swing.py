"""The angle between sunrise and sunset from above, and the sine wave that two days fix.

Needs: spread phase advance
"""

from ...solver.angles import sind
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension, kept_within


def _wave(phase: float) -> complex:
    return complex(1.1 * (phase - 90), 70 * sind(phase))


def draw(given: Arguments) -> Canvas:
    canvas, camp = Canvas("sunrise_swing"), 140j
    half = kept_within(canvas, given["spread"], 50, 170) / 2
    canvas.circle(camp, 46, "faint")
    canvas.line(camp - 46j, camp + 46j, style="hidden")
    for side in (-1, 1):
        point = camp + polar(46, 90 + side * half)
        canvas.line(camp, point, style="medium")
        canvas.dot(point, radius=3)
        canvas.name("on_horizon", point, way=-side)
    canvas.angle(camp, 18, 90, -half, f"{given.own('spread')}/2")
    canvas.line(*map(_wave, range(0, 181, 6)), style="medium")
    canvas.line(_wave(0), _wave(180))
    first = kept_within(canvas, given["phase"], 14, 140)
    second = first + kept_within(canvas, given["advance"], 24, 170 - first)
    for phase, name in ((first, "first"), (second, "second")):
        top = _wave(phase)
        canvas.line(top.real, top, style="bold")
        canvas.dot(top, given.own(name), way=1j + (phase - 90) / 60)
    canvas.line(0, 70j, style="hidden")
    canvas.label(given.own("amplitude"), 70j, way=1j)
    start, middle, end = (_wave(phase).real - 8j for phase in (0, first, second))
    dimension(canvas, start, middle, given.own("phase"), -1j)
    dimension(canvas, middle, end, given.own("advance"), -1j)
    return canvas
