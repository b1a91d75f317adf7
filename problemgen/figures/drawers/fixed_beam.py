"""A beam that is fixed in the meridian, and the radius of the daily circle that passes through it.

Needs: lat dec
"""

from ...solver.angles import cosd, sind
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import ground, right_angle

_RADIUS = 100


def draw(given: Arguments) -> Canvas:
    canvas, lat, dec = Canvas("fixed_beam"), given["lat"], given["dec"]
    # North is to the right, so a greater declination is further clockwise.
    equator, beam = polar(_RADIUS, 90 + lat), polar(_RADIUS, 90 + lat - dec)
    north = polar(_RADIUS, lat)
    foot = north * sind(dec)
    ground(canvas, -_RADIUS - 4, _RADIUS + 4)
    canvas.angle(0, _RADIUS, 0, 180, "")
    canvas.line(0, _RADIUS * 1j, style="faint")
    canvas.line(0, north if lat >= 0 else -north, style="thin")
    canvas.line(0, foot, style="hidden")
    canvas.line(0, equator)
    canvas.line(0, beam, style="bold")
    canvas.line(foot, beam, style="medium")
    if sind(abs(dec)) > 0.1 and cosd(dec) > 0.1:
        right_angle(canvas, foot, 0, beam)
    canvas.dot(beam, radius=3)
    canvas.corner(0, equator, beam, given.own("dec"), 30)
    canvas.corner(0, 1j, beam, given.own("zenith"), 62)
    canvas.label(f"cos {given.own('dec')}", (foot + beam) / 2, way=foot)
    canvas.name("equator", equator, way=equator)
    canvas.label("Z", _RADIUS * 1j, way=1j)
    canvas.label("P", north if lat >= 0 else -north, way=north * (lat or 1))
    for letter, way in (("N", 1), ("S", -1)):
        canvas.label(letter, way * (_RADIUS + 4) - 4j, way=way)
    return canvas
