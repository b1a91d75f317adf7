"""A black-and-white drawing. Points are complex numbers, with y upwards; angles are in degrees."""

import cmath
import math
from collections.abc import Sequence
from html import escape
from itertools import pairwise

import numpy as np

from ..phrases import phrase
from .labels import USUAL_SIZE, Label, place

MM_PER_UNIT = 0.255

# The attributes of each stroke, and how much it costs a label to cross it.
_STYLES = {
    "faint": ('stroke="#888" stroke-width=".5"', 0.5),
    "hidden": ('stroke="#777" stroke-width=".55" stroke-dasharray="3 2.5"', 0.4),
    "leader": ('stroke="#333" stroke-width=".45"', 0.5),
    "thin": ('stroke="#000" stroke-width=".6"', 1.2),
    "dotted": ('stroke="#000" stroke-width="1.3" stroke-dasharray=".1 2.8"', 0.6),
    "medium": ('stroke="#000" stroke-width="1"', 1.5),
    "bold hidden": ('stroke="#000" stroke-width="1.3" stroke-dasharray="4 3.5"', 1.5),
    "bold": ('stroke="#000" stroke-width="1.9"', 3.0),
}


def polar(radius: float, angle: float) -> complex:
    return cmath.rect(radius, math.radians(angle))


def angle_of(point: complex) -> float:
    return math.degrees(cmath.phase(point))


def _xy(point: complex) -> str:
    return f"{point.real:.1f} {-point.imag:.1f} ".replace(".0 ", " ").replace(" -", "-")[:-1]


def _through(points: Sequence[complex]) -> str:
    return ("M" + " ".join(map(_xy, points))).replace(" -", "-")


