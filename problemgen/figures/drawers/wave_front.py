"""A flat front that reaches two receivers in turn. With `half`, they stand on the Earth.

Takes: half
"""

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import right_angle, triangle


def draw(given: Arguments) -> Canvas:
    canvas, first, second = Canvas("wave_front"), polar(90, 40), polar(90, 140)
    way = polar(1, 52)
    foot = second + way * abs(first - second) * cosd(52)
    canvas.dot(first, "1", way=-1j + 0.4)
    canvas.dot(second, "2", way=-1)
    canvas.line(second, first, style="bold")
    canvas.line(first, first + 50, style="hidden")
    canvas.line(first, foot + (foot - first) * 0.2, style="medium")
    for start, end in ((first + 70 * way, first), (foot + 40 * way, second)):
        canvas.arrow(start, end, style="thin")
    path = f"{given.own('light')} {given.own('delay')}"
    triangle(canvas, [first, second, foot], [path, "", given.own("baseline")])
    right_angle(canvas, foot, first, second)
    canvas.corner(second, first, foot, given.own("angle"), 24)
    canvas.corner(first, first + 1, first + way, given.own("angle"), 24)
    if "half" in given:
        canvas.ellipse(0, 90, 90j, 0.1, 3.04, "faint")
        canvas.line(second, 0, first)
        canvas.corner(0, first, second, f"2{given.own('half')}", 12)
        canvas.label(given.own("radius"), first / 2, way=1 - 1j)
    canvas.not_to_scale()
    return canvas
