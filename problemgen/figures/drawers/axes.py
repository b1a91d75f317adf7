"""Two axes turned about the third, and a vector's components on each pair.

Needs: y z obliquity
"""

from ..arguments import Arguments
from ..canvas import Canvas, angle_of, polar


def draw(given: Arguments) -> Canvas:
    canvas, tilt = Canvas("axes"), given["obliquity"]
    tip = polar(72, angle_of(complex(given["y"], given["z"])))
    for turn, style, names in ((0, "thin", ("y", "z")), (tilt, "medium", ("new_y", "new_z"))):
        for angle, name in zip((turn, turn + 90), names, strict=True):
            way = polar(1, angle)
            foot = way * (tip / way).real
            canvas.line(0, -78 * way, style="faint")
            canvas.arrow(0, 92 * way, style=style)
            canvas.label(given.symbol(name, name[-1] + "′" * bool(turn)), 92 * way, way=way)
            canvas.line(tip, foot, style="dotted" if turn else "hidden")
    canvas.arrow(0, tip, style="bold")
    for start in (0, 90):
        canvas.angle(0, 80, start, tilt, given.symbol("obliquity", "ε"), arrow=True)
    canvas.dot(0, given.symbol("x", "x"), way=-tip)
    canvas.name("star", tip, way=tip)
    return canvas
