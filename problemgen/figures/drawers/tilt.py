"""The triangle of the old celestial pole, the new one and a star.

Needs: ra dec
Takes: shift at_old at_new new_dec backwards
"""

from ...solver.angles import sind
from ..arguments import Arguments
from ..canvas import Canvas
from ..poles import EQUINOX, two_poles
from ..sphere import UP
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    is_back = bool(given.raw("backwards"))
    canvas, pole = Canvas("tilt_back" if is_back else "tilt"), unit_vector(180 * is_back, 50)
    heights = (f"90° − {given.symbol(*each)}" for each in (("dec", "δ"), ("new_dec", "δ′")))
    # The angle from the direction of 0ʰ, and its supplement.
    forms = ("@", "180° − @") if sind(given["ra"]) >= 0 else ("360° − @", "@ − 180°")
    turns = given.label("at_new"), given.label("at_old")
    pairs = zip(forms if is_back else forms[::-1], turns, strict=True)
    angles = [turn and form.replace("@", turn) for form, turn in pairs]
    sides, dec = ["−" * is_back + given.label("shift"), *heights], min(35, max(-10, given["dec"]))
    sphere, _ = two_poles(canvas, pole, given["ra"], dec, ("X", "P′", "P"), sides, angles)
    sphere.arc(UP, EQUINOX, "thin")
    sphere.point(EQUINOX, "0ʰ")
    canvas.name_line("old_equator", sphere.circle(UP, None, "thin"))
    canvas.not_to_scale()
    return canvas
