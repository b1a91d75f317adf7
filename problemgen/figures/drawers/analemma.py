"""The equation of time and the analemma. With `parts`, its two parts in the analemma's place.

Needs: date
Takes: date2 eccentricity parts
"""

from functools import lru_cache, partial

from ...quantities.dates import MONTHS
from ...solver import Sun, eccentric_orbit_sun
from ..arguments import Arguments
from ..canvas import Canvas

_DAYS = range(1, 372, 7)
_PER_DEGREE = 13.6


@lru_cache(maxsize=1024)
def _sun_on(day: float, is_circular: bool) -> Sun:
    """Every analemma runs through the same days."""
    if is_circular:
        return eccentric_orbit_sun((day - 79) * 360 / 365.2422, 0, 0)
    return eccentric_orbit_sun((day - 3) * 360 / 365.2422)


def draw(given: Arguments) -> Canvas:
    sun = partial(_sun_on, is_circular=given.get("eccentricity") == 0)
    has_parts = bool(given.raw("parts"))
    canvas, wide = Canvas("eot_parts" if has_parts else "analemma"), 205 if has_parts else 150

    def on_curve(day: float) -> complex:
        return complex(day * wide / 365, sun(day).eot * _PER_DEGREE)

    def on_loop(day: float) -> complex:
        return complex(190 + sun(day).eot * 6.4, sun(day).dec * 2.5)

    canvas.line(*map(on_curve, _DAYS), style="bold" if has_parts else "medium")
    marked = [given[name] % 365 for name in ("date", "date2") if given.get(name) is not None]
    for number, day in enumerate(marked, 1):
        canvas.line(on_curve(day).real, on_curve(day), style="dotted")
        for point in (on_curve(day), on_loop(day))[: 2 - has_parts]:
            canvas.dot(point, str(number) if len(marked) > 1 else "", 3)
    _scales(canvas, wide)
    if has_parts:
        tilt = [complex(d * wide / 365, _sun_on(d, True).eot * _PER_DEGREE) for d in _DAYS]
        orbit = [on_curve(d) - each.imag * 1j for d, each in zip(_DAYS, tilt, strict=True)]
        canvas.line(*tilt)
        canvas.line(*orbit, style="hidden")
        canvas.label(given.own("obliquity_part"), tilt[18], way=1j)
        canvas.label(given.own("eccentricity_part"), orbit[14], way=-1j)
    else:
        canvas.line(*map(on_loop, _DAYS), style="medium")
        canvas.line(163, 220, style="faint")
        canvas.line(190 - 62j, 190 + 62j, style="faint")
        canvas.label("{δ}", 190 + 62j, way=1j)
        canvas.label("{E}", 220, way=1)
    return canvas


def _scales(canvas: Canvas, wide: float) -> None:
    canvas.line(60j, -60j, wide - 60j)
    canvas.line(0, wide, style="faint")
    for minutes, text in ((-15, "−15ᵐ"), (0, "0"), (15, "+15ᵐ")):
        canvas.line(3.4j * minutes - 2, 3.4j * minutes)
        canvas.label(text, 3.4j * minutes - 2, way=-1, size=9)
    for month in range(0, 12, 3):
        tick = wide * month / 12 - 60j
        canvas.line(tick, tick - 3j)
        canvas.label(MONTHS[month][:3], tick + 7 - 2j, way=-1j, size=9)
    canvas.label("{E}", 60j, way=1j)
