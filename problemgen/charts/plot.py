"""A black-and-white drawing whose SVG tells no more than its picture.

Points are complex numbers, with y upwards. Coordinates are written as whole units of 0.13 mm,
and all marks of one pen are sorted into one path, so neither digits nor order say what is what.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from html import escape
from itertools import pairwise

from ..phrases import phrase

MM_PER_UNIT = 0.13
WIDEST = 1320
"""In units: the text width of A4, which is narrower than Letter's."""
TEXT_SIZE = 24

# From the bottom layer to the top. Patches hide the grid behind a label, and never a mark.
_PENS = {
    "land": 'fill="#e0e0e0"',
    "shade": 'fill="#bbb"',
    "grid": 'stroke="#999" stroke-width=".9"',
    "main grid": 'stroke="#666" stroke-width="1.3"',
    "patch": 'fill="#fff"',
    "scale": 'stroke="#000" stroke-width="1.3"',
    "dashed": 'stroke="#000" stroke-width="1.8" stroke-dasharray="9 6"',
    "line": 'stroke="#000" stroke-width="2.4"',
    "bold": 'stroke="#000" stroke-width="7"',
    "solid": 'fill="#000"',
}


def towards(bearing_deg: float, length: float = 1.0) -> complex:
    """Return the step that runs clockwise from straight up by this angle."""
    return cmath.rect(length, math.radians(90 - bearing_deg))


def require_between(name: str, value: float, low: float, high: float) -> None:
    if not low <= value <= high:
        raise ValueError(f"{name} is {value:g}, and must be from {low:g} to {high:g}")


def half_size(text: str) -> complex:
    """From a label's middle to its corner, near enough for any serif font."""
    return TEXT_SIZE * complex(0.27 * len(text) + 0.1, 0.5)


def _whole(point: complex) -> tuple[int, int]:
    return round(point.real), round(-point.imag)


def _path(points: Sequence[tuple[int, int]]) -> str:
    steps = " ".join(f"{x - u} {y - v}" for (u, v), (x, y) in pairwise(points))
    return f"M{points[0][0]} {points[0][1]}l{steps}".replace(" -", "-")


class Plot:
    def __init__(self, corner: complex, opposite: complex, captions: Iterable[str]) -> None:
        """The corners are the lower left and the upper right; captions are keys of phrases."""
        require_between("the chart's width", (opposite - corner).real, 1, WIDEST)
        self.caption = " ".join(phrase(f"chart_{key}") for key in captions)
        self._corners = corner, opposite
        self._marks: dict[str, set[str]] = {pen: set() for pen in _PENS}
        self._dots: dict[int, set[str]] = defaultdict(set)
        self._labels: set[tuple[int, int, str]] = set()

    def line(self, *points: complex, pen: str = "line") -> None:
        whole = list(map(_whole, points))
        if len(whole) > 1:
            self._marks[pen].add(_path(min(whole, whole[::-1])))

    def fill(self, points: Iterable[complex], pen: str = "solid") -> None:
        self._marks[pen].add(_path(list(map(_whole, points))) + "z")

    def circle(self, centre: complex, radius: float, pen: str = "line") -> None:
        self.arc(centre, radius, -90, 270, pen)

    def arc(self, centre: complex, radius: float, start: float, end: float, pen: str) -> None:
        """Draw clockwise between two bearings, in quarters at most, which rounding cannot bend."""
        count = math.ceil((end - start) / 90)
        bearings = (start + (end - start) * step / count for step in range(count + 1))
        first, *others = (_whole(centre + towards(bearing, radius)) for bearing in bearings)
        arcs = "".join(f"A{radius:.0f} {radius:.0f} 0 0 1 {x} {y}" for x, y in others)
        self._marks[pen].add(f"M{first[0]} {first[1]}{arcs}")

    def dot(self, at: complex, diameter: float) -> None:
        self._dots[round(diameter)].add("M{} {}h.1".format(*_whole(at)))

    def cross(self, at: complex, arm: complex = 12) -> None:
        for way in (arm, arm * 1j):
            self.line(at - way, at + way)

    def arrowhead(self, tip: complex, way: complex) -> None:
        back = -way / abs(way)
        self.fill([tip, tip + back * (22 + 7j), tip + back * (22 - 7j)])

    def label(self, text: str, middle: complex, *, patch: bool = False) -> None:
        self._labels.add((*_whole(middle - 0.33j * TEXT_SIZE), text))
        if patch:
            half = half_size(text)
            corners = (half, half.conjugate(), -half, -half.conjugate())
            self.fill((middle + corner for corner in corners), "patch")

    def svg(self) -> str:
        (left, bottom), (right, top) = map(_whole, self._corners)
        width, height = right - left, bottom - top
        layers = [(look, self._marks[pen]) for pen, look in _PENS.items()]
        layers += [
            (f'stroke="#000" stroke-linecap="round" stroke-width="{diameter}"', dots)
            for diameter, dots in sorted(self._dots.items())
        ]
        paths = (f'<path {look} d="{"".join(sorted(marks))}"/>' for look, marks in layers if marks)
        texts = (
            f'<text x="{x}" y="{y}" text-anchor="middle">{escape(text)}</text>'
            for x, y, text in sorted(self._labels)
        )
        return (
            '<svg xmlns="http://www.w3.org/2000/svg" role="img"'
            f' aria-label="{escape(phrase("chart_label"))}" viewBox="{left} {top} {width} {height}"'
            f' width="{width * MM_PER_UNIT:.1f}mm" height="{height * MM_PER_UNIT:.1f}mm"'
            f' font-family="Problemgen Serif, serif" font-size="{TEXT_SIZE}">'
            f'<rect x="{left}" y="{top}" width="{width}" height="{height}" fill="#fff"/>'
            f'<g fill="none" stroke-linejoin="round">{"".join(paths)}</g>{"".join(texts)}</svg>'
        )
