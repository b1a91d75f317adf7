"""The meridian and the equator on an all-sky chart. With `hour_angle`, a known star's hour circle.

Needs: lat
Takes: hour_angle
"""

import math

from ...solver import hour_to_horizontal, wrap180
from ..arguments import Arguments
from ..canvas import Canvas, polar

_RADIUS = 96


def draw(given: Arguments) -> Canvas:
    canvas, lat = Canvas("chart_meridian"), given["lat"]

    def at(hour_angle: float, dec: float = 0) -> complex:
        alt, az = hour_to_horizontal(lat, dec, hour_angle)
        return polar(_RADIUS * (1 - alt / 90), 90 + az)

    pole_dec = math.copysign(90, lat)
    pole, foot = at(0, pole_dec), math.copysign(_RADIUS, lat) * 1j
    canvas.circle(0, _RADIUS, "medium")
    for quarter, letter in enumerate("NESW", 1):
        canvas.dot(polar(_RADIUS, 90 * quarter), letter, 1.2, polar(1, 90 * quarter))
    canvas.line(-foot, foot)
    canvas.line(pole, foot, style="bold")
    canvas.dot(pole, "P", way=1)
    canvas.dot(0, "Z", 1.6, way=1)
    canvas.label(f"{'−' * (lat < 0)}{given.symbol('lat', 'φ')}", (pole + foot) / 2, way=-1)
    canvas.label(given.own("pole_offset"), pole / 2, way=-1)
    canvas.line(*map(at, range(-90, 91, 5)), style="medium")
    canvas.head(at(-70), at(-71) - at(-70))
    canvas.dot(at(0), given.symbol("lst", "LST"), way=at(0) - foot)
    canvas.name("equator", at(65), at(75))
    if (hour_angle := given.get("hour_angle")) is not None:
        hour_angle = max(-85, min(85, wrap180(hour_angle)))
        canvas.line(*(at(hour_angle, pole_dec * k / 15) for k in range(16)), style="hidden")
        canvas.dot(at(hour_angle), given.own("star_ra"), way=at(hour_angle))
    return canvas
