"""Three days in a row, with a star's transits sliding back across midnight.

Needs: first
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import dimension

_DAY, _GAIN, _ROW = 190, 26, 26j


def draw(given: Arguments) -> Canvas:
    canvas, day = Canvas("double_transit"), given.own("day")
    canvas.not_to_scale()
    # The gain is just under a degree, so this puts the transit at its share of the gain.
    first = _GAIN * min(0.75, max(0.3, given["first"]))
    canvas.shade([-5j, _DAY - 5j, _DAY + 5j, 5j])
    for row, name in ((1, f"{day} − 1"), (0, day), (-1, f"{day} + 1")):
        canvas.line(row * _ROW, _DAY + row * _ROW)
        canvas.label(name, row * _ROW - 3, way=-1)
    for x, hour in ((0, "0ʰ"), (_DAY, "24ʰ")):
        canvas.line(x - 1.3 * _ROW, x + 1.6 * _ROW, style="medium")
        canvas.label(hour, x + 1.6 * _ROW, way=1j)
    second = first + _DAY - _GAIN
    canvas.dot(first + _GAIN + _ROW, radius=3)
    canvas.dot(first, given.own("first"), radius=3, way=1 + 1j)
    canvas.dot(second, given.own("second"), radius=3, way=-1 + 1j)
    canvas.dot(second - _GAIN - _ROW, radius=3)
    dimension(canvas, first - 9j, second - 9j, f"24ʰ / {given.own('ratio')}", -1j)
    return canvas
