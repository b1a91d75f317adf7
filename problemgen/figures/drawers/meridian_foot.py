"""The perpendicular from a star to the meridian, and the arcs along the meridian to its foot.

Needs: lat tilt phase alt az
"""

import math

from ...solver.angles import cosd, sind
from ..arguments import Arguments
from ..canvas import Canvas, angle_of, polar
from ..shapes import kept_within
from ..sphere import UP, Sphere, moved, on_horizon, unit

_RADIUS = 80


def draw(given: Arguments) -> Canvas:
    canvas, lat, tilt = Canvas("meridian_foot"), given["lat"], given["tilt"]
    aside = math.degrees(math.asin(cosd(given["alt"]) * sind(given.azimuth("az"))))
    # From due east or west the meridian is the outline, and the perpendicular is straight.
    view = on_horizon(math.copysign(90, aside))
    sphere = Sphere(canvas, view, radius=_RADIUS)
    pole, foot, equator = (on_horizon(0, alt) for alt in (lat, 90 - tilt, 90 + lat))
    star = moved(foot, view, abs(kept_within(canvas, aside, 52, 70)))
    sphere.triangle([star, UP, pole], ["", "", ""])
    sphere.arc(star, foot, "medium")
    inward, along = -sphere.at(foot) * 6 / _RADIUS, sphere.at(foot) * 6j / _RADIUS
    canvas.line(*(sphere.at(foot) + step for step in (inward, inward + along, along)))
    sphere.point(star, "X", unit(UP + pole + star))
    for point, letter in ((UP, "Z"), (pole, "P"), (foot, "F")):
        sphere.point(point, letter)
    for az, letter in ((0, "N"), (180, "S")):
        sphere.point(on_horizon(az), letter)
    north = -math.copysign(1, sphere.at(on_horizon(0)).real)
    arcs = (
        (equator, lat, "lat", "φ"),
        (UP, tilt, "tilt", "θ"),
        (equator, lat + tilt, "phase", "ψ"),
    )
    for ring, (start, sweep, name, usual) in enumerate(arcs):
        radius, first = _RADIUS + 19 + 14 * ring, angle_of(sphere.at(start))
        canvas.angle(0, radius, first, north * sweep, given.symbol(name, usual), arrow=True)
        for end in (first, first + north * sweep):
            canvas.line(polar(_RADIUS + 15, end), polar(radius + 3, end), style="faint")
    for key, tip in (("equator", sphere.at(equator)), ("horizon", sphere.at(on_horizon(0)))):
        canvas.line(-tip, tip, style="faint")
        canvas.name_line(key, [-tip * share for share in (0.45, 0.6)])
    return canvas
