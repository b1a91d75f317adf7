"""The equator with the ecliptic or the galactic equator, and the circle of precession."""

from ..solver.vectors import Array, direction, frame_turned_about_x, unit_vector
from .arguments import Arguments
from .canvas import Canvas
from .sphere import UP, Sphere, apart, best_view, moved, unit

_HEIGHTS = (-42, -30, -18, 18, 30, 42, 54)
_EQUINOX = unit_vector(0, 0)


def _two_frames(
    canvas: Canvas, pole: Array, star: Array, names: tuple[str, ...], body: str
) -> Sphere:
    """The triangle of the two poles and a star. `names` are the other pole's, and its circle's."""
    letter, circle, tilt, height = names
    sphere = Sphere(canvas, best_view([UP, pole, star], [UP, pole], _HEIGHTS))
    equator, other = sphere.circle(UP, None, "thin"), sphere.circle(pole, None, "medium")
    middle = unit(UP + pole + star)
    for point, text in ((star, body), (UP, "P"), (pole, letter)):
        sphere.point(point, text, middle)
    sphere.triangle([star, pole, UP], [tilt, "90° − {δ}", f"90° − {height}"])
    sphere.point(_EQUINOX, "{γ}")
    canvas.name_line("equator", equator)
    canvas.name_line(circle, other)
    return sphere


def _ecliptic_pole(obliquity: float) -> Array:
    pole: Array = UP @ frame_turned_about_x(obliquity)
    return pole


def _carry_pole(sphere: Sphere, pole: Array, turn: float) -> Array:
    """The celestial pole goes clockwise round the ecliptic's, seen from outside."""
    sphere.circle(pole, UP, "dotted")
    then = sphere.turn(UP, pole, -turn, "medium")[-1]
    sphere.point(then, "P′", pole)
    return then


def ecliptic(given: Arguments) -> Canvas:
    turn, pole = given.get("turn"), _ecliptic_pole(given["obliquity"])
    canvas, star = (
        Canvas("precessed" if turn else "ecliptic"),
        unit_vector(given["ra"], given["dec"]),
    )
    names = ("K", "ecliptic", "{ε}", "{β}")
    sphere = _two_frames(canvas, pole, star, names, given.words("body", "X"))
    if turn:
        sphere.arc(_carry_pole(sphere, pole, turn), star, "medium")
    if apart(star, UP) > 1 and not turn:
        sphere.arc(star, moved(UP, star, 90), "thin")
        sphere.arc(star, moved(pole, star, 90), "thin")
    return canvas


def sun(given: Arguments) -> Canvas:
    """The right-angled triangle that the Sun makes with the equator and the nearer equinox."""
    canvas, lon, pole = Canvas("sun"), given["ecl_lon"], _ecliptic_pole(given["obliquity"])
    body = unit_vector(lon, 0) @ frame_turned_about_x(given["obliquity"])
    ra = direction(body)[0]
    foot, node = unit_vector(ra, 0), _EQUINOX if body[0] >= 0 else -_EQUINOX
    sphere = Sphere(canvas, best_view([body, foot, node], [UP, pole], (-25, -15, 15, 25)))
    equator, other = sphere.circle(UP, None, "thin"), sphere.circle(pole, None, "medium")
    forms = ("{x}", "180° − {x}", "{x} − 180°", "360° − {x}")[int(lon // 90) % 4]
    sphere.point(body, "Sun", foot)
    sphere.point(_EQUINOX, "{γ}")
    sphere.point(UP, "P")
    sphere.triangle([node, body, foot], ["{δ}", forms.replace("x", "α"), forms.replace("x", "λ")])
    sphere.corner(node, body, foot, "{ε}")
    canvas.name_line("equator", equator)
    canvas.name_line("ecliptic", other)
    return canvas


def precession(given: Arguments) -> Canvas:
    canvas, pole = Canvas("precession"), _ecliptic_pole(given["obliquity"])
    sphere = Sphere(canvas, unit_vector(15, 42) @ frame_turned_about_x(given["obliquity"]), pole)
    equator, other = sphere.circle(UP, None, "thin"), sphere.circle(pole, None, "medium")
    sphere.point(UP, "P", pole)
    turn = given.get("turn")
    if turn is None:
        sphere.circle(pole, UP, "dotted")
        sphere.point(pole, "K")
    else:
        then = _carry_pole(sphere, pole, turn)
        sphere.point(pole, "K", unit(UP + then))
        sphere.triangle([pole, UP, then], ["", "{ε}", "{ε}"])
        sphere.corner(pole, UP, then, "")
        moved_equinox = sphere.turn(_EQUINOX, pole, -turn, "bold")[-1]
        sphere.point(moved_equinox, "{γ′}")
    sphere.point(_EQUINOX, "{γ}")
    canvas.name_line("equator", equator)
    canvas.name_line("ecliptic", other)
    return canvas


def galactic(given: Arguments) -> Canvas:
    canvas, star = Canvas("galactic"), unit_vector(given["ra"], given["dec"])
    pole = unit_vector(given["pole_ra"], given["pole_dec"])
    _two_frames(canvas, pole, star, ("G", "galactic_equator", "90° − {δ_G}", "{b}"), "X")
    return canvas
