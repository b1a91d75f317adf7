"""The right-angled triangle of an orbit, the equator and the satellite's meridian.

Of two places on the orbit, the more northerly is drawn.

Needs: inclination arc lat
Takes: arc2 lat2
"""

from ...solver.models.ground_tracks import ground_point
from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import kept_within
from ..sphere import UP, Sphere
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("orbit_arc")
    which = "2" if "arc2" in given and given["arc2"] > given["arc"] else ""
    arc = kept_within(canvas, given[f"arc{which}"], 30, 65)
    inclination = kept_within(canvas, given["inclination"], 20, 160)
    if abs(inclination - 90) < 22:
        inclination = 112 if inclination >= 90 else 68
        canvas.not_to_scale()
    lat, lon = ground_point(inclination, 0, arc)
    node, satellite, foot = unit_vector(0, 0), unit_vector(lon, lat), unit_vector(lon, 0)
    sphere, axis = Sphere(canvas, unit_vector(lon / 2, 22)), unit_vector(-90, 90 - inclination)
    canvas.name("equator", *sphere.circle(UP, None, "thin")[-2:])
    sphere.circle(axis, node, "medium")
    sphere.measure(satellite, axis, 25, "", "medium")
    sphere.arc(satellite, UP, "faint")
    sides = [given.symbol(f"lat{which}", "φ"), "", given.own(f"arc{which}")]
    sphere.triangle([node, satellite, foot], sides)
    sphere.right_angle(foot, node, satellite)
    sphere.corner(node, unit_vector(40, 0), satellite, given.symbol("inclination", "i"))
    sphere.point(UP, "N")
    sphere.point(satellite, "")
    return canvas
