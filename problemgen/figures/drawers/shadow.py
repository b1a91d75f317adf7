"""An upright and its shadows. With `lat` and `dec`, also the equator's direction at noon.

Needs: alt
Takes: alt2 opposite lat dec
"""

import math

from ...solver.angles import tand
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension, ground, kept_within, ray


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("shadows" if "alt2" in given else "shadow")
    is_opposite = bool(given.raw("opposite"))
    names = [name for name in ("alt", "alt2") if given.get(name) is not None]
    limits = ((38, 66), (16, 22)) if is_opposite and "lat" in given else ((16, 68), (12, 72))
    alts = [
        kept_within(canvas, abs(given[n]), *ends) for n, ends in zip(names, limits, strict=False)
    ]
    ways = (1, -1 if is_opposite else 1)
    tips = [way / tand(alt) for alt, way in zip(alts, ways, strict=False)]
    stick = min(85.0, 200 / (max(0, *tips) - min(0, *tips) + 0.3))
    top = stick * 1j
    ground(canvas, stick * min(0, *tips) - 25, stick * max(0, *tips) + 14)
    canvas.line(0, top, style="bold")
    for index, (name, tip) in enumerate(zip(names, tips, strict=True)):
        ray(canvas, stick * tip, top, 62 if "lat" in given else 26)
        below, number = (
            -(10 + 17 * index * (not is_opposite)) * 1j,
            f"_{index + 1}" * (len(names) > 1),
        )
        length = given.own(("shortest", "longest")[index]) or given.symbol("shadow", f"s{number}")
        dimension(canvas, below, below + stick * tip, length, -1j)
        if zenith := given.own("zenith"):
            canvas.corner(top, 0, stick * tip, zenith, 24)
        else:
            radius = min(40.0, abs(stick * tip) * 0.5)
            canvas.corner(stick * tip, 0, top, given.symbol(name, f"h{number}"), radius)
    canvas.label(given.symbol("stick", "y", "height"), top / 2, way=-1)
    if "lat" in given:
        _equator(canvas, given, top, alts)
    return canvas


def _equator(canvas: Canvas, given: Arguments, top: complex, alts: list[float]) -> None:
    """The first shadow points to the right, away from a Sun on the meridian."""
    north, dec = math.copysign(1, given["lat"] - given["dec"]), given["dec"]
    sun, text = 180 - alts[0], given.symbol("dec", "δ")
    if len(alts) > 1:
        equator = 180 - (alts[0] - alts[1]) / 2
        canvas.line(top, top + polar(70, equator + 180), style="hidden")
        canvas.angle(top, 50, equator + 180, sum(alts) / 2, text, arrow=True)
    else:
        # Whichever of the two angles is opened out with the shadow, both keep their signs.
        opened = given["alt"] - alts[0]
        equator = sun + north * dec - (opened if north * dec < 0 < opened else 0)
    canvas.line(top, top + polar(70, equator), style="hidden")
    canvas.line(top, top + 60j, style="faint")
    canvas.angle(top, 50, equator, sun - equator, text, arrow=True)
    canvas.angle(top, 24, equator, 90 - equator, given.symbol("lat", "φ"), arrow=True)
    canvas.name("equator", top + polar(70, equator), way=polar(1, equator))
    canvas.name("zenith", top + 60j, way=1j)
    canvas.note("north_right" if north > 0 else "south_right")
