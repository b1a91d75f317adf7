"""The poles of the equator and the ecliptic, and a star. With `turn`, the precession circle.

Needs: ra dec obliquity
Takes: turn body dec2
"""

import math

from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas
from ..poles import EQUINOX, carry_pole, ecliptic_pole, two_poles
from ..shapes import kept_within
from ..sphere import UP

_STRETCH = 1.6
"""At its true size the obliquity leaves no room for the triangle's angles."""


def draw(given: Arguments) -> Canvas:
    canvas, body = Canvas("ecliptic"), given.words("body", "X")
    pole, colat = ecliptic_pole(min(60, _STRETCH * given["obliquity"])), 90 - given["dec"]
    dec = 90 - min(_STRETCH * colat, 45 + colat / 2)
    heights = (f"90° − {given.symbol(*each)}" for each in (("dec", "δ"), ("ecl_lat", "β")))
    sides = [given.symbol("obliquity", "ε"), *heights]
    angles = () if "turn" in given else _angles(given)
    sphere, star = two_poles(canvas, pole, given["ra"], dec, (body, "K", "P"), sides, angles)
    if turn := given.get("turn"):
        then = carry_pole(sphere, pole, kept_within(canvas, math.fmod(turn, 360), 25, 335))
        points = sphere.arc(then, star, "medium")
        sphere.arc(then, pole, "thin")
        new = given.own("dec2")
        canvas.label(new and f"90° − {new}", *map(sphere.at, points[3:7]))
        canvas.note("precessed")
    elif "turn" in given:
        sphere.circle(pole, UP, "dotted")
        canvas.note("precession_circle")
    if body == "X":
        canvas.note("body")
    sphere.point(EQUINOX, "{γ}")
    canvas.name_line("equator", sphere.circle(UP, None, "thin"))
    canvas.name_line("ecliptic", sphere.circle(pole, None, "medium"))
    canvas.not_to_scale()
    return canvas


def _angles(given: Arguments) -> tuple[str, str]:
    ra, lon = given.symbol("ra", "α"), given.symbol("ecl_lon", "λ")
    if cosd(given["ra"]) >= 0:
        return f"90° − {lon}", f"90° + {ra}"
    return f"{lon} − 90°", f"270° − {ra}"
