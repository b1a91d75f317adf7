"""A planet's umbra and penumbra, and the arc of a moon's orbit that lies in the umbra.

Takes: sun_distance sun_radius radius distance umbra_angle umbra_size parallax
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension, right_angle

_SUN, _SUN_RADIUS, _RADIUS, _ORBIT = -104, 42, 22, 56


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("shadow_cones")
    outer, inner = (
        polar(1, math.degrees(math.acos((_RADIUS - side * _SUN_RADIUS) / _SUN))) for side in (1, -1)
    )
    tip, touch = _RADIUS / outer.real, _RADIUS * outer
    edge = outer * complex(_RADIUS, -math.sqrt(_ORBIT**2 - _RADIUS**2))
    canvas.shade([touch, tip, touch.conjugate(), *(polar(_RADIUS, t) for t in range(-60, 61, 20))])
    for up, down in ((outer, inner), (outer.conjugate(), inner.conjugate())):
        canvas.line(_SUN + _SUN_RADIUS * up, tip, style="medium")
        start = _SUN - _SUN_RADIUS * down
        canvas.line(start, start + 1.7 * (_RADIUS * down - start), style="hidden")
    canvas.circle(_SUN, _SUN_RADIUS, "medium")
    canvas.circle(0, _RADIUS, "medium")
    canvas.line(_SUN, tip, style="faint")
    canvas.ellipse(0, _ORBIT, _ORBIT * 1j, -1.05, 1.05, "faint")
    canvas.line(_SUN, _SUN + _SUN_RADIUS * outer)
    canvas.line(touch, 0, edge, style="medium")
    canvas.line(0, edge.conjugate())
    right_angle(canvas, touch, 0, tip)
    canvas.dot(edge)
    canvas.corner(0, edge.conjugate(), edge, given.own("umbra_size"), 33)
    canvas.corner(tip, touch, touch.conjugate(), given.own("umbra_angle"), 30)
    canvas.corner(edge, touch, 0, given.own("parallax"), 20)
    canvas.label(given.own("radius"), touch / 2, way=-1)
    canvas.label(given.own("distance"), edge.conjugate() * 0.3, way=-1j)
    canvas.label(given.own("sun_radius"), _SUN + _SUN_RADIUS * outer / 2, way=-1)
    dimension(canvas, _SUN - 52j, -52j, given.own("sun_distance"), -1j)
    canvas.name("sun", _SUN - 12j, way=-1j)
    canvas.name("shadow_orbit", polar(_ORBIT, 60), way=1j)
    return canvas
