"""The meridian, with the bands in which a moon can pass the two solstice points.

Needs: lat obliquity inclination
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import ground, kept_within

_RADIUS = 130


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("standstill")
    equator = 90 - kept_within(canvas, abs(given["lat"]), 36, 50)
    obliquity = kept_within(canvas, given["obliquity"], 20, 26)
    tilt = kept_within(canvas, given["inclination"], 8, 10)
    ground(canvas, -20, _RADIUS + 8)
    canvas.angle(0, _RADIUS, 0, 98, "")
    canvas.line(0, _RADIUS * 1j, style="faint")
    canvas.line(0, polar(_RADIUS, equator), style="medium")
    for side in (1, -1):
        solstice = equator + side * obliquity
        low, high = (polar(_RADIUS, solstice + way * tilt) for way in (-1, 1))
        canvas.shade([0, low, polar(_RADIUS, solstice), high])
        canvas.line(0, polar(_RADIUS, solstice), style="hidden")
        canvas.line(low, 0, high)
        canvas.angle(0, 72 + 4 * side, equator, side * obliquity, given.own("obliquity"))
        for way, end in ((-1, low), (1, high)):
            canvas.dot(end, radius=3)
            canvas.label(
                given.own("inclination"), polar(_RADIUS, solstice + way * tilt / 2), way=end
            )
    canvas.name("equator", polar(_RADIUS, equator), way=polar(1, equator))
    canvas.name("zenith", _RADIUS * 1j, way=1j)
    canvas.label("S" if given["lat"] >= 0 else "N", _RADIUS + 8, way=1)
    return canvas
