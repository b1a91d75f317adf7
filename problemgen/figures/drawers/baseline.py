"""Two sites on the equator, and the part of the chord between them that faces the Moon.

Needs: hour_angle1 hour_angle2
"""

from ...solver.angles import wrap180
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension, kept_within

_RADIUS, _MOON = 62, 160


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("baseline")
    canvas.not_to_scale()
    canvas.circle(0, _RADIUS, "medium")
    canvas.line(0, _MOON, style="faint")
    sites = []
    for number in "12":
        hour = kept_within(canvas, wrap180(given[f"hour_angle{number}"]), 35, 58)
        sites.append(site := polar(_RADIUS, hour))
        canvas.line(0, site, _MOON)
        canvas.dot(site, number, way=site)
        # An hour angle east of the meridian is marked the short way round.
        text = given.own(f"hour_angle{number}")
        canvas.corner(0, 1, site, text if hour > 0 else f"−{text}", 14)
        if given.own("baseline"):
            canvas.line(site, complex(-_RADIUS - 8, site.imag), style="hidden")
    canvas.shade_triangle([*sites, _MOON])
    if given.own("baseline"):
        top, bottom = (complex(-_RADIUS - 8, site.imag) for site in sites)
        dimension(canvas, top, bottom, given.own("baseline"), -1)
    canvas.corner(_MOON, sites[0], sites[1], given.own("shift"), 42)
    canvas.label(given.own("distance"), _MOON * 0.52, way=1j)
    canvas.label(given.own("radius"), sites[0] * 0.6, way=sites[0] * 1j)
    canvas.dot(_MOON, radius=4)
    canvas.name("moon", _MOON + 4j, way=1j)
    return canvas
