"""A route, and its triangle with the north pole.

Needs: lat1 lon1 lat2 lon2
Takes: lat3 lon3 mark_lat mark_lon mark parallel
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..pairs import pair, place
from ..sphere import UP
from ..vectors import Array


def _place(given: Arguments, lat: str, lon: str) -> Array | None:
    return None if None in (given.get(lat), given.get(lon)) else place(given, lat, lon)


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("parallel" if given.get("parallel") else "globe")
    third, mark = _place(given, "lat3", "lon3"), _place(given, "mark_lat", "mark_lon")
    sphere = pair(given, canvas, "lat", "lon", [p for p in (third, mark) if p is not None])
    if third is not None:
        sphere.point(third, "S")
        sphere.arc(place(given, "lat1", "lon1"), third, "thin")
    if mark is not None:
        sphere.point(mark, name := given.words("mark", "V"))
        sphere.arc(mark, UP if third is None else third, "dotted")
        canvas.note("mark", name=name)
    return canvas
