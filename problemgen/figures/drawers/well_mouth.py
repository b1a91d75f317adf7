"""A well from the side, and its mouth from below as the Sun's disc crosses it.

Needs: reach
Takes: well_radius depth sun_radius
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import dimension

_MOUTH, _SUN = 44, 11


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("well_mouth")
    canvas.not_to_scale()
    floor, rim = -125 - 50j, -101 + 50j
    canvas.line(rim - 60, rim - 48, floor - 24, floor + 24, rim, rim + 12, style="medium")
    canvas.shade([floor, rim - 24, rim])
    canvas.line(floor, rim + (rim - floor) / 8)
    canvas.line(floor, rim - 24, style="hidden")
    dimension(canvas, rim - 24, rim, given.own("well_radius"), 1j)
    canvas.label(given.own("depth"), floor - 24 + 50j, way=-1)
    canvas.circle(0, _MOUTH, "bold")
    canvas.dot(0)
    canvas.name("zenith", 0, way=1j)
    far = _MOUTH + _SUN
    for side in (-1, 1):
        canvas.circle(side * far, _SUN, "medium")
        canvas.dot(side * far, radius=1.3)
    canvas.name("sun", -far + _SUN * 1j, way=1j)
    canvas.arrow(-far, far + 26, style="thin")
    dimension(canvas, -54j, far - 54j, given.own("reach"), -1j)
    canvas.line(0, -54j, style="hidden")
    canvas.line(far, far - 54j, style="hidden")
    canvas.line(far, far + _SUN * 1j)
    canvas.label(given.own("sun_radius"), far + _SUN * 1j, way=1j)
    return canvas
