"""The figures that a derivation needs and no problem has. They have no drawn numbers."""

import math
from collections.abc import Callable

from ..figures.canvas import Canvas, polar
from ..figures.shapes import right_angle


def _two_angles() -> Canvas:
    canvas, point = Canvas("two_angles"), polar(70, 35)
    mirrored = -point.conjugate()
    canvas.circle(0, 70)
    canvas.line(-80, 80, style="faint")
    canvas.line(-80j, 80j, style="faint")
    canvas.line(mirrored, point, point.conjugate(), style="hidden")
    canvas.line(0, point, style="medium")
    canvas.line(mirrored, 0, point.conjugate())
    canvas.corner(0, 1, point, "{x}", 26)
    for at, text in ((point, "{x}"), (mirrored, "180° − {x}"), (point.conjugate(), "360° − {x}")):
        canvas.dot(at, text, way=at / 70)
    return canvas


def _dip() -> Canvas:
    canvas, eye, touch = Canvas("lesson_dip"), 130j, polar(130 * math.cos(math.radians(38)), 52)
    canvas.ellipse(0, abs(touch), abs(touch) * 1j, 0.3, math.pi - 0.6, "thin")
    canvas.line(eye, eye + 80, style="hidden")
    canvas.line(0, touch, eye, 0, style="medium")
    canvas.label("{R}", touch / 2, way=1 - 1j)
    canvas.label("{R}", abs(touch) * 0.5j, way=-1)
    canvas.label("{y}", (eye + abs(touch) * 1j) / 2, way=-1)
    right_angle(canvas, touch, 0, eye)
    canvas.corner(0, touch, eye, "{D}", 26)
    canvas.corner(eye, touch, eye + 1, "{D}", 30)
    canvas.dot(eye)
    return canvas


def _anomalies() -> Canvas:
    canvas, radius, squash = Canvas("anomalies"), 100, 0.8
    sun, above = radius * math.sqrt(1 - squash**2), polar(radius, 38)
    planet = complex(above.real, squash * above.imag)
    canvas.ellipse(0, radius, radius * 1j, 0, math.pi, "hidden")
    canvas.ellipse(0, radius, squash * radius * 1j, -0.5, math.pi + 0.5, "medium")
    canvas.line(-radius, radius, style="faint")
    canvas.line(0, squash * radius * 1j, style="faint")
    canvas.line(above, above.real, style="hidden")
    canvas.line(0, above)
    canvas.line(sun, planet, style="medium")
    canvas.dot(sun, radius=4.5)
    canvas.dot(planet)
    canvas.corner(0, 1, above, "{E}", 20)
    canvas.corner(sun, radius, planet, "{ν}", 11)
    canvas.label("{r}", (sun + planet) / 2, way=-1)
    canvas.label("{a}", -radius / 2, way=-1j)
    canvas.label("{b}", squash * radius * 0.5j, way=-1)
    canvas.label("{a}{e}", sun / 2, way=-1j)
    return canvas


DRAWINGS: dict[str, Callable[[], Canvas]] = {
    "two-angles": _two_angles,
    "dip": _dip,
    "anomalies": _anomalies,
}
