"""An upright and its shadow, from the side and from above.

Needs: alt shadow_az az
"""

from ...solver import wrap360
from ..arguments import Arguments
from ..canvas import Canvas, polar
from ..shapes import compass, ray
from . import shadow


def draw(given: Arguments) -> Canvas:
    canvas, centre, origin = shadow.draw(given), 40 - 92j, given.azimuth_origin
    away = given.azimuth("shadow_az")
    way = polar(1, 90 - away)
    canvas.line(centre, centre + 44 * way, style="bold")
    ray(canvas, centre - way, centre - 2 * way, 38)
    canvas.dot(centre)
    for name, radius, az in (("shadow_az", 14, away), ("az", 30, away + 180)):
        sweep = -wrap360(az - origin)
        canvas.angle(centre, radius, 90 - origin, sweep, given.symbol(name, "A"), arrow=True)
    compass(canvas, centre, 52)
    canvas.note("from_above")
    return canvas
