"""Two stars' rays through a lens to a flat picture. With `off_axis1`, a pair off the centre.

Needs: angle
Takes: focal gap sensor field off_axis1 off_axis2
"""

from ...solver.angles import tand
from ..arguments import Arguments
from ..canvas import Canvas
from ..shapes import dimension, kept_within, right_angle


def draw(given: Arguments) -> Canvas:
    return _off_centre(given) if "off_axis1" in given else _centred(given)


def _centred(given: Arguments) -> Canvas:
    canvas, focal = Canvas("lens_rays"), 110
    half = 1j * focal * tand(kept_within(canvas, given["angle"], 36, 50) / 2)
    edge = 1.4 * half
    canvas.shade([0, focal, focal + half])
    canvas.line(focal - edge, focal + edge, style="bold")
    canvas.line(0, focal)
    canvas.line(focal - edge, 0, focal + edge, style="hidden")
    right_angle(canvas, focal, 0, focal + half)
    for letter, image in (("A", focal + half), ("B", focal - half)):
        canvas.arrow(-0.5 * image, image)
        canvas.dot(-0.5 * image, letter, way=-1)
    canvas.corner(0, -focal - half, -focal + half, given.own("angle"), 28)
    canvas.label(given.own("focal"), focal * 0.65, way=-1j)
    canvas.name("lens", 5j, way=1j)
    dimension(canvas, focal + 9 - half, focal + 9 + half, given.own("gap"), 1)
    dimension(canvas, focal + 30 - edge, focal + 30 + edge, given.own("sensor"), 1)
    return canvas


def _off_centre(given: Arguments) -> Canvas:
    canvas, eye = Canvas("lens_rays_print"), 110j
    canvas.not_to_scale()
    first, second = -78 - 28j, 58 - 22j
    canvas.line(-125 - 42j, 75 - 42j, 120 + 30j, -80 + 30j, -125 - 42j, style="faint")
    canvas.shade([0, first, second])
    canvas.line(first, eye, second, first, style="medium")
    canvas.line(eye, 0)
    canvas.line(first, 0, second, style="hidden")
    canvas.dot(first, "A", way=-1)
    canvas.dot(second, "B", way=1)
    canvas.dot(eye)
    canvas.name("eye", eye, way=1j)
    canvas.corner(eye, first, 0, given.own("off_axis1"), 48)
    canvas.corner(eye, 0, second, given.own("off_axis2"), 56)
    canvas.label(given.own("focal"), eye * 0.14, way=1)
    canvas.label(given.own("gap"), (first + second) / 2, way=-1j)
    return canvas
