"""The sky from the side, with the part of the Sun's daily path that lights an east–west wall.

Needs: lat dec sunset crossing
"""

import math

from ...solver.angles import cosd, sind, tand
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import ground, kept_within

_RADIUS = 115


def draw(given: Arguments) -> Canvas:
    canvas, is_north = Canvas("wall_plane"), given["lat"] >= 0
    lat = kept_within(canvas, abs(given["lat"]), 32, 60)
    dec = kept_within(canvas, abs(given["dec"]), 14, lat - 14)
    dec = math.copysign(dec, given["dec"] if is_north else -given["dec"])
    # The raised pole is to the right, so the wall faces left.
    pole, equator, noon = (polar(_RADIUS, angle) for angle in (lat, 90 + lat, 90 + lat - dec))
    sunset = complex(_RADIUS * sind(dec) / cosd(lat))
    crossing = sunset.real / tand(lat) * 1j
    canvas.shade([0, *(polar(_RADIUS, angle) for angle in range(90, 181, 6))])
    ground(canvas, -_RADIUS - 4, _RADIUS + 4)
    canvas.angle(0, _RADIUS, 0, 180, "")
    canvas.line(0, _RADIUS * 1j, style="medium")
    canvas.line(equator, 0, pole, style="hidden")
    canvas.line(noon, sunset)
    canvas.line(noon, crossing if dec > 0 else sunset, style="bold")
    canvas.dot(crossing, given.own("crossing"), way=1 + 1j)
    canvas.dot(sunset, given.own("sunset"), way=1 + 1j)
    canvas.dot(noon)
    canvas.name("noon", noon, way=noon)
    canvas.name("equator", equator, way=equator)
    canvas.label("Z", _RADIUS * 1j, way=1j)
    canvas.label("P", pole, way=pole)
    for letter, way in zip("NS" if is_north else "SN", (1, -1), strict=True):
        canvas.label(letter, way * (_RADIUS + 4) - 4j, way=way)
    return canvas
