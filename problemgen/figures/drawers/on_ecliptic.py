"""The triangle of a point of the ecliptic, the ecliptic's pole and the celestial pole.

Needs: ecl_lon
"""

from ...solver import wrap180
from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas
from ..poles import ecliptic_pole
from ..sphere import UP, Sphere, unit
from ..vectors import frame_turned_about_x, unit_vector
from ..viewpoint import best_view

_TILT = 36
"""At its true size the obliquity leaves no room for the triangle's angle."""


def draw(given: Arguments) -> Canvas:
    canvas, is_march = Canvas("on_ecliptic"), cosd(given["ecl_lon"]) > 0
    node = 0 if is_march else 180
    # Near a solstice the three corners fall into line, so the point keeps close to an equinox.
    lon = node + (24 if wrap180(given["ecl_lon"] - node) > 0 else -24)
    point, pole = unit_vector(lon, 0) @ frame_turned_about_x(_TILT), ecliptic_pole(_TILT)
    corners = [point, pole, UP]
    sphere = Sphere(canvas, best_view([*corners, unit_vector(node, 0)], [UP, pole], (25, 32)))
    for name, corner in zip("XKP", corners, strict=True):
        sphere.point(corner, name, unit(point + pole + UP))
    ra, dec = given.symbol("ra", "α"), given.symbol("dec", "δ")
    sphere.triangle(corners, [given.symbol("obliquity", "ε"), f"90° − {dec}", "90°"])
    sphere.corner(UP, pole, point, f"{ra} − 18ʰ" if is_march else f"18ʰ − {ra}")
    sphere.point(unit_vector(node, 0), "{γ}" if is_march else "{γ′}", UP)
    canvas.note("march" if is_march else "september")
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    canvas.name_line("ecliptic", sphere.circle(pole, None, "medium"))
    canvas.not_to_scale()
    return canvas
