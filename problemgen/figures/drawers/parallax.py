"""The Moon from the Earth's centre and from one or two sites.

Needs: lat1 dec
Takes: lat2 alt
"""

import math

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within, triangle


def draw(given: Arguments) -> Canvas:
    canvas, radius, dec = Canvas("parallax"), 54, given["dec"]
    body = polar(3.3 * radius, dec)
    names = [name for name in ("lat1", "lat2") if given.get(name) is not None]
    canvas.circle(0, radius, "medium")
    canvas.line(0, body, style="medium")
    canvas.dot(body, radius=4)
    canvas.dot(0, radius=1.6)
    for number, name in enumerate(names, 1):
        away = kept_within(canvas, given[name] - dec, 32, 48 if "alt" in given else 66)
        site, index = polar(radius, dec + away), str(number) * (len(names) > 1)
        canvas.line(0, site, body)
        triangle(canvas, [0, site, body])
        canvas.dot(site, index, way=site * 1j * away)
        below = index and f"_{index}"
        if "alt" in given:
            level = -site * 1j * math.copysign(0.9, away)
            canvas.line(site - level / 2, site + level, style="hidden")
            canvas.corner(site, site + level, body, given.symbol("alt", "h"), 20)
            canvas.label("1", site / 2, way=site * 1j * away)
            canvas.name("horizon", site - level / 2, way=-level)
        else:
            canvas.line(site, site * 1.7, style="hidden")
            canvas.corner(site, 2 * site, body, given.symbol(f"zenith{index}", f"z{below}"), 17)
        text = given.symbol(f"parallax{index}", f"p{below}") if number == 1 else ""
        if number == 2 and given.own("total"):
            text = f"{given.own('total')} − {given.symbol('parallax1', 'p_1')}"
        canvas.corner(body, 0, site, text, 58 + 8 * number)
    canvas.label(given.symbol("distance", "r"), body * 0.38, body * 0.44)
    canvas.name("moon", body, way=1j)
    if len(names) > 1:
        canvas.line(-radius, radius, style="faint")
        canvas.name("equator", -radius / 2)
    return canvas
