"""Set labels, and find each a place clear of the lines and of the other labels."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from html import escape

import numpy as np
from numpy.typing import NDArray

_WAYS = np.exp(2j * np.pi * np.arange(16) / 16)
_GAPS = np.array([2.5, 6.0, 11.0, 19.0, 30.0])
_LEADER_FROM = 15.0
_SUBSCRIPT = 0.72


@dataclass
class Label:
    text: str
    """With each symbol in braces, as in "90° − {h_0}"."""
    anchors: Sequence[complex]
    way: complex
    """The side of its anchor that it prefers; 0 for any."""
    size: float
    pull: float = 0.45
    """What each unit of distance from its anchor costs."""
    is_on_line: bool = False
    centre: complex = 0j
    leader: complex | None = None
    is_crossed: bool = False

    @cached_property
    def runs(self) -> list[tuple[str, str]]:
        """Each piece of text, with "i" for italics, "sub" for a subscript or ""."""
        runs = []
        for place, piece in enumerate(re.split("[{}]", self.text)):
            base, _, below = piece.partition("_") if place % 2 else (piece, "", "")
            is_letter = place % 2 and re.fullmatch(r"Δ?[^\W\d]′?", base)
            runs += [(base, "i" if is_letter else ""), (below, "sub")]
        return [run for run in runs if run[0]]

    @cached_property
    def half(self) -> complex:
        """Half its width and height."""
        ems = sum(
            _width(character) * (_SUBSCRIPT if style == "sub" else 1)
            for text, style in self.runs
            for character in text
        )
        return complex(ems * self.size / 2 + 0.5, self.size * 0.48)

    def svg(self) -> str:
        corner, half = (self.centre - self.half).conjugate(), self.half
        spans, drop = [], 0.0
        for text, style in self.runs:
            below = self.size * 0.22 if style == "sub" else 0.0
            look = {"i": ' font-style="italic"', "sub": f' font-size="{self.size * _SUBSCRIPT:g}"'}
            shift = f' dy="{below - drop:.1f}"' if below != drop else ""
            shown = escape(text).replace(" ", "\N{NO-BREAK SPACE}")
            spans.append(f"<tspan{look.get(style, '')}{shift}>{shown}</tspan>")
            drop = below
        backing = (
            f'<rect x="{corner.real:.1f}" y="{corner.imag - 2 * half.imag:.1f}" fill="#fff" '
            f'width="{2 * half.real:.1f}" height="{2 * half.imag:.1f}" fill-opacity=".85"/>'
        )
        return (backing if self.is_crossed else "") + (
            f'<text x="{corner.real + 0.5:.1f}" y="{corner.imag - self.size * 0.18:.1f}" '
            f'font-size="{self.size:g}">{"".join(spans)}</text>'
        )


def _width(character: str) -> float:
    if character in " ′°iljtfr.,ʰ":
        return 0.33
    return 0.82 if character in "mwMW" else 0.68 if character.isupper() else 0.56


def place(
    labels: Sequence[Label], ink: NDArray[np.complex128], weights: NDArray[np.float64]
) -> None:
    """Give each label, in turn, the cheapest of the places round its anchors."""
    for count, label in enumerate(labels):
        half = label.half
        anchors, ways, gaps = (
            grid.ravel() for grid in np.meshgrid(np.array(label.anchors, complex), _WAYS, _GAPS)
        )
        with np.errstate(divide="ignore"):
            reach = np.minimum(half.real / abs(ways.real), half.imag / abs(ways.imag))
        centres, cost = anchors + ways * (gaps + reach), label.pull * gaps
        if label.is_on_line:
            # Right on its line it cannot be taken for the name of a neighbour.
            anchors, ways = np.append(label.anchors, anchors), np.append(label.anchors, ways)
            gaps, centres = (
                np.append(np.zeros(len(label.anchors)), gaps),
                np.append(label.anchors, centres),
            )
            cost = np.where(gaps > 0, 60 + gaps, 0)
        near = abs(ink[:, None] - np.array(label.anchors)).min(axis=1) < 2 * half.real + 40
        crossed = _within(centres[:, None] - ink[near], half + 1.2 + 1.2j) @ weights[near]
        cost = cost + crossed
        if label.way:
            cost += 3.0 * abs(np.angle(ways / label.way))
        for other in labels[:count]:
            cost += 1000 * _within(centres - other.centre, half + other.half + 2 + 1j)
        best = int(cost.argmin())
        label.centre, label.is_crossed = (
            complex(centres[best]),
            bool(crossed[best] > 4 or not gaps[best]),
        )
        if gaps[best] > _LEADER_FROM:
            label.anchors = [complex(anchors[best])]
            label.leader = complex(anchors[best] + ways[best] * (gaps[best] - 1.5))


def _within(offsets: NDArray[np.complex128], half: complex) -> NDArray[np.bool_]:
    return (abs(offsets.real) < half.real) & (abs(offsets.imag) < half.imag)
