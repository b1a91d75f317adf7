"""A planet at two noons in a row, and how far it has turned among the stars.

Takes: retrograde
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar


def draw(given: Arguments) -> Canvas:
    is_back = bool(given.raw("retrograde"))
    canvas, turn = Canvas("short_solar_day" if is_back else "long_solar_day"), 36
    canvas.dot(0, radius=6)
    canvas.angle(0, 150, 10, turn - 20, "", arrow=True)
    for number, angle in ((1, 0), (2, turn)):
        planet = polar(150, angle)
        canvas.circle(planet, 14, "medium")
        canvas.line(0, planet, style="faint")
        canvas.arrow(planet, planet - polar(42, angle), style="bold")
        canvas.label(str(number), planet + polar(14, angle) * (1 if number == 1 else 0), way=1)
    canvas.line(planet, planet - 85, style="hidden")
    canvas.angle(planet, 22, 180, turn - 360 if is_back else turn, "", arrow=True)
    if not is_back:
        canvas.angle(planet, 19, 180, 345, "", arrow=True)
    share = f"360° {given.symbol('solar_day', 'S')}/{given.symbol('year', 'T')}"
    canvas.angle(0, 40, 0, turn, share)
    canvas.name("distant_star", planet - 85, way=1j)
    canvas.name("its_sun", -6j, way=-1j)
    return canvas
