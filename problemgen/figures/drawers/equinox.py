"""The equinox sliding west along the ecliptic: past a star, or to meet the Sun.

Takes: lon_then lon_now shift
"""

from ...solver import wrap360
from ..arguments import Arguments
from ..canvas import Canvas, polar


def draw(given: Arguments) -> Canvas:
    has_star = "lon_then" in given
    canvas, radius, slide = Canvas("equinox" if has_star else "years"), 80, 35
    canvas.circle(0, radius, "medium")
    canvas.dot(0, radius=2)
    for angle, text in ((0, "{γ}"), (-slide, "{γ′}")):
        canvas.line(0, polar(radius, angle))
        canvas.dot(polar(radius, angle), text, way=polar(1, angle))
    if has_star:
        lon = min(300, max(25, wrap360(given["lon_then"])))
        canvas.line(0, polar(radius, lon), style="bold")
        canvas.dot(polar(radius, lon), radius=3)
        canvas.name("star", polar(radius, lon), way=polar(1, lon))
        canvas.angle(0, 24, 0, lon, given.symbol("lon_then", "λ"), arrow=True)
        canvas.angle(0, 50, -slide, lon + slide, given.symbol("lon_now", "λ′"), arrow=True)
        canvas.angle(0, radius + 22, 0, -slide, given.label("shift"), arrow=True)
    else:
        canvas.angle(0, 56, 0, 360 - slide, given.symbol("year", "T"), arrow=True)
        canvas.angle(0, 62, -slide, slide, given.label("shift"), arrow=True)
    canvas.not_to_scale()
    return canvas
