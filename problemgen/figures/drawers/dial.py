"""Hour angles and meridians, from above the north pole. With `eot`, the mean Sun too.

Needs: hour_angle
Takes: ra body hour_angle2 body2 eot lon lon2 zone
"""

from ...phrases import phrase
from ...solver import wrap180, wrap360
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import kept_within

_RADIUS = 84


def _at(west: float, radius: float = _RADIUS) -> complex:
    """The observer's meridian is upwards, and west is clockwise."""
    return polar(radius, 90 - west)


def _hand(canvas: Canvas, west: float, text: str, style: str) -> None:
    canvas.line(0, _at(west), style=style)
    canvas.dot(_at(west), radius=2.8 if style == "bold" else 1.4)
    canvas.label(text, _at(west, _RADIUS + 2), way=_at(west), size=10)
    if "γ" in text:
        canvas.note("march")
    elif text in ("X", "Y"):
        canvas.note("body" if text == "X" else "second_body")


def draw(given: Arguments) -> Canvas:
    canvas, hour_angle = Canvas("dial"), wrap360(given["hour_angle"])
    canvas.circle(0, _RADIUS, "medium")
    for hour in range(24):
        canvas.line(_at(15 * hour, _RADIUS - (7 if hour % 6 == 0 else 3.5)), _at(15 * hour))
    _hand(canvas, hour_angle, given.words("body", "X"), "bold")
    canvas.line(0, _at(0), style="medium")
    canvas.name("meridian" if given.get("lon2") is None else "site_1", _at(0), way=1j)
    if hour_angle:
        canvas.angle(0, 22, 90, -hour_angle, given.symbol("hour_angle", "H"), arrow=True)
    if (eot := given.get("eot")) is not None:
        eot = kept_within(canvas, eot, 14, 60) if eot else 0
        _hand(canvas, hour_angle - eot, phrase("figure_mean_sun"), "thin")
        canvas.angle(0, 70, 90 - hour_angle + eot, -eot, given.symbol("eot", "E"), arrow=True)
    if (second := given.get("hour_angle2")) is not None:
        _hand(canvas, second, given.words("body2", "Y"), "thin")
    if (ra := given.get("ra")) is not None:
        lst = wrap360(hour_angle + ra)
        _hand(canvas, lst, "{γ}", "thin")
        if ra:
            canvas.angle(0, 39, 90 - lst, ra, given.symbol("ra", "α"), arrow=True)
        canvas.angle(0, 56, 90, -lst, given.symbol("lst", "LST"), arrow=True)
    if (lon := given.get("lon")) is not None:
        _meridians(canvas, given, lon, 48 if ra is None else 72)
    canvas.dot(0)
    return canvas


def _meridians(canvas: Canvas, given: Arguments, lon: float, radius: float) -> None:
    others = {"greenwich": 0.0, "zone": given.get("zone"), "site_2": given.get("lon2")}
    for key, other in others.items():
        if other is not None and (key != "zone" or other):
            canvas.line(0, _at(lon - other), style="hidden" if key == "zone" else "thin")
            canvas.name(key, _at(lon - other), way=_at(lon - other))
    canvas.angle(0, radius, 90 - lon, wrap180(lon), given.symbol("lon", "λ"), arrow=True)
    if zone := others["zone"]:
        canvas.angle(0, 35, 90 - lon, zone, given.own("zone"), arrow=True)
    if (lon2 := others["site_2"]) is not None:
        canvas.angle(0, 66, 90, wrap180(lon2 - lon), given.own("dlon"), arrow=True)
    if gst := given.own("gst"):
        canvas.angle(0, 66, 90 - lon, -wrap360(given["hour_angle"] - lon), gst, arrow=True)
