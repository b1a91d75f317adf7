"""Draw on a sphere, seen from far outside. What is on its far side is dashed."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from .canvas import Canvas
from .labels import USUAL_SIZE, Label
from .vectors import Array, cross, unit_vector

UP = np.array([0.0, 0.0, 1.0])


def unit(vector: Array) -> Array:
    return vector / (math.hypot(*vector) or 1.0)


def towards(start: Array, end: Array) -> Array:
    """The direction along the sphere from one point to another."""
    return unit(end - start * (start @ end))


def moved(start: Array, end: Array, degrees: float) -> Array:
    turn = math.radians(degrees)
    return start * math.cos(turn) + towards(start, end) * math.sin(turn)


def apart(first: Array, second: Array) -> float:
    return math.degrees(math.acos(max(-1.0, min(1.0, float(first @ second)))))


def on_horizon(az: float, alt: float = 0.0) -> Array:
    """A direction with x east, y north and z up."""
    return unit_vector(90.0 - az, alt)


class Sphere:
    def __init__(
        self, canvas: Canvas, view: Array, up: Array = UP, centre: complex = 0, radius: float = 104
    ) -> None:
        self.canvas, self._view, self._centre, self._radius = canvas, view, centre, radius
        self._up = towards(view, up)
        self._right = cross(self._up, view)
        canvas.circle(centre, radius)

    def _flat(self, vector: Array) -> complex:
        return self._radius * complex(vector @ self._right, vector @ self._up)

    def at(self, point: Array) -> complex:
        return self._centre + self._flat(point)

    def shows(self, point: Array) -> bool:
        return bool(point @ self._view >= -1e-9)

    def turn(self, start: Array, axis: Array, degrees: float, style: str) -> list[Array]:
        """Draw the path of a point turned about an axis, and return nine points along it."""
        middle = axis * (axis @ start)
        u = start - middle
        v = cross(axis, u) * math.copysign(1, degrees)
        end = math.radians(abs(degrees))

        def point(t: float) -> Array:
            return middle + u * math.cos(t) + v * math.sin(t)

        depth, a, b = (float(each @ self._view) for each in (middle, u, v))
        cuts = []
        if abs(depth) < math.hypot(a, b):
            half = math.acos(-depth / math.hypot(a, b))
            cuts = [(math.atan2(b, a) + side * half) % math.tau for side in (-1, 1)]
        for low, high in pairwise(sorted({0.0, end, *(cut for cut in cuts if cut < end)})):
            behind = "bold hidden" if style == "bold" else "hidden"
            look = style if self.shows(point((low + high) / 2)) else behind
            self.canvas.ellipse(self.at(middle), self._flat(u), self._flat(v), low, high, look)
        return [point(end * step / 8) for step in range(9)]

    def circle(self, pole: Array, through: Array | None, style: str) -> list[complex]:
        """Draw a small circle, or a great one, and return places on its near side for a name."""
        start = towards(pole, self._view + 1e-6) if through is None else through
        self.turn(start, pole, 360, style)
        if through is not None:
            return []
        turns = np.radians(range(-60, 61, 10))[:, None]
        ring = start * np.cos(turns) + cross(pole, start) * np.sin(turns)
        return [self.at(point) for point in ring if point @ self._view > 0.15]

    def arc(self, start: Array, end: Array, style: str = "bold") -> list[Array]:
        return self.turn(start, unit(cross(start, end)), apart(start, end), style)

    def measure(
        self, start: Array, axis: Array, degrees: float, text: str, style: str = "bold"
    ) -> None:
        """An arc with an arrowhead and a label."""
        points = self.turn(start, axis, degrees, style)
        if abs(degrees) > 6:
            way = self._flat(cross(axis, points[-1])) * math.copysign(1, degrees)
            self.canvas.head(self.at(points[-1]), way)
        shown = [point for point in points[2:] if self.shows(point)][-4:] or points[4:5]
        self.canvas.label(text, *map(self.at, shown))

    def point(self, point: Array, text: str, away_from: Array | None = None) -> None:
        way = self._flat(point if away_from is None else point - away_from)
        self.canvas.dot(self.at(point), text, 2.4 if self.shows(point) else 1.6, way)

    def corner(self, at: Array, first: Array, second: Array, text: str, size: float = 11) -> None:
        size = min(size, apart(at, first) / 2.5, apart(at, second) / 2.5)
        one, two = towards(at, first), towards(at, second)
        sweep = math.degrees(math.atan2(cross(one, two) @ at, one @ two))
        middle = self.turn(moved(at, first, size), at, sweep, "thin")[4]
        if text:
            way = self._flat(middle - at)
            self.canvas.labels.append(
                Label(text, [self.at(middle)], way, 10.5, pull=0.9, is_one_sided=True)
            )

    def right_angle(self, at: Array, first: Array, second: Array) -> None:
        one, two = (0.075 * towards(at, end) for end in (first, second))
        self.canvas.line(*(self.at(at + step) for step in (one, one + two, two)), style="medium")

    def triangle(self, corners: Sequence[Array], sides: Sequence[str], shaded: bool = True) -> None:
        """Each side's label is at the place of the corner that it faces."""
        middle, outline = unit(np.sum(corners, axis=0)), []
        for place, text in enumerate(sides):
            points = self.arc(corners[(place + 1) % 3], corners[(place + 2) % 3])
            outline += points[:-1]
            along = self._flat(points[5] - points[3])
            inward = (self._flat(middle - points[4]) * along.conjugate()).imag
            if text:
                anchors, way = list(map(self.at, points[3:6])), along * (-1j if inward > 0 else 1j)
                self.canvas.labels.append(
                    Label(text, anchors, way, USUAL_SIZE, 0.7, is_one_sided=True)
                )
        if shaded and all(map(self.shows, corners)):
            self.canvas.shade_triangle([self.at(point) for point in outline])
