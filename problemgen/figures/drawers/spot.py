"""A spot's latitude and longitude on the face of the Sun. With `lon2`, its later place too.

Needs: lat lon
Takes: lon2 tilt
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import kept_within
from ..sphere import UP, Sphere
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    canvas, lat, lon = Canvas("spot"), given["lat"], given["lon"]
    tilt = given.get("tilt") or 0.0
    tilt = math.copysign(kept_within(canvas, abs(tilt), 12, 60), tilt) if tilt else 0.0
    view, middle, spot = unit_vector(0, tilt), unit_vector(0, 0), unit_vector(lon, lat)
    sphere = Sphere(canvas, view)
    canvas.name("equator", *sphere.circle(UP, None, "thin")[:2])
    sphere.circle(UP, spot, "faint")
    sphere.turn(-UP, unit_vector(-90, 0), 180, "thin")
    sphere.point(UP, "N")
    sphere.point(spot, "1" if "lon2" in given else "")
    sphere.measure(unit_vector(lon, 0), unit_vector(lon - 90, 0), lat, given.symbol("lat", "B"))
    sphere.measure(middle, UP, lon, given.symbol("lon", "L"))
    if (lon2 := given.get("lon2")) is not None:
        sphere.point(unit_vector(lon2, lat), "2")
        sphere.turn(unit_vector(lon2, 0), unit_vector(lon2 - 90, 0), lat, "thin")
        sphere.measure(middle, UP, lon2, given.own("lon2"))
    if tilt:
        sphere.arc(middle, view)
        sphere.point(view, given.own("tilt"))
        canvas.note("disc_centre")
    return canvas
