"""Two circles of equal altitude on the Earth, and their two crossings."""

from ...solver.models.sky_circles import two_circle_fix
from ..arguments import Arguments
from ..canvas import Canvas
from ..sphere import UP, Sphere
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("position_circles")
    sphere = Sphere(canvas, unit_vector(0, 22), radius=120)
    one, two = unit_vector(-28, 22), unit_vector(26, 6)
    right, left = (unit_vector(*two_circle_fix(22, -28, 48, 6, 26, 52, s)[::-1]) for s in (1, -1))
    for centre in (one, two):
        sphere.circle(centre, right, "dotted")
    points = (one, "1", two), (two, "2", one), (right, "A", left), (left, "B", right)
    for point, name, away_from in (*points, (UP, "P", one)):
        sphere.point(point, name, away_from)
    for start, end in ((UP, one), (UP, two), (one, left), (two, left)):
        sphere.arc(start, end, "thin")
    sphere.corner(one, two, right, given.own("corner"), 13)
    sphere.corner(one, UP, two, given.own("heading"), 8)
    sphere.corner(UP, one, two, given.own("dra"), 14)
    sides = [f"90° − {given.own(name)}" for name in ("alt2", "alt1")]
    sphere.triangle([one, two, right], [*sides, given.own("separation")])
    canvas.not_to_scale()
    return canvas
