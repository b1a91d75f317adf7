"""Two bodies on circles, at one line-up and at the next.

Needs: advance
Takes: inner outer swapped
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("line_ups")
    advance = kept_within(canvas, given["advance"], 25, 335)
    periods = [given.own("inner"), given.own("outer")]
    if given.raw("swapped"):
        periods.reverse()
    clear = advance / 2 if advance > 180 else 180 + advance / 2
    canvas.dot(0, radius=4.5)
    for number, angle in enumerate((0, advance), 1):
        canvas.line(0, polar(72, angle), style="medium")
        canvas.dot(polar(46, angle))
        canvas.dot(polar(72, angle), str(number), way=polar(1, angle))
    canvas.angle(0, 17, 0, advance, given.symbol("advance", "θ"), arrow=True)
    for radius, period in zip((46, 72), periods, strict=True):
        canvas.circle(0, radius, "faint")
        canvas.angle(0, radius, clear + 10, 30, period, arrow=True)
    return canvas
