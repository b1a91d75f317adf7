"""Set labels, and find each a place clear of the lines and of the other labels."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from html import escape
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]
Numbers = NDArray[np.float64]

USUAL_SIZE = 11.5
_WAYS = np.exp(2j * np.pi * np.arange(16) / 16)
_GAPS = np.array([2.5, 6.0, 11.0, 19.0, 30.0])
_LEADER_FROM = 10.0
_SUBSCRIPT = 0.72
_FIRST_TRIED = 16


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
    is_one_sided: bool = False
    """On another side it would name the wrong thing, so there it needs a leader."""
    centre: complex = 0j
    leader: complex | None = None
    is_crossed: bool = False

    @cached_property
    def half(self) -> complex:
        """Half its width and height."""
        return complex(_ems(self.text) * self.size / 2 + 0.5, self.size * 0.48)

    @property
    def plain(self) -> str:
        return re.sub("[{}]", "", self.text)

    def svg(self) -> str:
        corner, half = (self.centre - self.half).conjugate(), self.half
        spans, drop = [], 0.0
        for text, style in _runs(self.text):
            below = self.size * 0.22 if style == "sub" else 0.0
            look = {
                "i": ' font-style="italic"',
                "sub": f' font-size="{self.size * _SUBSCRIPT:.1f}"',
            }
            shift = f' dy="{below - drop:.1f}"' if below != drop else ""
            shown = escape(text).replace(" ", "\N{NO-BREAK SPACE}")
            attributes = look.get(style, "") + shift
            spans.append(f"<tspan{attributes}>{shown}</tspan>" if attributes else shown)
            drop = below
        backing = (
            f'<rect x="{corner.real:.0f}" y="{corner.imag - 2 * half.imag:.0f}" fill="#fff" '
            f'width="{2 * half.real:.0f}" height="{2 * half.imag:.0f}" fill-opacity=".85"/>'
        )
        size = "" if self.size == USUAL_SIZE else f' font-size="{self.size:g}"'
        return (backing if self.is_crossed else "") + (
            f'<text x="{corner.real + 0.5:.0f}" y="{corner.imag - self.size * 0.18:.0f}"'
            f"{size}>{''.join(spans)}</text>"
        )


@lru_cache(maxsize=1024)
def _runs(text: str) -> list[tuple[str, str]]:
    """Each piece of text, with "i" for italics, "sub" for a subscript or ""."""
    runs = []
    for place, piece in enumerate(re.split("[{}]", text)):
        base, _, below = piece.partition("_") if place % 2 else (piece, "", "")
        is_letter = place % 2 and re.fullmatch(r"Δ?[^\W\d]′?", base)
        runs += [(base, "i" if is_letter else ""), (below, "sub")]
    return [run for run in runs if run[0]]


@lru_cache(maxsize=1024)
def _ems(text: str) -> float:
    return sum(
        _width(character) * (_SUBSCRIPT if style == "sub" else 1)
        for piece, style in _runs(text)
        for character in piece
    )


def _width(character: str) -> float:
    if character in " ′°iljtfr.,ʰ":
        return 0.33
    return 0.82 if character in "mwMW" else 0.68 if character.isupper() else 0.56


class _Places(NamedTuple):
    """Where a label could go, and what each place costs for its distance."""

    anchors: Points
    ways: Points
    gaps: Numbers
    centres: Points
    cost: Numbers


def _places(label: Label) -> _Places:
    """Each way from each anchor, at each gap."""
    own, half = np.array(label.anchors, complex), label.half
    which, ways, gaps, across, up = _grid(len(own))
    anchors = own[which]
    with np.errstate(divide="ignore"):
        reach = np.minimum(half.real / across, half.imag / up)
    centres = anchors + ways * (gaps + reach)
    if not label.is_on_line:
        return _Places(anchors, ways, gaps, centres, label.pull * gaps)
    # Right on its line it cannot be taken for the name of a neighbour.
    gaps = np.concatenate([np.zeros(len(own)), gaps])
    anchors, ways, centres = (np.concatenate([own, each]) for each in (anchors, ways, centres))
    return _Places(anchors, ways, gaps, centres, np.where(gaps > 0, 60 + gaps, 0))


@lru_cache(maxsize=32)
def _grid(anchors: int) -> tuple[NDArray[np.intp], Points, Numbers, Numbers, Numbers]:
    which, ways, gaps = (grid.ravel() for grid in np.meshgrid(np.arange(anchors), _WAYS, _GAPS))
    return which, ways, gaps, abs(ways.real), abs(ways.imag)


def place(labels: Sequence[Label], ink: Points, weights: Numbers) -> None:
    """Give each label, in turn, the cheapest of the places round its anchors."""
    centres, halves = np.zeros(len(labels), complex), np.array([each.half for each in labels])
    for count, label in enumerate(labels):
        places, half = _places(label), label.half
        turned = 3.0 * abs(np.angle(places.ways / label.way)) if label.way else 0.0
        covered = _within(places.centres, centres[:count], half + halves[:count] + 2 + 1j)
        near = abs(np.array(label.anchors)[:, None] - ink).min(axis=0) < 2 * half.real + 40
        others = turned + 1000 * covered.sum(axis=1)
        if label.is_one_sided:
            others += 100 * ((turned > 3.0) & (places.gaps < _LEADER_FROM))
        best, crossed = _cheapest(places, others, half + 1.2 + 1.2j, ink[near], weights[near])
        anchor, way, gap = places.anchors[best], places.ways[best], places.gaps[best]
        centres[count] = label.centre = complex(places.centres[best])
        label.is_crossed = bool(crossed > 4 or not gap)
        if gap > _LEADER_FROM:
            label.anchors = [complex(anchor)]
            label.leader = complex(anchor + way * (gap - 1.5))


def _cheapest(
    places: _Places, others: Numbers, half: complex, ink: Points, weights: Numbers
) -> tuple[int, float]:
    """Return the best place and the ink that it crosses, given its `others` costs.

    Counting ink is the slow part. So the most promising places go first, and then only those that
    could still beat them if they crossed none.
    """
    least = places.cost + others
    crossed = np.full(len(least), np.inf)
    first = least.argsort()[:_FIRST_TRIED]
    crossed[first] = _within(places.centres[first], ink, half) @ weights
    rest = np.flatnonzero((least <= (least + crossed).min() + 1e-9) & np.isinf(crossed))
    crossed[rest] = _within(places.centres[rest], ink, half) @ weights
    best = int((places.cost + crossed + others).argmin())
    return best, crossed[best]


def _within(centres: Points, points: Points, half: complex | Points) -> NDArray[np.bool_]:
    """For each centre and point, whether the point is inside the box round the centre."""
    is_across = abs(centres.real[:, None] - points.real) < half.real
    return is_across & (abs(centres.imag[:, None] - points.imag) < half.imag)
