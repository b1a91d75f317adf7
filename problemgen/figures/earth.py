"""Sections through the Earth. Small angles and great distances are not to scale."""

import math

from ..solver.angles import atan2d, cosd, sind
from .arguments import Arguments
from .canvas import Canvas, polar


def dip(_: Arguments) -> Canvas:
    canvas, radius, angle = Canvas("dip"), 120, 33
    eye, horizon = radius / cosd(angle) * 1j, polar(radius, 90 - angle)
    canvas.shade([0, *(polar(radius, turn) for turn in range(36, 121, 4))])
    canvas.ellipse(0, radius, radius * 1j, math.radians(36), math.radians(120), "medium")
    canvas.line(radius * 1j, 0, horizon)
    canvas.line(radius * 1j, eye, style="bold")
    canvas.line(eye - 40, eye + 115, style="hidden")
    canvas.arrow(eye, eye + (horizon - eye) * 1.6)
    square = (polar(7, 180 - angle), polar(7, 270 - angle))
    canvas.line(horizon + square[0], horizon + sum(square), horizon + square[1])
    canvas.dot(eye)
    canvas.dot(horizon, radius=1.6)
    canvas.corner(eye, eye + 1, horizon, "{D}", 34)
    canvas.corner(0, eye, horizon, "{D}", 30)
    canvas.label("{y}", (eye + radius * 1j) / 2, way=-1)
    canvas.label("{R}", radius * 0.55j, way=-1)
    canvas.label("{R}", horizon * 0.55, way=1)
    canvas.name("observer", eye, way=1j)
    canvas.name("level", eye + 95, way=1j)
    return canvas


def parallax(given: Arguments) -> Canvas:
    canvas, radius = Canvas("parallax"), 46
    body = polar(4 * radius, given["dec"])
    names = [name for name in ("lat1", "lat2") if given.get(name) is not None]
    canvas.shade([polar(radius, turn) for turn in range(0, 360, 10)])
    canvas.circle(0, radius, "medium")
    canvas.line(0, body, style="medium")
    canvas.dot(body, radius=4)
    canvas.dot(0, radius=1.6)
    for place, name in enumerate(names, 1):
        site, index = polar(radius, given[name]), f"_{place}" if len(names) > 1 else ""
        canvas.line(0, site, body)
        canvas.line(site, site * 1.8, style="hidden")
        canvas.dot(site, index[1:], way=site * (1j if place == 1 else -1j))
        canvas.corner(site, 2 * site, body, f"{{z{index}}}", 17)
        canvas.corner(body, 0, site, f"{{p{index}}}", 62 + 8 * place)
    canvas.label("{r}", body * 0.38, body * 0.44)
    canvas.name("moon", body, way=body)
    if len(names) > 1:
        canvas.line(-radius, radius, style="faint")
        canvas.name("equator", -radius / 2)
    return canvas


def spheroid(given: Arguments) -> Canvas:
    canvas, lat, (wide, tall) = Canvas("spheroid"), given["lat"], (96, 70)
    turn = atan2d(tall * sind(lat), wide * cosd(lat))
    site = complex(wide * cosd(turn), tall * sind(turn))
    foot = site.real * (1 - (tall / wide) ** 2)
    canvas.ellipse(0, wide, tall * 1j, 0, math.tau, "medium")
    canvas.line(-wide, wide, style="faint")
    canvas.line(-tall * 1j, tall * 1j, style="faint")
    canvas.line(0, site, style="bold")
    canvas.line(foot, site + polar(24, lat))
    canvas.line(site + polar(26, lat + 90), site + polar(26, lat - 90), style="hidden")
    canvas.dot(site)
    canvas.corner(0, 1, site, "{φ′}", 15)
    canvas.angle(foot, 15, 0, lat, "{φ}")
    canvas.label("{a}", -wide / 2)
    canvas.label("{b}", -math.copysign(tall / 2, lat) * 1j)
    canvas.name("zenith", site + polar(24, lat), way=polar(1, lat))
    return canvas
