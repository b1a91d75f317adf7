"""The disc of the Sun or the Moon on a square grid, with north up and west to the right.

Every length is in the unit of the grid, in which the disc has the given `radius`.
"""

import math

from ...phrases import phrase
from ...solver.angles import cosd, wrap360
from ..plot import Plot, require_between, towards
from ..scales import Scale, frame, square_grid

_FULL_HALF, _SMALL_HALF = 480, 180


def draw(
    *,
    radius: float = 1,
    step: float = 0.05,
    x1: float | None = None,
    y1: float = 0,
    x2: float | None = None,
    y2: float = 0,
    impact: float | None = None,
    slope: float = 0,
    body_radius: float | None = None,
    body_x: float = 0,
    body_y: float = 0,
    elongation: float | None = None,
    small: bool = False,
) -> Plot:
    require_between("radius/step", radius / step, 4, 30)
    # The frame ends on a division, so that its size does not tell the radius.
    reach = step * 2 * math.ceil(radius / step / 2 + 0.25)
    edge = _SMALL_HALF if small else _FULL_HALF
    size = edge / reach
    spots = [complex(x, y) for x, y in ((x1, y1), (x2, y2)) if x is not None]
    captions = ["disc", *(["disc_chord"] if impact is not None else [])]
    plot = Plot(complex(-edge - 80, -edge - 58), complex(edge + 96, edge + 56), captions)
    corner = edge * (1 + 1j)
    scale = Scale(-reach, reach, step, 2, 4)
    square_grid(plot, -corner, corner, scale, scale)
    frame(plot, -corner, corner, scale, scale)
    north, _, _, west = phrase("chart_compass").split()
    plot.label(f"y ({north})", 1j * (edge + 38))
    plot.label(f"x ({west})", edge + 58)
    for axis in (edge, edge * 1j):
        plot.line(-axis, axis, pen="scale")
    plot.circle(0, radius * size)
    if elongation is not None:
        plot.fill((radius * size * point for point in _night_side(elongation)), "shade")
    for number, spot in enumerate(spots, 1):
        require_between(f"spot {number}'s distance from the centre", abs(spot), 0, radius)
        plot.dot(spot * size, 11)
        plot.label(str(number), spot * size + (30j if spot.imag >= 0 else -30j), patch=True)
    if impact is not None:
        require_between("impact", impact, -radius, radius)
        way, half = towards(90 - slope), math.sqrt(reach**2 - impact**2)
        ends = [size * way * complex(side * half, impact) for side in (-1, 1)]
        plot.line(*ends)
        plot.arrowhead(ends[1], way)
    if body_radius is not None:
        require_between("body_radius", body_radius, 1 / size, reach)
        require_between("the body's offset", max(abs(body_x), abs(body_y)), 0, reach - body_radius)
        for pen in ("shade", "line"):
            plot.circle(size * complex(body_x, body_y), size * body_radius, pen)
    return plot


def _night_side(elongation_deg: float) -> list[complex]:
    """The outline of the unlit part of a unit Moon. East of the Sun, its western limb is lit."""
    west = 1 if wrap360(elongation_deg) < 180 else -1
    limb = [towards(bearing) for bearing in range(0, 181, 3)]
    terminator = [complex(west * p.real * cosd(elongation_deg), p.imag) for p in limb]
    return terminator + [complex(-west * p.real, p.imag) for p in reversed(limb)]
