"""Two sites on one meridian, each with its line of sight to the Moon."""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import sketch


def draw(_: Arguments) -> Canvas:
    canvas, radius, moon = sketch(68), 32, 160 + 4j
    canvas.shade([polar(radius, turn) for turn in range(0, 360, 15)])
    canvas.circle(0, radius, "medium")
    canvas.dot(moon, radius=4)
    for key, lat in (("northern_site", 48), ("southern_site", -38)):
        site = polar(radius, lat)
        canvas.dot(site)
        canvas.arrow(site, site + (moon - site) * 0.4, style="thin")
        canvas.name(key, site * 1.1, way=0.6 + lat / 40 * 1j)
    canvas.name("moon", moon, way=1j)
    return canvas
