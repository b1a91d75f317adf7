"""Plane diagrams of small shifts, velocities and orbits."""

import math

from ..solver import wrap360
from ..solver.angles import cosd, sind
from .arguments import Arguments, NothingToDraw
from .canvas import Canvas, angle_of, polar


def arrows(given: Arguments) -> Canvas:
    """As on the sky, with north up and east to the left."""
    canvas, shift = Canvas("arrows"), complex(-given["east"], given["north"])
    if not shift:
        raise NothingToDraw
    tip = 100 * shift / abs(shift)
    for end, letter in ((max(tip.imag + 15, 50) * 1j, "N"), (min(tip.real - 15, -50), "E")):
        canvas.line(0, end, style="faint")
        canvas.label(letter, end, way=end, size=10)
    canvas.dot(0, radius=3)
    canvas.arrow(0, tip, given.symbol("total", ""), "bold")
    canvas.arrow(0, tip.real, given.symbol("east", "x"))
    canvas.arrow(tip.real, tip, given.symbol("north", "y"))
    if given.get("angle") is not None:
        canvas.angle(0, 20, 90, wrap360(angle_of(tip) - 90), given.symbol("angle", "θ"), arrow=True)
    return canvas


def velocity(given: Arguments) -> Canvas:
    motion = complex(given["radial"], given["tangential"])
    if not motion:
        raise NothingToDraw
    canvas, star, way = Canvas("velocity"), 150.0, motion / abs(motion)
    tip = star + 62 * way
    canvas.line(0, star, style="hidden")
    canvas.dot(0, radius=4)
    canvas.dot(star, radius=3)
    canvas.arrow(star, tip, "{v}", "bold")
    canvas.arrow(star, tip.real, given.symbol("radial", "v_r"))
    canvas.arrow(tip.real, tip, given.symbol("tangential", "v_t"))
    canvas.label("{d}", star * 0.4, way=1j * way.imag * way.real)
    canvas.name("sun", 0, way=-1)
    canvas.name("star", star, way=-1j)
    if given.get("flyby") is not None:
        nearest = star - star * way.real * way
        canvas.line(nearest, star, style="dotted")
        canvas.line(0, nearest)
        canvas.dot(nearest, radius=1.8)
        canvas.label("{d_min}", nearest / 2, way=nearest / 2 - star)
    return canvas


def orbit(given: Arguments) -> Canvas:
    earth = -polar(given["sun_distance"], given["sun_lon"])
    body = earth + polar(given["distance"] * cosd(given["ecl_lat"]), given["ecl_lon"])
    canvas, scale = Canvas("orbit"), 170 / (abs(earth) + max(abs(earth), abs(body)))
    earth, body = earth * scale, body * scale
    canvas.circle(0, abs(earth), "faint")
    canvas.line(0, earth, body)
    canvas.line(0, body, style="bold")
    canvas.arrow(0, abs(earth) + 22, style="thin")
    for point, key in ((earth, "earth"), (body, "body"), (0j, "sun")):
        canvas.dot(point, radius=2.5 if point else 4)
        canvas.name(key, point, way=point or -body)
    canvas.label("{γ}", abs(earth) + 22, way=1)
    canvas.angle(0, 15, 0, wrap360(angle_of(body)), "{l}", arrow=True)
    return canvas


def ellipse(given: Arguments) -> Canvas:
    canvas, wide = Canvas("ellipse"), 80
    tall = wide * abs(sind(given["ecl_lat"]))
    canvas.ellipse(0, wide, tall * 1j, 0, math.tau, "medium")
    canvas.line(-wide - 15, wide + 15, style="faint")
    canvas.line(wide, 0, tall * 1j, style="bold")
    canvas.dot(0)
    canvas.label("{a}", wide / 2, way=-1j)
    canvas.label("{b}", tall * 0.5j, way=-1)
    return canvas
