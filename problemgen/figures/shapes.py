"""Marks that many plane figures share."""

import math
from collections.abc import Sequence

from .canvas import Canvas, polar

_SKETCH_WIDTH = 204


def kept_within(canvas: Canvas, value: float, low: float, high: float) -> float:
    """Keep a value's size between two limits, and have the caption say so if that changes it."""
    if not low <= abs(value) <= high:
        canvas.not_to_scale()
    return math.copysign(min(high, max(low, abs(value))), value)


def right_angle(canvas: Canvas, at: complex, first: complex, second: complex) -> None:
    one, two = (6.5 * (end - at) / abs(end - at) for end in (first, second))
    canvas.line(at + one, at + one + two, at + two)


def triangle(canvas: Canvas, corners: Sequence[complex], sides: Sequence[str] = ()) -> None:
    """Shade a triangle. Each side's label is at the place of the corner that it faces."""
    canvas.shade_triangle(corners)
    for place, text in enumerate(sides):
        start, end = corners[place - 1], corners[place - 2]
        middle = (start + end) / 2
        canvas.label(text, middle, (middle + end) / 2, way=middle - corners[place])


def dimension(canvas: Canvas, start: complex, end: complex, text: str, way: complex = 0) -> None:
    """A length, with a tick at each end."""
    tick = 2.5j * (end - start) / (abs(end - start) or 1)
    canvas.line(start, end)
    for each in (start, end):
        canvas.line(each - tick, each + tick)
    canvas.label(text, (start + end) / 2, way=way)


def ground(canvas: Canvas, left: complex, right: complex) -> None:
    canvas.shade([left, right, right - 5j, left - 5j])
    canvas.line(left, right)


def ray(canvas: Canvas, start: complex, past: complex, beyond: float = 30) -> None:
    """A ray of sunlight, traced back to a small Sun."""
    way = (past - start) / abs(past - start)
    canvas.line(start, past + beyond * way)
    canvas.circle(past + (beyond + 6) * way, 4.5, "medium")


def compass(canvas: Canvas, centre: complex, radius: float) -> None:
    """The horizon from above, with north up and east to the right."""
    canvas.circle(centre, radius, "faint")
    for quarter, letter in enumerate("NESW"):
        way = polar(1, 90 - 90 * quarter)
        canvas.line(centre, centre + radius * way, style="faint")
        canvas.label(letter, centre + radius * way, way=way, size=10)


def sketch(middle: complex = 0) -> Canvas:
    """A worksheet's picture. A compact sheet stretches each to one width, so all start at it."""
    canvas = Canvas("sketch")
    canvas.reserve(middle - _SKETCH_WIDTH / 2, middle + _SKETCH_WIDTH / 2)
    return canvas
