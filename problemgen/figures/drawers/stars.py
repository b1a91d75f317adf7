"""Two stars, and their triangle with the north celestial pole.

Needs: ra1 dec1 ra2 dec2
Takes: parallel
"""

from ..arguments import Arguments
from ..canvas import Canvas
from ..pairs import pair


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("drift" if given.get("parallel") else "stars")
    pair(given, canvas, "dec", "ra", [])
    return canvas
