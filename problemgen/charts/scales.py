"""Rulers, rims and grids. They shrink with the drawing, so no reading depends on the paper."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from .plot import Plot, half_size, towards

_TICKS = (8, 14, 21)
_MOST_DIVISIONS = 400


def numeral(value: float) -> str:
    return f"{round(value, 9) + 0:g}".replace("-", "−")


def degrees(value: float) -> str:
    return f"{numeral(value)}°"


class Scale(NamedTuple):
    """The values from `low` to `high`, divided at each multiple of `step`."""

    low: float
    high: float
    step: float
    middle: int = 5
    """Every so many divisions, a longer tick."""
    major: int = 10
    """Every so many, the longest tick and a label."""
    text: Callable[[float], str] | None = numeral

    def divisions(self) -> Iterator[tuple[float, int]]:
        """Yield each value with its rank: 0, 1 for a middle division, or 2 for a major one."""
        first, last = self.low / self.step, self.high / self.step
        if last - first > _MOST_DIVISIONS:
            raise ValueError(f"a scale has over {_MOST_DIVISIONS} divisions; take a longer step")
        for count in range(math.ceil(first - 1e-9), math.floor(last + 1e-9) + 1):
            rank = 2 if count % self.major == 0 else 1 if count % self.middle == 0 else 0
            yield count * self.step, rank


def tick(plot: Plot, at: complex, way: complex, rank: int, text: str = "") -> None:
    """Draw a tick in the direction of a unit step, with its label beyond it."""
    end = at + way * _TICKS[rank]
    plot.line(at, end, pen="scale")
    if text:
        half = half_size(text)
        clear = abs(way.real) * half.real + abs(way.imag) * half.imag + 3
        plot.label(text, end + way * clear, patch=True)


def ruler(plot: Plot, start: complex, end: complex, scale: Scale, side: complex = -1j) -> None:
    """Draw an axis or a scale bar. Its ticks are to its right, or its left if `side` is 1j."""
    plot.line(start, end, pen="scale")
    way = side * (end - start) / abs(end - start)
    for value, rank in scale.divisions():
        at = start + (end - start) * (value - scale.low) / (scale.high - scale.low)
        tick(plot, at, way, rank, scale.text(value) if scale.text and rank == 2 else "")


def protractor(plot: Plot, centre: complex, radius: float, scale: Scale) -> None:
    """Draw a rim of degrees, clockwise from straight up."""
    plot.arc(centre, radius, scale.low, scale.high, "line")
    for value, rank in scale.divisions():
        if value < scale.low + 360:
            text = scale.text(value) if scale.text and rank == 2 else ""
            tick(plot, centre + towards(value, radius), towards(value), rank, text)


def square_grid(plot: Plot, corner: complex, opposite: complex, across: Scale, up: Scale) -> None:
    """Rule a box at every division of two scales."""
    size = opposite - corner
    for scale, along, line in (
        (across, size.real, size.imag * 1j),
        (up, size.imag * 1j, size.real),
    ):
        for value, rank in scale.divisions():
            start = corner + along * (value - scale.low) / (scale.high - scale.low)
            plot.line(start, start + line, pen="main grid" if rank else "grid")


def frame(plot: Plot, corner: complex, opposite: complex, across: Scale, up: Scale) -> None:
    """Put rulers round a box, with their labels below it and to its left."""
    right, left = complex(opposite.real, corner.imag), complex(corner.real, opposite.imag)
    ruler(plot, corner, right, across)
    ruler(plot, corner, left, up, 1j)
    ruler(plot, left, opposite, across._replace(text=None), 1j)
    ruler(plot, right, opposite, up._replace(text=None))


def rings(plot: Plot, radius: float, scale: Scale, start: float = -90, end: float = 270) -> None:
    """Draw circles about the origin, or their arcs between two bearings. `high` is at `radius`."""
    for value, rank in scale.divisions():
        if 0 < value < scale.high - 1e-9:
            plot.arc(0, radius * value / scale.high, start, end, "main grid" if rank else "grid")
