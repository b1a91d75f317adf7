"""A satellite's ground track on a map of the world, ruled evenly in longitude and latitude."""

from collections.abc import Iterator
from itertools import groupby, pairwise

from ...phrases import phrase
from ...problems.tables import table_rows
from ...solver import wrap180
from ...solver.models.ground_tracks import ground_point
from ..plot import Plot, require_between
from ..scales import Scale, degrees, frame, ruler, square_grid

# Latitude is stretched, since the page has height to spare and the readings need it.
_ACROSS, _UP = 3.25, 4.6
_STEP_DEG = 3
_LEAD_DEG = 24


def draw(
    *,
    inclination: float,
    shift: float,
    node: float = 0,
    orbits: float = 3,
    eccentricity: float = 0,
    perigee: float = 270,
    coasts: bool = True,
) -> Plot:
    require_between("inclination", inclination, 0, 180)
    require_between("shift", shift, 0, 720)
    require_between("orbits", orbits, 0.25, 16)
    require_between("eccentricity", eccentricity, 0, 0.8)
    corner = _on_map(90, 180)
    plot = Plot(-corner - (100 + 56j), corner + (35 + 26j), ["track"])
    if coasts:
        for _, shore in groupby(table_rows("coasts"), lambda row: row["shore"]):
            plot.fill((_on_map(float(row["lat"]), float(row["lon"])) for row in shore), "land")
    square_grid(plot, -corner, corner, Scale(-180, 180, 10, 3, 3), Scale(-90, 90, 5, 2, 2))
    longitudes = Scale(-180, 180, 2, 5, 15, degrees)
    frame(plot, -corner, corner, longitudes, Scale(-90, 90, 2, 5, 5, degrees))
    for side in (1j, -1j):
        ruler(plot, -corner.real, corner.real, Scale(-180, 180, 2, 5, 999, None), side)

    def at(angle: float) -> complex:
        lat, lon = ground_point(inclination, shift, angle, eccentricity, perigee)
        return complex(wrap180(node + lon), lat)

    angles = range(-_LEAD_DEG, round(360 * orbits) + _LEAD_DEG + 1, _STEP_DEG)
    for northward, steps in groupby(pairwise(angles), lambda step: (step[0] + 90) % 360 < 180):
        leg = list(steps)
        for piece in _cut_at_date_line([at(leg[0][0]), *(at(end) for _, end in leg)]):
            points = (_on_map(point.imag, point.real) for point in piece)
            plot.line(*points, pen="line" if northward else "dashed")
    for angle in range(_LEAD_DEG, angles[-1], 360):
        tip, step = at(angle), at(angle) - at(angle - 1)
        if step:
            plot.arrowhead(_on_map(tip.imag, tip.real), _on_map(step.imag, wrap180(step.real)))
    for key, angle, side in (("start", angles[0], -26j), ("end", angles[-1], 26j)):
        place = _on_map(at(angle).imag, at(angle).real)
        plot.dot(place, 14)
        inside = max(40 - corner.real, min(corner.real - 40, place.real))
        plot.label(phrase(f"chart_track_{key}"), complex(inside, place.imag) + side, patch=True)
    return plot


def _on_map(lat: float, lon: float) -> complex:
    return complex(lon * _ACROSS, lat * _UP)


def _cut_at_date_line(points: list[complex]) -> Iterator[list[complex]]:
    """Points are longitude + latitude·i."""
    piece = points[:1]
    for start, end in pairwise(points):
        if abs(end.real - start.real) > 180:
            edge = 180 if start.real > 0 else -180
            share = (edge - start.real) / (wrap180(end.real - start.real) or 1)
            lat = start.imag + share * (end.imag - start.imag)
            yield [*piece, complex(edge, lat)]
            piece = [complex(-edge, lat)]
        piece.append(end)
    yield piece
