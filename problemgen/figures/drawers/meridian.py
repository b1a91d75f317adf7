"""Culminations. With `alt`, only the upper one, and the latitude that it gives.

Needs: lat dec
Takes: dec2 horizon refraction alt upper_alt lower_alt upper_arc
"""

import math

from ...solver import wrap180
from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within

_RADIUS = 92
_SUNK = 11
"""The dip is too small to see at its true size."""


def _at(angle: float, radius: float = _RADIUS) -> complex:
    """Angles start at the north point, on the right, and pass through the zenith."""
    return polar(radius, angle)


def draw(given: Arguments) -> Canvas:
    canvas, lat, dec = Canvas("meridian"), given["lat"], given["dec"]
    if given.get("horizon") is not None:
        lat = kept_within(canvas, lat, 18, 62)
        if -4 < abs(given["lat"] + dec) - 90 <= 0:
            dec = math.copysign(90 - abs(lat) - _SUNK, lat)
    canvas.shade([_at(angle) for angle in range(180, 361, 10)])
    canvas.circle(0, _RADIUS)
    canvas.line(_at(0), _at(180), style="medium")
    canvas.line(0, _at(90), style="faint")
    canvas.line(_at(lat), _at(lat + 180), style="hidden")
    canvas.line(_at(lat + 90), _at(lat - 90))
    foot, pole = (0, lat) if lat >= 0 else (180, lat + 180)
    for angle, text in ((0, "N"), (180, "S"), (90, "Z"), (pole, "P")):
        canvas.dot(_at(angle), text, 1.4, _at(angle))
    size = given.symbol("lat", "φ")
    if "alt" in given:
        canvas.angle(0, 30, lat + 90, -lat, size, arrow=True)
    else:
        canvas.angle(0, 26, foot, lat, size if lat >= 0 else f"−{size}")
    _path(canvas, given, lat, dec, foot)
    if (dec2 := given.get("dec2")) is not None:
        canvas.line(0, _at(lat + 90 - dec2), _at(lat - 90 + dec2), style="medium")
        canvas.angle(0, 60, lat + 90, -dec2, given.symbol("dec2", "δ_2"), arrow=True)
    if given.get("horizon") is not None:
        sunk = -_SUNK if lat >= 0 else _SUNK
        canvas.line(0, _at(foot + sunk, _RADIUS + 8), style="dotted")
        parts = filter(None, (given.symbol("horizon", "D"), given.own("refraction")))
        canvas.angle(0, 72, foot, sunk, " + ".join(parts))
        canvas.note("grazing")
        canvas.not_to_scale()
    canvas.name_line("equator", [_at(lat - 90, radius) for radius in (45, 55, 65)])
    canvas.name("horizon", *(_at(angle, radius) for angle in (0, 180) for radius in (45, 62)))
    return canvas


def _path(canvas: Canvas, given: Arguments, lat: float, dec: float, foot: float) -> None:
    upper, lower = lat + 90 - dec, lat - 90 + dec
    canvas.line(_at(upper), _at(lower), style="bold")
    canvas.line(0, _at(upper))
    canvas.dot(_at(upper), "U", way=_at(upper))
    canvas.dot(_at(lower), "L", way=_at(lower))
    canvas.angle(0, 46, lat + 90, -dec, given.symbol("dec", "δ"), arrow=True)
    for angle, radius, text in (
        (upper, 62, given.own("alt", "upper_alt")),
        (lower, 76, given.own("lower_alt")),
    ):
        if text:
            start = 0 if cosd(angle) >= 0 else 180
            canvas.line(0, _at(angle))
            canvas.angle(0, radius, start, wrap180(angle - start), text, arrow=True)
    if text := given.own("upper_arc"):
        canvas.angle(0, _RADIUS + 18, foot, wrap180(upper - foot), text, arrow=True)
