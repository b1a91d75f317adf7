"""The Earth's motion round the Sun, and the shift that it gives a star.

Needs: sun_lon east north
"""

from ...solver import wrap360
from ..arguments import Arguments
from ..canvas import Canvas, polar
from .arrows import shift_on_sky


def draw(given: Arguments) -> Canvas:
    canvas, lon = Canvas("aberration"), wrap360(given["sun_lon"])
    earth, text = -polar(42, lon), given.symbol("sun_lon", "λ")
    canvas.circle(0, 42, "faint")
    canvas.line(earth, 0)
    canvas.arrow(earth, earth + 36, style="thin")
    canvas.arrow(earth, earth + polar(40, lon - 90), style="bold")
    canvas.dot(0, radius=4)
    canvas.dot(earth)
    canvas.angle(earth, 14, 0, lon, text, arrow=True)
    canvas.label("{γ}", earth + 36, way=1)
    canvas.label(f"{text} − 90°", earth + polar(40, lon - 90), way=polar(1, lon - 90))
    canvas.name("sun", 0, way=-earth)
    shift_on_sky(canvas, given, -155j if given["north"] > 0 else -125j, 65)
    return canvas
