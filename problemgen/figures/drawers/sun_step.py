"""A short step of the Sun along the ecliptic, and the right ascension that it gains.

Takes: dec slope gain obliquity
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import right_angle, triangle


def draw(given: Arguments) -> Canvas:
    canvas, pole = Canvas("sun_step"), 170j

    def on_meridian(foot: float, up: float) -> complex:
        return foot * (1 - (up / pole.imag) ** 2) + 1j * up

    for foot in (-55, 55):
        canvas.line(*(on_meridian(foot, up) for up in range(0, 171, 17)))
    start, corner, end = on_meridian(-55, 68), on_meridian(55, 68), on_meridian(55, 119)
    canvas.line(-105, 105, style="faint")
    canvas.line(-55, 55, style="bold")
    canvas.line(start - 0.5 * (end - start), end + 0.5 * (end - start), style="hidden")
    canvas.line(start, corner, style="medium")
    canvas.arrow(start, end, style="bold")
    right_angle(canvas, corner, start, corner + 1j - 0.26)
    canvas.dot(start, radius=3.5)
    canvas.dot(pole)
    triangle(canvas, [start, corner, end], ["", "1", ""])
    slope = given.symbol("slope", "ψ")
    canvas.corner(start, corner, end, slope, 22)
    canvas.label(f"cos {slope}", (start + corner) / 2, way=-1j)
    dec = given.symbol("dec", "δ")
    canvas.label(f"cos {slope}/cos {dec}", 0, way=-1j)
    canvas.label(dec, on_meridian(-55, 30), way=-1)
    canvas.name("ecliptic", end + 0.5 * (end - start), way=1)
    canvas.name("equator", 85, way=1j)
    canvas.name("celestial_pole", pole, way=1j)
    return canvas
