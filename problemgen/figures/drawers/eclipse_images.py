"""A lens with the Moon and its image, and the images of the Sun and the Moon on one centre.

Needs: ratio
Takes: focal sun_image moon_image moon_size moon_distance moon_diameter
"""

from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import dimension


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("eclipse_images")
    canvas.circle(-120, 20, "medium")
    canvas.ellipse(0, 3, 18j, 0, 6.29, "medium")
    for side in (1j, -1j):
        canvas.line(-120 + 20 * side, 72 - 12 * side)
    canvas.line(72 - 12j, 72 + 12j, style="bold")
    canvas.line(-120 - 20j, -120 + 20j)
    canvas.corner(0, -120 + 20j, -120 - 20j, given.own("moon_size"), 50)
    canvas.label(given.own("moon_image"), 72, way=1)
    canvas.label(given.own("moon_diameter"), -140, way=-1)
    dimension(canvas, -120 - 27j, -27j, given.own("moon_distance"), -1j)
    dimension(canvas, -27j, 72 - 27j, given.own("focal"), -1j)
    canvas.name("moon", -120 + 20j, way=1j)
    canvas.name("image_lens", 18j, way=1j)
    centre, moon = -24 - 84j, 22 if given["ratio"] < 1 else 33
    canvas.shade([centre + polar(moon, turn) for turn in range(0, 360, 15)])
    canvas.circle(centre, moon, "medium")
    canvas.circle(centre, 27, "medium" if moon < 27 else "hidden")
    for side, size, name in ((-1, 27, "sun_image"), (1, moon, "moon_image")):
        at = centre + 42 * side
        dimension(canvas, at - size * 1j, at + size * 1j, given.own(name), side)
    return canvas
