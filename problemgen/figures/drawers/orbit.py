"""The Sun, the Earth and a body, on the plane of the ecliptic.

Needs: sun_lon sun_distance ecl_lon ecl_lat distance
"""

from ...solver import wrap180, wrap360
from ...solver.angles import cosd
from ..arguments import Arguments
from ..canvas import Canvas, angle_of, polar
from ..shapes import kept_within, triangle


def draw(given: Arguments) -> Canvas:
    canvas, lon = Canvas("orbit"), given["sun_lon"]
    away = kept_within(canvas, wrap180(given["ecl_lon"] - lon), 30, 135)
    reach = kept_within(
        canvas, given["distance"] * cosd(given["ecl_lat"]) / given["sun_distance"], 0.7, 2.5
    )
    earth = -polar(1, lon)
    body = earth + polar(reach, lon + away)
    scale = 180 / (1 + max(1, abs(body)))
    earth, body = earth * scale, body * scale
    canvas.circle(0, abs(earth), "faint")
    canvas.line(0, earth, body, 0, style="medium")
    canvas.arrow(0, abs(earth) + 22, style="thin")
    for point in (earth, body, 0j):
        canvas.dot(point, radius=2.5 if point else 4)
    canvas.angle(0, 15, 0, wrap360(angle_of(body)), given.symbol("helio_lon", "l"), arrow=True)
    if ahead := given.own("ahead"):
        sweep = wrap360(angle_of(body / earth))
        canvas.angle(0, abs(earth), angle_of(earth), sweep, ahead, arrow=True)
    flat = f"{given.symbol('distance', 'Δ')} cos {given.symbol('ecl_lat', 'β')}"
    triangle(canvas, [0, earth, body], [flat, "", given.symbol("sun_distance", "R")])
    canvas.label("{γ}", abs(earth) + 22, way=1)
    for point, key in ((earth, "earth"), (body, "body"), (0j, "sun")):
        canvas.name(key, point, way=point or -body)
    return canvas
