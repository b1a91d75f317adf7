"""Three images of a moon at the edge of an umbra, which stands still. Lengths are in its radii."""

import cmath
import math

from ..plot import Plot, require_between
from ..scales import Scale, frame, square_grid

_UNIT = 170
_ACROSS, _UP = Scale(-3.4, 3.4, 0.1, 5, 5), Scale(-1.2, 1.2, 0.1, 5, 5)
_APART = 2.2


def draw(*, ratio: float, depth: float) -> Plot:
    """The umbra has the radius `ratio`, and its centre is `depth` below the middle image's."""
    require_between("ratio", ratio, 1.8, 3.5)
    require_between("depth", depth, ratio - 0.9, ratio - 0.3)
    corner = _UNIT * complex(_ACROSS.high, _UP.high)
    plot = Plot(-corner - 90 - 60j, corner + 40 + 30j, ["umbra"])
    square_grid(plot, -corner, corner, _ACROSS, _UP)
    frame(plot, -corner, corner, _ACROSS, _UP)
    for centre in (-_APART, 0, _APART):
        edge, limb = _overlap(centre, -1j * depth, ratio)
        plot.fill((_UNIT * point for point in edge + limb), "land")
        plot.line(*(_UNIT * point for point in edge))
        plot.circle(_UNIT * centre, _UNIT)
    return plot


def _overlap(moon: complex, umbra: complex, ratio: float) -> tuple[list[complex], list[complex]]:
    """The umbra's edge on the moon, and the moon's limb in the umbra, each anticlockwise."""

    def arc(centre: complex, radius: float, other: complex, other_radius: float) -> list[complex]:
        apart, towards = cmath.polar(other - centre)
        half = math.acos((radius**2 + apart**2 - other_radius**2) / (2 * radius * apart))
        return [centre + cmath.rect(radius, towards + half * step / 10) for step in range(-10, 11)]

    return arc(umbra, ratio, moon, 1), arc(moon, 1, umbra, ratio)
