"""The whole sky, seen from below: east is to the left of north.

The zenith is at the centre, and distance from it is proportional to zenith distance.
"""

from collections.abc import Callable
from itertools import groupby

from ...phrases import phrase
from ...problems.tables import table_rows
from ...solver import ecliptic_to_equatorial, hour_to_horizontal
from ..plot import Plot, half_size, require_between, towards
from ..scales import Scale, protractor, rings, ruler, tick

_RADIUS = 480
_OBLIQUITY_DEG = 23.44

Projection = Callable[[float, float], complex]


def draw(
    *,
    lat: float,
    lst: float,
    turn: float = 0,
    faintest: float = 4.5,
    names: float = -2,
    compass: bool = False,
    grid: bool = True,
    pole: bool = False,
    equator: bool = False,
    ecliptic: bool = False,
    mark_ra: float | None = None,
    mark_dec: float = 0,
    mark: str = "",
) -> Plot:
    require_between("lat", lat, -90, 90)

    def place(ra: float, dec: float) -> complex:
        alt, az = hour_to_horizontal(lat, dec, lst - ra)
        return towards(turn - az, _RADIUS * (1 - alt / 90))

    options = {"grid": grid, "pole": pole, "equator": equator, "ecliptic": ecliptic}
    captions = ["sky", *(f"sky_{name}" for name, is_on in options.items() if is_on)]
    edge = _RADIUS + (56 if compass else 26)
    plot = Plot(complex(-edge, -edge - 62), complex(edge, edge), captions)
    _draw_scales(plot, edge, grid)
    for quarter, letter in enumerate(phrase("chart_compass").split() if compass else ()):
        plot.label(letter, towards(turn - 90 * quarter, _RADIUS + 39))
    taken, named = [0j], {}
    for star in table_rows("naked-eye"):
        magnitude = float(star["magnitude"])
        if magnitude <= faintest and _is_up(at := place(float(star["ra"]), float(star["dec"]))):
            plot.dot(at, 3.6 + 2.7 * (4.5 - magnitude) if magnitude < 4.2 else 4)
            # A bright star counts several times, so that a name covers a faint one first.
            taken += [at] * (1 + max(0, round(3 * (4.5 - magnitude))))
            if star["name"] and magnitude <= names:
                named[str(star["name"])] = at
    if pole:
        taken.append(place(0, 90 if lat >= 0 else -90))
        plot.cross(taken[-1], towards(turn + 45, 17))
    if equator:
        taken += 6 * _draw_equator(plot, place)
    if ecliptic:
        points = (ecliptic_to_equatorial(lon, 0, _OBLIQUITY_DEG) for lon in range(0, 361, 2))
        _draw_visible(plot, [place(*point) for point in points], "dashed")
    if mark_ra is not None:
        if not _is_up(at := place(mark_ra, mark_dec)):
            raise ValueError("the marked point is below the horizon")
        plot.circle(at, 15)
        named |= {mark: at} if mark else {}
    for name, at in named.items():
        _write_name(plot, name, at, taken)
    return plot


def _is_up(point: complex) -> bool:
    return abs(point) <= _RADIUS


def _draw_scales(plot: Plot, edge: float, grid: bool) -> None:
    protractor(plot, 0, _RADIUS, Scale(0, 360, 2, 5, 15, None))
    ruler(plot, -1j * (edge + 8), _RADIUS - 1j * (edge + 8), Scale(0, 1, 0.02, 5, 10))
    plot.label(phrase("chart_radii"), -90 - 1j * (edge + 18))
    plot.cross(0, 9)
    if grid:
        rings(plot, _RADIUS, Scale(0, 1, 0.1))
        for bearing in range(0, 180, 30):
            plot.line(towards(bearing, _RADIUS), towards(bearing, -_RADIUS), pen="grid")


def _draw_visible(plot: Plot, points: list[complex], pen: str) -> None:
    for is_up, run in groupby(points, _is_up):
        if is_up:
            plot.line(*run, pen=pen)


def _draw_equator(plot: Plot, place: Projection) -> list[complex]:
    """Its ticks lie along hour circles, at each 10 minutes of right ascension."""
    divisions = list(Scale(0, 360, 2.5, 3, 6).divisions())
    points = [place(ra, 0) for ra, _ in divisions]
    _draw_visible(plot, points, "scale")
    for (ra, rank), at in zip(divisions, points, strict=True):
        if _is_up(at):
            north = place(ra, 0.1) - at
            for side in (-1, 1):
                tick(plot, at, side * (0.6, 0.7, 1)[rank] * north / abs(north), rank)
    return points


def _write_name(plot: Plot, name: str, at: complex, taken: list[complex]) -> None:
    """Write it on the side where it covers least, and count its place as taken."""
    half = half_size(name)
    nearby = [point for point in taken if abs(point - at) < 2 * (abs(half) + 36)]

    def covered(middle: complex) -> int:
        gaps = (point - middle for point in nearby)
        hits = sum(abs(g.real) < half.real + 12 and abs(g.imag) < half.imag + 12 for g in gaps)
        return hits + 99 * (abs(middle) + half.real > _RADIUS)

    beside, above = half.real + 24, (half.imag + 24) * 1j
    slid = (share * beside + up for share in (0, 0.35, -0.35, 0.7, -0.7) for up in (above, -above))
    sides = (at + step for step in (beside, -beside, *slid))
    middle = min(sides, key=covered)
    plot.label(name, middle, patch=True)
    taken += [middle - half.real, middle, middle + half.real] * 9
