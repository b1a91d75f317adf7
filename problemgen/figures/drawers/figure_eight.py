"""A figure-of-eight track, the velocities at its node, and the ellipse that undoes its loop.

Needs: inclination eccentricity
Takes: width half_width speed ground
"""

import math

from ...solver.angles import sind, wrap180
from ...solver.models.figure_eights import eight_loop_limit
from ...solver.models.ground_tracks import ground_point
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension, kept_within


def _track(inclination: float, eccentricity: float) -> list[complex]:
    """From the southern extreme to the northern, in degrees east of both and north."""
    # The track bends most at its ends, so the points crowd there.
    arcs = (90 * sind(turn) for turn in range(-90, 91, 9))
    places = [ground_point(inclination, 360, arc, eccentricity, 270) for arc in arcs]
    return [complex(wrap180(each.lon - places[0].lon), each.lat) for each in places]


def _tracks(canvas: Canvas, given: Arguments, inclination: float) -> None:
    scale = 85 / inclination
    eight = [scale * each for each in _track(inclination, 0)]
    drop = [scale * each for each in _track(inclination, eight_loop_limit(inclination))]
    for half, style in ((eight, "bold"), (drop, "hidden")):
        canvas.line(*half, *(-each.conjugate() for each in reversed(half)), style=style)
    canvas.head(eight[12], eight[12] - eight[11])
    canvas.line(-70, 70, style="faint")
    west = min(eight, key=lambda each: each.real)
    other = -west.conjugate() if given.own("width") else west.imag * 1j
    dimension(canvas, west, other, given.own("width") or given.own("half_width"), way=-1j)


def _velocities(canvas: Canvas, given: Arguments, inclination: float, node: complex) -> None:
    ahead, ground = node + polar(70, inclination), given.own("ground")
    canvas.arrow(node, ahead, ground)
    canvas.arrow(node, node + 70)
    canvas.arrow(node + 70, ahead, style="bold")
    canvas.label(ground, node + 35, way=-1j)
    canvas.label(given.own("speed"), (node + 70 + ahead) / 2, way=1)
    canvas.corner(node, node + 1, ahead, given.own("inclination"))


def _ellipse(canvas: Canvas, eccentricity: float, centre: complex) -> None:
    axis, minor = 42, 42 * math.sqrt(1 - eccentricity**2)
    earth, node = centre - 1j * axis * eccentricity, math.acos(eccentricity)
    turns = (node + (math.tau - 2 * node) * n / 16 for n in range(17))
    canvas.shade([centre + minor * math.sin(t) - 1j * axis * math.cos(t) for t in turns])
    canvas.ellipse(centre, minor, axis * 1j, 0, math.tau, "medium")
    canvas.line(earth - 50, earth + 50, style="faint")
    canvas.dot(earth, radius=4)
    canvas.name("north_of_equator", earth + 24j, way=1j)


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("figure_eight")
    inclination = kept_within(canvas, given["inclination"], 40, 70)
    _tracks(canvas, given, inclination)
    _velocities(canvas, given, inclination, 95 + 25j)
    _ellipse(canvas, min(given["eccentricity"], 0.6), 132 - 45j)
    return canvas
