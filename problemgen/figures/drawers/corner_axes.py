"""A spherical triangle with its corner A on the z axis, and the unit vectors to its corners."""

from ..arguments import Arguments
from ..canvas import Canvas
from ..sphere import UP, Sphere, unit
from ..vectors import unit_vector


def draw(given: Arguments) -> Canvas:
    canvas = Canvas("corner_axes")
    sphere = Sphere(canvas, unit_vector(42, 16))
    corners = [UP, unit_vector(0, 42), unit_vector(72, 32)]
    for name, axis in zip("xyz", (unit_vector(0, 0), unit_vector(90, 0), UP), strict=True):
        tip = sphere.at((1.32 if name == "z" else 1.5) * axis)
        canvas.arrow(0, tip, style="thin")
        canvas.label(f"{{{name}}}", tip, way=tip)
    canvas.dot(0, "O", 1.6, -1 + 0.3j)
    for name, corner in zip("ABC", corners, strict=True):
        sphere.point(corner, name, unit(corners[0] + corners[1] + corners[2]))
    for corner, lon in zip(corners[1:], (0, 72), strict=True):
        canvas.arrow(0, sphere.at(corner))
        sphere.arc(corner, unit_vector(lon, 0), "faint")
    canvas.line(0, sphere.at(unit_vector(72, 0)), style="hidden")
    sphere.corner(UP, corners[1], corners[2], "{A}", 16)
    sphere.triangle(corners, ["{a}", "{b}", "{c}"])
    sphere.turn(0.55 * unit_vector(0, 0), UP, 72, "thin")
    canvas.label("{A}", sphere.at(0.55 * unit_vector(36, 0)), way=-1j)
    sphere.circle(UP, None, "faint")
    canvas.not_to_scale()
    return canvas
