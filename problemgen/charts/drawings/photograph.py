"""A print of the real sky, 150 mm by 100 mm, from a lens without distortion."""

from collections.abc import Collection

from ...problems.tables import table_rows
from ...solver import course
from ...solver.angles import atan2d
from ...solver.models.camera_frames import frame_place
from ..plot import MM_PER_UNIT, Plot, require_between
from ..scales import Scale, frame, square_grid

_WIDTH_MM, _HEIGHT_MM = 150, 100
_RING = 19
_CORNER = complex(_WIDTH_MM, _HEIGHT_MM) / 2 / MM_PER_UNIT


def draw(
    *,
    ra: float,
    dec: float,
    focal: float,
    turn: float = 0,
    ra1: float | None = None,
    dec1: float = 0,
    ra2: float | None = None,
    dec2: float = 0,
) -> Plot:
    require_between("dec", dec, -90, 90)
    require_between("focal", focal, 40, 2000)
    to_corner = atan2d(abs(_CORNER) * MM_PER_UNIT, focal)

    def place(star_ra: float, star_dec: float) -> complex | None:
        if abs(star_dec - dec) > to_corner or course(dec, ra, star_dec, star_ra).arc > to_corner:
            return None
        at = complex(*frame_place(star_ra, star_dec, ra, dec, turn)) * focal / MM_PER_UNIT
        return at if abs(at.real) < _CORNER.real and abs(at.imag) < _CORNER.imag else None

    plot = Plot(-_CORNER - 76 - 56j, _CORNER + 30 + 28j, ["photograph"])
    sides = (_WIDTH_MM, _HEIGHT_MM)
    square_grid(plot, -_CORNER, _CORNER, *(Scale(0, side, 5, 2, 2) for side in sides))
    frame(plot, -_CORNER, _CORNER, *(Scale(0, side, 1) for side in sides))
    plot.cross(0)
    stars = {
        at: 3.6 + 2.7 * (4.5 - min(4.2, float(star["magnitude"])))
        for star in table_rows("naked-eye")
        if (at := place(float(star["ra"]), float(star["dec"]))) is not None
    }
    for letter, star_ra, star_dec in (("A", ra1, dec1), ("B", ra2, dec2)):
        if star_ra is None:
            continue
        if (at := place(star_ra, star_dec)) is None:
            raise ValueError(f"star {letter} is outside the picture")
        # One dot stands at the given place, so that a cluster leaves no doubt which to measure.
        same = [other for other in stars if abs(other - at) < _RING + 4]
        stars[at] = max((stars.pop(other) for other in same), default=5)
        plot.circle(at, _RING)
        plot.label(letter, _clear_place(at, stars), patch=True)
    for at, diameter in stars.items():
        plot.dot(at, diameter)
    return plot


def _clear_place(at: complex, stars: Collection[complex]) -> complex:
    """Beside a ring and towards the middle, where a letter is furthest from any star."""
    places = (at + 42 * way for way in (1, -1, 1j, -1j) if (way * at.conjugate()).real <= 0)
    return max(places, key=lambda place: min(round(abs(place - star)) for star in stars))
