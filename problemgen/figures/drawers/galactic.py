"""The celestial and galactic poles, and a star.

Needs: ra dec pole_ra pole_dec
Takes: at_p at_g
"""

from ...solver.angles import sind
from ..arguments import Arguments
from ..canvas import Canvas
from ..pairs import place
from ..poles import two_poles
from ..sphere import UP


def _negated(text: str) -> str:
    return " − ".join(text.split(" − ")[::-1]) if " − " in text else text and f"−{text}"


def draw(given: Arguments) -> Canvas:
    canvas, pole = Canvas("galactic"), place(given, "pole_dec", "pole_ra")
    names = (("pole_dec", "δ_G"), ("dec", "δ"), ("gal_lat", "b"))
    sides = [f"90° − {given.symbol(*each)}" for each in names]
    angles = [given.label("at_g"), given.label("at_p")]
    if sind(given["ra"] - given["pole_ra"]) < 0:
        angles = list(map(_negated, angles))
    sphere, _ = two_poles(canvas, pole, given["ra"], given["dec"], "XGP", sides, angles)
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    canvas.name_line("galactic_equator", sphere.circle(pole, None, "medium"))
    return canvas
