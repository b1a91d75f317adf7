"""An upright with one shadow or two, and no angles.

Takes: upright first second opposite
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import ground, ray, sketch


def draw(given: Arguments) -> Canvas:
    is_opposite = bool(given.raw("opposite"))
    tips = [(-135 if is_opposite else 135, "second")] * ("second" in given)
    tips.insert(0, (48 if tips else 95, "first"))
    canvas, top = sketch(-40 if is_opposite else 55), 38j
    ground(canvas, min(0, *(tip for tip, _ in tips)) - 12, max(tip for tip, _ in tips) + 12)
    canvas.line(0, top, style="bold")
    for tip, name in tips:
        # A low Sun is set further back, to keep it clear of a high one.
        ray(canvas, tip, top, 38 if tip > 100 else 16)
        canvas.line(0, tip, style="bold")
        canvas.dot(tip, radius=1.8)
        canvas.label(given.label(name), (tip if len(tips) > 1 else tip / 2) - 5j, way=-1j, size=9.5)
    canvas.label(given.label("upright"), top * 0.4 - 3, way=-1, size=9.5)
    return canvas
