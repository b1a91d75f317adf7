"""The sky of a polar circle at the moment when the ecliptic lies on the horizon.

Needs: lat ra
"""

from ...phrases import phrase
from ...solver.angles import sind
from ..arguments import Arguments
from ..canvas import Canvas
from ..sphere import UP, Sphere, on_horizon


def draw(given: Arguments) -> Canvas:
    is_north = given["lat"] > 0
    canvas = Canvas("arctic_circle" if is_north else "antarctic_circle")
    sphere = Sphere(canvas, on_horizon(90, 22), radius=96)
    pole = on_horizon(0 if is_north else 180, abs(given["lat"]))
    sphere.point(UP, "Z = K")
    sphere.point(pole, "P")
    canvas.label(given.symbol("obliquity", "ε"), sphere.at(sphere.arc(UP, pole)[4]), way=-1j)
    # In both hemispheres the June solstice point is then due north.
    sun = on_horizon(50 if sind(given["ra"]) > 0 else 130)
    sphere.point(sun, phrase("figure_sun"), UP)
    sphere.measure(sun, -pole if is_north else pole, 24, "", "medium")
    sphere.point(on_horizon(90), "E", UP)
    for az, letter, month in ((0, "N", "june"), (180, "S", "december")):
        sphere.point(on_horizon(az), letter)
        canvas.name(month, sphere.at(on_horizon(az)), way=sphere.at(on_horizon(az)) - 120j)
    sphere.turn(on_horizon(0), -UP, 180, "bold")
    sphere.turn(on_horizon(180), -UP, 180, "thin")
    sphere.circle(on_horizon(90), None, "faint")
    canvas.dot(0, radius=1.2)
    canvas.name_line("equator", sphere.circle(pole, None, "thin")[:3])
    canvas.name_line("horizon_and_ecliptic", [sphere.at(on_horizon(az)) for az in (255, 270, 285)])
    return canvas
