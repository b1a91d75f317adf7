"""A great circle, its pole and the horizon. With `alt`, the triangle to a point of the circle.

Needs: pole_alt
Takes: alt
"""

from ...solver.models.sky_circles import great_circle_altitude
from ..arguments import Arguments
from ..canvas import Canvas
from ..observer import name_horizon
from ..sphere import UP, Sphere, on_horizon


def draw(given: Arguments) -> Canvas:
    canvas, is_up = Canvas("tilted_circle"), given["pole_alt"] >= 0
    pole_alt, az, node_az = (32, 112, 90) if is_up else (-30, 48, 90)
    sphere = Sphere(canvas, on_horizon(62 if is_up else 42, 30 if is_up else 16))
    pole, node = on_horizon(0, pole_alt), on_horizon(node_az)
    sphere.point(UP, "Z")
    sphere.point(pole, "G", node)
    top = on_horizon(180 * is_up, 90 - abs(pole_alt))
    side = f"90° − {given.own('pole_alt')}"
    if "alt" in given:
        point = on_horizon(az, great_circle_altitude(pole_alt, 0, az))
        sphere.point(point, "X", pole)
        sphere.triangle([UP, pole, point], ["90°", f"90° − {given.own('alt')}", side])
        canvas.note("tilted_point")
    else:
        sphere.point(node, "Q", UP)
        sphere.triangle([UP, pole, node], ["90°", "90°", side])
        sphere.right_angle(UP, pole, node)
        canvas.note("tilted_node")
    sphere.corner(node, top, on_horizon(180 * is_up), given.own("tilt"), 17)
    sphere.turn(node, pole, 360, "medium")
    name_horizon(sphere)
    canvas.not_to_scale()
    return canvas
