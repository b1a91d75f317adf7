"""The Sun's right-angled triangle with the equator. With `eot`, the mean Sun too.

Needs: ecl_lon obliquity
Takes: eot
"""

from ...phrases import phrase
from ...solver import wrap360
from ..arguments import Arguments
from ..canvas import Canvas
from ..poles import ecliptic_pole
from ..sphere import UP, Sphere
from ..vectors import Array, direction, frame_turned_about_x, unit_vector
from ..viewpoint import open_view


def draw(given: Arguments) -> Canvas:
    canvas, lon, tilt = Canvas("sun"), wrap360(given["ecl_lon"]), given["obliquity"]
    quarter = int(lon // 90) % 4
    start, way = (0, 180, 180, 360)[quarter], -1 if quarter % 2 else 1
    node = unit_vector(start, 0)

    def corners(arc: float, tilt: float) -> list[Array]:
        body = unit_vector(start + way * arc, 0) @ frame_turned_about_x(tilt)
        return [node, body, unit_vector(direction(body)[0], 0)]

    true = abs(lon - start), tilt
    if "eot" in given:
        true = 58, 46
        canvas.not_to_scale()
    (arc, tilt), view = open_view(canvas, corners, true, (55, 30), [UP], (-25, -15, 15, 25))
    sphere, (_, body, foot) = Sphere(canvas, view), corners(arc, tilt)
    sphere.point(body, phrase("figure_sun"), foot)
    sphere.point(node, "{γ}" if node[0] > 0 else "{γ′}", foot)
    sphere.right_angle(foot, node, body)
    sphere.corner(node, body, foot, given.symbol("obliquity", "ε"), 20)
    form = ("@", "180° − @", "@ − 180°", "360° − @")[quarter]
    sides = [form.replace("@", given.symbol(*each)) for each in (("ra", "α"), ("ecl_lon", "λ"))]
    dec = given.own("dec")
    sphere.triangle([node, body, foot], [dec and "−" * (quarter > 1) + dec, *sides])
    if "eot" in given:
        mean = unit_vector(start + way * arc, 0)
        sphere.point(mean, "M", node)
        gap = sphere.arc(foot, mean, "medium")[4]
        canvas.label("−" * (way < 0) + given.symbol("eot", "E"), sphere.at(gap))
        canvas.note("mean_sun")
    canvas.note("march" if node[0] > 0 else "september")
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    canvas.name_line("ecliptic", sphere.circle(ecliptic_pole(tilt), None, "medium"))
    return canvas
