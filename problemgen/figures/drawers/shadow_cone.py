"""The rays past an upright's top, and the curve of its shadow's tip. With `length`, an ellipse.

Needs: lat dec
Takes: height noon equinox cross gap length width
"""

import math

from ...solver.angles import sind, tand
from ...solver.models.shadow_conics import shadow_oval
from ...solver.models.sundials import shadow_tip
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension, ground, ray


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("shadow_cone")
    canvas.not_to_scale()
    (_draw_closed if "length" in given else _draw_open)(canvas, given)
    return canvas


def _section(canvas: Canvas, given: Arguments, lat: float, tall: float, *tips: float) -> complex:
    """The meridian's plane, with the raised pole to the right. Returns the upright's top."""
    top = tall * 1j
    ground(canvas, min(0, *tips) - 12, max(tips) + 14)
    canvas.line(0, top, style="bold")
    canvas.label(given.own("height"), top * 0.4, way=-1)
    canvas.arrow(top, top + polar(38, lat), style="thin")
    canvas.name("celestial_pole", top + polar(38, lat), way=1)
    return top


def _draw_open(canvas: Canvas, given: Arguments) -> None:
    lat, dec, tall, foot = 58, 26, 70, -22j
    noon, equinox = tall * tand(lat - dec), tall * tand(lat)
    top = _section(canvas, given, lat, tall, equinox)
    ray(canvas, noon, top, 22)
    canvas.line(top, equinox, style="hidden")
    canvas.corner(top, noon, equinox, f"|{given.own('dec')}|", 40)
    canvas.name_line("equator", [top + (equinox - top) * 0.68])
    # Only the half of the plan that lies below the meridian on the page is drawn.
    tips = (shadow_tip(lat, dec, hour) for hour in range(0, 85, 6))
    canvas.line(*(foot + tall * complex(north, -east) for east, north in tips), style="bold")
    cross = foot - 1j * tall * math.sqrt((sind(lat) / sind(dec)) ** 2 - 1)
    canvas.line(foot + equinox + 4j, cross + equinox - 12j, style="medium")
    canvas.name("equinox", foot + equinox - 50j, way=1)
    canvas.dot(foot, radius=3)
    canvas.dot(cross)
    canvas.dot(foot + noon)
    dimension(canvas, foot, foot + noon, given.own("noon"), -1j)
    dimension(canvas, foot + noon, foot + equinox, given.own("gap"), -1j)
    dimension(canvas, foot, cross, given.own("cross"), -1)
    dimension(canvas, cross, cross + equinox, given.own("equinox"), 1j)


def _draw_closed(canvas: Canvas, given: Arguments) -> None:
    lat, dec, tall = 74, 32, 36
    noon, midnight = (tall * shadow_tip(lat, dec, hour).north for hour in (0, 180))
    top = _section(canvas, given, lat, tall, noon, midnight)
    canvas.shade([noon, top, midnight])
    for tip in (noon, midnight):
        canvas.line(tip, top, style="medium")
    canvas.line(top, top - polar(tall, lat), style="hidden")
    canvas.name("noon", noon + 6j, way=1 + 1j)
    canvas.name("midnight", midnight + 10j, way=1j)
    half = tall * shadow_oval(lat, dec).width / 2
    centre = complex((noon + midnight) / 2, -half - 14)
    foot, across = centre.imag * 1j, half * 1j
    canvas.ellipse(centre, (noon - midnight) / 2, across, 0, math.tau, "bold")
    canvas.line(foot, -5j, style="faint")
    canvas.dot(foot, radius=3)
    dimension(canvas, foot, foot + noon, given.own("noon"), -1j)
    dimension(canvas, centre - across, centre + across, given.own("width"), -1)
    below = foot - across - 8j
    dimension(canvas, below + midnight, below + noon, given.own("length"), -1j)
