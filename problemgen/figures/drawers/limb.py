"""The Moon as it rises: where it is seen, where it is, and where it is from the Earth's centre.

Needs: parallax refraction moon_radius
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import dimension


def draw(given: Arguments) -> Canvas:
    canvas, radius, lift = Canvas("limb"), 17, 38
    is_above = given["parallax"] > given["refraction"] + given["moon_radius"]
    true, central = 100 - (lift + radius) * 1j, 172 + (24j if is_above else -20j)
    canvas.line(0, 225, style="medium")
    for centre, style in ((28 - radius * 1j, "thin"), (true, "bold"), (central, "thin")):
        canvas.circle(centre, radius, style)
        canvas.dot(centre, radius=1.5)
    for level, start, end in ((-lift, 68, 100), (true.imag, 68, 144), (central.imag, 136, 206)):
        canvas.line(start + level * 1j, end + level * 1j, style="faint")
    dimension(canvas, 72, 72 - lift * 1j, given.symbol("refraction", "ρ"), -1)
    dimension(canvas, 72 - lift * 1j, true - 28, given.symbol("moon_radius", "r"), -1)
    canvas.arrow(true + 40, central - 32, given.symbol("parallax", "p"))
    dimension(canvas, 202, central + 30, given.symbol("horizon", "h_0"), 1)
    canvas.name("seen", 28 - 2j * radius, way=-1j)
    canvas.name("without_air", true - radius * 1j, way=-1j)
    outward = 1j if is_above else -1j
    canvas.name("geocentric", central + radius * outward, way=outward)
    canvas.name("horizon", 28, way=1j)
    return canvas