class Canvas:
    def __init__(self, caption: str) -> None:
        self.caption = phrase(f"caption_{caption}")
        self.labels: list[Label] = []
        self.triangle_widths: list[float] = []
        self._paths: dict[str, list[str]] = {style: [] for style in _STYLES}
        self._shaded: list[str] = []
        self._solid: list[str] = []
        self._dots: dict[float, list[str]] = {}
        self._ink: list[complex] = []
        self._weights: list[float] = []

    def note(self, key: str, **values: str) -> None:
        """Add a sentence to the caption, once."""
        if (sentence := phrase(f"caption_{key}", **values)) not in self.caption:
            self.caption += f" {sentence}"

    def not_to_scale(self) -> None:
        self.note("opened")

    def reserve(self, *points: complex) -> None:
        """Make the picture reach these points, though nothing is drawn there."""
        self._note_ink(points, 0)

    def _note_ink(self, points: Sequence[complex], weight: float) -> None:
        self._ink += points
        self._weights += [weight] * len(points)

    def line(self, *points: complex, style: str = "thin") -> None:
        self._paths[style].append(_through(points))
        for start, end in pairwise(points):
            steps = 1 + int(abs(end - start) / 3)
            along = [start + (end - start) * step / steps for step in range(steps + 1)]
            self._note_ink(along, _STYLES[style][1])

    def ellipse(
        self, centre: complex, u: complex, v: complex, start: float, end: float, style: str
    ) -> None:
        """Draw centre + u cos t + v sin t, for t from start to end in radians."""

        def at(t: float) -> tuple[complex, complex]:
            return centre + u * math.cos(t) + v * math.sin(t), v * math.cos(t) - u * math.sin(t)

        count = 1 + int(abs(end - start) / 1.6)
        handle = 4 / 3 * math.tan((end - start) / count / 4)
        ends = [at(start + (end - start) * step / count) for step in range(count + 1)]
        # After the first curve, S mirrors the handle before.
        curves = "S".join(f"{_xy(q - handle * dq)} {_xy(q)}" for q, dq in ends[1:])
        p, dp = ends[0]
        self._paths[style].append(f"M{_xy(p)}C{_xy(p + handle * dp)} {curves}".replace(" -", "-"))
        turns = np.linspace(start, end, 2 + int(abs(end - start) * max(abs(u), abs(v)) / 3))
        self._note_ink((centre + u * np.cos(turns) + v * np.sin(turns)).tolist(), _STYLES[style][1])

    def circle(self, centre: complex, radius: float, style: str = "thin") -> None:
        self.ellipse(centre, radius, radius * 1j, 0, math.tau, style)

    def angle(
        self, centre: complex, radius: float, start: float, sweep: float, text: str,
        *, arrow: bool = False,
    ) -> None:  # fmt: skip
        """Mark an angle, anticlockwise if `sweep` is positive."""
        ends = math.radians(start), math.radians(start + sweep)
        self.ellipse(centre, radius, radius * 1j, *ends, "thin")
        if arrow and abs(sweep) * radius > 350:
            self.head(centre + polar(radius, start + sweep), polar(sweep, start + sweep + 90))
        shares = (0.5, 0.35, 0.65) if abs(sweep) > 60 else (0.5,)
        anchors = [centre + polar(radius, start + sweep * share) for share in shares]
        self.label(text, *anchors, way=anchors[0] - centre)

    def corner(
        self, at: complex, first: complex, second: complex, text: str, radius: float = 16
    ) -> None:
        """Mark the angle at a point between the lines to two others."""
        start = angle_of(first - at)
        self.angle(at, radius, start, math.remainder(angle_of(second - at) - start, 360), text)

    def head(self, tip: complex, way: complex) -> None:
        back = -way / (abs(way) or 1)
        corners = (tip, tip + back * (6 + 2.2j), tip + back * (6 - 2.2j))
        self._solid.append(_through(corners))
        self._note_ink(corners, 2.0)

    def arrow(self, start: complex, end: complex, text: str = "", style: str = "medium") -> None:
        length = abs(end - start)
        self.line(start, end - (end - start) * min(1, 4 / (length or 1)), style=style)
        if length > 6:
            self.head(end, end - start)
        if text:
            self.label(text, *(start + (end - start) * share for share in (0.5, 0.65)))

    def shade(self, points: Sequence[complex]) -> None:
        self._shaded.append(_through([complex(round(p.real), round(p.imag)) for p in points]))

    def shade_triangle(self, outline: Sequence[complex]) -> None:
        """Shade the triangle that is solved, and note its width so that a sliver is found."""
        self.shade(outline)
        points = np.array(outline, complex)
        twice_area = abs((points.conjugate() * np.roll(points, 1)).imag.sum())
        self.triangle_widths.append(twice_area / (abs(points[:, None] - points).max() or 1))

    def dot(self, at: complex, text: str = "", radius: float = 2.3, way: complex = 0) -> None:
        # A round cap on a line of next to no length takes a quarter of a circle's bytes.
        self._dots.setdefault(radius, []).append(f"M{_xy(at)}h.01")
        self._note_ink([at + polar(radius, turn) for turn in range(0, 360, 90)], 6.0)
        if text:
            self.labels.append(Label(text, [at], way, USUAL_SIZE, pull=1.6))

    def label(
        self, text: str, *anchors: complex, way: complex = 0, size: float = USUAL_SIZE
    ) -> None:
        """Put text beside the best of the anchors. Earlier labels get the better places."""
        if text and anchors:
            self.labels.append(Label(text, anchors, way, size))

    def name(self, key: str, *anchors: complex, way: complex = 0) -> None:
        """Label something in words."""
        self.label(phrase(f"figure_{key}"), *anchors, way=way, size=9.5)

    def name_line(self, key: str, anchors: Sequence[complex]) -> None:
        """Write a line's name across it, at the clearest of some points on it."""
        if anchors:
            self.labels.append(Label(phrase(f"figure_{key}"), anchors, 0, 9.5, is_on_line=True))

    def svg(self) -> str:
        place(self.labels, np.array(self._ink), np.array(self._weights))
        for label in self.labels:
            if label.leader is not None:
                self.line(label.anchors[0], label.leader, style="leader")
        corners = [label.centre + side * label.half for label in self.labels for side in (-1, 1)]
        extent = np.array(self._ink + corners)
        left, top = extent.real.min() - 3, -extent.imag.max() - 2
        width, height = np.ptp(extent.real) + 7, np.ptp(extent.imag) + 5
        layers = [
            (self._shaded, 'fill="#e4e4e4"'),
            *((paths, f'fill="none" {_STYLES[style][0]}') for style, paths in self._paths.items()),
            (self._solid, 'fill="#000"'),
            *((dots, f'stroke="#000" stroke-width="{2 * r:g}"') for r, dots in self._dots.items()),
        ]
        return (
            '<svg xmlns="http://www.w3.org/2000/svg" role="img"'
            f' aria-label="{escape(self.caption)}"'
            f' viewBox="{left:.0f} {top:.0f} {width:.0f} {height:.0f}"'
            f' width="{width * MM_PER_UNIT:.1f}mm" height="{height * MM_PER_UNIT:.1f}mm"'
            f' font-family="Problemgen Serif, serif" font-size="{USUAL_SIZE}"'
            ' stroke-linecap="round">'
            + "".join(f'<path {look} d="{"".join(paths)}"/>' for paths, look in layers if paths)
            + "".join(label.svg() for label in self.labels)
            + "</svg>"
        )
