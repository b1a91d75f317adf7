"""The triangle of the Sun, the Earth and a planet, whose night side is shaded.

Needs: elongation phase_angle
Takes: sun_distance helio_distance distance
"""

from ...solver.angles import sind
from ..arguments import Arguments
from ..canvas import Canvas, angle_of, polar
from ..shapes import kept_within


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("phase_triangle")
    at_earth = kept_within(canvas, given["elongation"], 22, 100)
    at_planet = kept_within(canvas, given["phase_angle"], 35, 155 - at_earth)
    reach = sind(at_earth + at_planet) / sind(at_planet)
    sun = 170 / max(1, reach)
    planet = polar(sun * reach, at_earth)
    night = angle_of(planet - sun)
    canvas.shade([planet + polar(9, night + turn) for turn in range(-90, 91, 30)])
    canvas.line(planet + polar(9, night - 90), planet + polar(9, night + 90))
    canvas.circle(planet, 9)
    canvas.line(0, sun, planet, 0, style="medium")
    canvas.corner(0, sun, planet, given.symbol("elongation", "ψ"), 36)
    canvas.corner(planet, 0, sun, given.symbol("phase_angle", "i"), 17)
    canvas.label(given.own("sun_distance"), sun / 2, way=-1j)
    canvas.label(given.own("helio_distance"), (sun + planet) / 2, way=(sun - planet) * 1j)
    canvas.label(given.own("distance"), planet / 2, way=planet * 1j)
    for place, key, radius in ((0.0, "earth", 2.5), (sun, "sun", 4.5)):
        canvas.dot(place, radius=radius)
        canvas.name(key, place - 3j, way=-1j)
    return canvas
