"""The hour-angle dial, and the Sun's year of the equation of time."""

from functools import lru_cache, partial

from ..quantities.dates import MONTHS
from ..solver import Sun, eccentric_orbit_sun, wrap180, wrap360
from .arguments import Arguments
from .canvas import Canvas, polar

_RADIUS = 84


def dial(given: Arguments) -> Canvas:
    """From above the north pole, with the observer's meridian upwards. West is clockwise."""
    canvas, hour_angle = Canvas("dial"), wrap360(given["hour_angle"])

    def at(west: float, radius: float = _RADIUS) -> complex:
        return polar(radius, 90 - west)

    def hand(west: float, text: str, style: str) -> None:
        canvas.line(0, at(west), style=style)
        canvas.dot(at(west), radius=2.8 if style == "bold" else 1.4)
        canvas.label(text, at(west, _RADIUS + 2), way=at(west), size=10)

    canvas.circle(0, _RADIUS, "medium")
    for hour in range(24):
        canvas.line(at(15 * hour, _RADIUS - (7 if hour % 6 == 0 else 3.5)), at(15 * hour))
    hand(hour_angle, given.words("body", "X"), "bold")
    canvas.line(0, at(0), style="medium")
    canvas.name("meridian" if given.get("lon2") is None else "site_1", at(0), way=1j)
    if hour_angle:
        canvas.angle(0, 22, 90, -hour_angle, given.symbol("hour_angle", "H"), arrow=True)
    if (second := given.get("hour_angle2")) is not None:
        hand(second, given.words("body2", "Y"), "thin")
    if (ra := given.get("ra")) is not None:
        lst = wrap360(hour_angle + ra)
        hand(lst, "{γ}", "thin")
        if ra:
            canvas.angle(0, 41, 90 - lst, ra, given.symbol("ra", "α"), arrow=True)
        canvas.angle(0, 60, 90, -lst, "LST", arrow=True)
    if (lon := given.get("lon")) is not None:
        others = {"greenwich": 0.0, "zone": given.get("zone"), "site_2": given.get("lon2")}
        for key, other in others.items():
            if other is not None and (key != "zone" or other):
                canvas.line(0, at(lon - other), style="hidden" if key == "zone" else "thin")
                canvas.name(key, at(lon - other), way=at(lon - other))
        radius = 50 if ra is None else 73
        canvas.angle(0, radius, 90 - lon, wrap180(lon), given.symbol("lon", "λ"), arrow=True)
    canvas.dot(0)
    return canvas


@lru_cache(maxsize=1024)
def _sun_on(day: float, is_circular: bool) -> Sun:
    """Every analemma runs through the same days."""
    if is_circular:
        return eccentric_orbit_sun((day - 79) * 360 / 365.2422, 0, 0)
    return eccentric_orbit_sun((day - 3) * 360 / 365.2422)


def analemma(given: Arguments) -> Canvas:
    sun = partial(_sun_on, is_circular=given.get("eccentricity") == 0)
    canvas = Canvas("analemma")

    def on_curve(day: float) -> complex:
        return complex(day * 0.41, sun(day).eot * 4 * 3.4)

    def on_loop(day: float) -> complex:
        return complex(190 + sun(day).eot * 4 * 1.6, sun(day).dec * 2.5)

    days = range(1, 372, 5)
    canvas.line(*map(on_curve, days[:-1]), style="medium")
    canvas.line(*map(on_loop, days), style="medium")
    canvas.line(-60j, 60j)
    canvas.line(0, 150, style="faint")
    canvas.line(163, 220, style="faint")
    canvas.line(190 - 62j, 190 + 62j, style="faint")
    marked = [given[name] % 365 for name in ("date", "date2") if given.get(name) is not None]
    for place, day in enumerate(marked, 1):
        canvas.line(on_curve(day).real, on_curve(day), style="dotted")
        for point in (on_curve(day), on_loop(day)):
            canvas.dot(point, str(place) if len(marked) > 1 else "", 3)
    for minutes, text in ((-15, "−15ᵐ"), (0, "0"), (15, "+15ᵐ")):
        canvas.line(3.4j * minutes - 2, 3.4j * minutes)
        canvas.label(text, 3.4j * minutes - 2, way=-1, size=9)
    canvas.line(-60j, 150 - 60j)
    for month in range(0, 12, 3):
        canvas.line(12.5 * month - 60j, 12.5 * month - 63j)
        canvas.label(MONTHS[month][:3], 12.5 * month + 7 - 62j, way=-1j, size=9)
    canvas.label("{E}", 60j, way=1j)
    canvas.label("{δ}", 190 + 62j, way=1j)
    canvas.label("{E}", 220, way=1)
    return canvas
