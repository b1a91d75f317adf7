"""The moving pole and equinox.

Needs: obliquity turn
"""

from ...solver import wrap180
from ..arguments import Arguments
from ..canvas import Canvas
from ..poles import EQUINOX, carry_pole, ecliptic_pole
from ..shapes import kept_within
from ..sphere import UP, Sphere, moved, unit
from ..vectors import frame_turned_about_x, unit_vector


def draw(given: Arguments) -> Canvas:
    canvas, turn = Canvas("precession"), given.get("turn")
    tilt = kept_within(canvas, given["obliquity"], 32, 60)
    pole, size = ecliptic_pole(tilt), given.symbol("obliquity", "ε")
    sphere = Sphere(canvas, unit_vector(20, 58) @ frame_turned_about_x(tilt), pole)
    sphere.point(UP, "P", pole)
    if turn is None:
        sphere.circle(pole, UP, "dotted")
        sphere.point(pole, "K")
        for end in (UP, moved(UP, pole, 2 * tilt)):
            canvas.label(size, sphere.at(sphere.arc(pole, end)[4]))
        canvas.note("widest")
    else:
        turn = kept_within(canvas, wrap180(turn), 40, 125)
        then = carry_pole(sphere, pole, turn)
        sphere.point(pole, "K", unit(UP + then))
        sphere.corner(pole, UP, then, given.own("turn"))
        sphere.triangle([pole, UP, then], [given.own("separation"), size, size])
        sphere.point(sphere.turn(EQUINOX, pole, -turn, "bold")[-1], "{γ′}")
        canvas.note("later")
    sphere.point(EQUINOX, "{γ}")
    canvas.name_line("ecliptic", sphere.circle(pole, None, "medium"))
    return canvas
