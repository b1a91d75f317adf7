"""An ellipse through sighted places, and the triangle that gives one of them.

Needs: latus g h x y sun_lon
Takes: distance r bad x1 y1 x2 y2 x3 y3 x4 y4 x5 y5 x6 y6
"""

import math

from ..arguments import Arguments, NothingToDraw
from ..canvas import Canvas, polar


def draw(given: Arguments) -> Canvas:
    canvas, vector = Canvas("sighted_orbit"), complex(given["g"], given["h"])
    if abs(vector) > 0.9:
        raise NothingToDraw
    squash, way = math.sqrt(1 - abs(vector) ** 2), vector / abs(vector) if vector else 1
    scale = 100 * squash**2 / given["latus"]
    canvas.ellipse(-100 * vector, 100 * way, 100j * squash * way, 0, math.tau, "medium")
    canvas.circle(0, scale, "faint")
    canvas.line(0, 100 * (way - vector), style="hidden")
    earth, body = -polar(scale, given["sun_lon"]), scale * complex(given["x"], given["y"])
    canvas.line(body, 0, earth)
    canvas.line(earth, body, style="bold")
    canvas.dot(0, radius=4.5)
    canvas.dot(earth)
    for row in range(1, 7):
        if f"x{row}" in given:
            place = scale * complex(given[f"x{row}"], given[f"y{row}"])
            canvas.dot(place, str(row), way=place)
    side = 1j * (body - earth) * math.copysign(1, (earth / body).imag)
    canvas.label(given.own("distance"), (earth + body) / 2, way=side)
    canvas.label(given.own("r"), body / 2, way=-side)
    canvas.name("earth", earth, way=side)
    canvas.name("perihelion_point", 100 * (way - vector), way=way)
    if "bad" in given:
        canvas.circle(body, 3.5)
        canvas.note("sighted_orbit_mended")
    return canvas
