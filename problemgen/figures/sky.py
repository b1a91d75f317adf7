"""An observer's sky: the celestial sphere, its section along the meridian, and shadows."""

from ..solver import hour_to_horizontal, wrap360
from ..solver.angles import tand
from .arguments import Arguments
from .canvas import Canvas, polar
from .sphere import UP, Sphere, best_view, on_horizon, unit

_RADIUS = 88


def sky(given: Arguments) -> Canvas:
    lat, hour_angle = given["lat"], given.get("hour_angle")
    canvas, sign = Canvas("sky" if lat >= 0 else "southern_sky"), "−" if lat >= 0 else "+"
    pole = on_horizon(0, lat) if lat >= 0 else on_horizon(180, -lat)
    alt, az = hour_to_horizontal(lat, given["dec"], hour_angle or 0.0)
    star = on_horizon(az, alt)
    view = best_view([UP, pole, star], [UP, pole, on_horizon(90)], (16, 24, 32, 40))
    sphere = Sphere(canvas, view)
    horizon, equator = sphere.circle(UP, None, "medium"), sphere.circle(pole, None, "thin")
    sphere.circle(on_horizon(90), None, "faint")
    sphere.circle(pole, star, "dotted")
    canvas.dot(0, radius=1.2)
    middle = unit(UP + pole + star)
    sphere.point(UP, "Z", middle)
    sphere.point(pole, "P", middle)
    if hour_angle is not None:
        sphere.point(star, given.words("body", "X"), middle)
    for quarter, letter in enumerate("NESW"):
        compass = on_horizon(90 * quarter)
        canvas.dot(sphere.at(compass), letter, 1.3, sphere.at(compass))
    if hour_angle is not None:
        height = given.symbol("horizon", "h")
        sides = [
            f"90° {sign} {given.symbol('lat', 'φ')}",
            f"90° {sign} {given.symbol('dec', 'δ')}",
            "90°" if abs(alt) < 1e-6 else f"90° − {height}",
        ]
        turned = given.symbol("hour_angle", "H")
        sphere.corner(pole, UP, star, turned if hour_angle <= 180 else f"24ʰ − {turned}")
        sphere.triangle([star, UP, pole], sides)
        sphere.arc(star, on_horizon(az), "thin")
    if hour_angle is not None and given.get("az") is not None:
        origin = 180 if given.kind("az") == "south_azimuth" else 0
        sphere.arc(on_horizon(origin), on_horizon(origin, -9), "thin")
        sphere.arc(on_horizon(az), on_horizon(az, -9), "thin")
        sweep, text = wrap360(az - origin), given.symbol("az", "A")
        sphere.measure(on_horizon(origin, -6), -UP, sweep, text, "thin")
    if given.get("dec2") is not None and given.get("hour_angle2") is not None:
        second = on_horizon(*hour_to_horizontal(lat, given["dec2"], given["hour_angle2"])[::-1])
        sphere.point(second, "2")
        sphere.arc(pole, second, "medium")
    canvas.name_line("horizon", horizon)
    canvas.name_line("equator", equator)
    return canvas


def meridian(given: Arguments) -> Canvas:
    """Angles on this circle start at the north point, on the right, and pass through the zenith."""
    canvas, lat = Canvas("meridian"), given["lat"]

    def at(angle: float, radius: float = _RADIUS) -> complex:
        return polar(radius, angle)

    canvas.shade([at(angle) for angle in range(180, 361, 6)])
    canvas.circle(0, _RADIUS)
    canvas.line(at(0), at(180), style="medium")
    canvas.line(0, at(90), style="faint")
    canvas.line(at(lat), at(lat + 180), style="hidden")
    canvas.line(at(lat + 90), at(lat - 90))
    pole = lat if lat >= 0 else lat + 180
    for angle, text in ((0, "N"), (180, "S"), (90, "Z"), (pole, "P")):
        canvas.dot(at(angle), text, 1.4, at(angle))
    size = given.symbol("lat", "φ")
    canvas.angle(0, 24, 0 if lat >= 0 else 180, lat, size if lat >= 0 else f"−{size}")
    names = [name for name in ("dec", "dec2") if given.get(name) is not None]
    for place, name in enumerate(names):
        upper, lower = lat + 90 - given[name], lat - 90 + given[name]
        canvas.line(at(upper), at(lower), style="bold")
        canvas.line(0, at(upper))
        canvas.dot(at(upper), "U", way=at(upper))
        canvas.dot(at(lower), "L", way=at(lower))
        text = given.symbol(name, "δ") if place == 0 else f"−{given.symbol('dec', 'δ')}"
        canvas.angle(0, 52 + 10 * place, lat + 90, -given[name], text, arrow=True)
    if given.get("horizon") is not None:
        # Too small to see at its true size.
        canvas.line(at(-7), 0, at(187), style="dotted")
        canvas.name("sea_horizon", at(-7, 60), at(187, 60), way=-1j)
    canvas.name("equator", *(at(lat - 90, radius) for radius in (45, 60, _RADIUS)))
    canvas.name("horizon", *(at(angle, radius) for angle in (0, 180) for radius in (45, 62)))
    return canvas


def shadow(given: Arguments) -> Canvas:
    canvas = Canvas("shadow")
    names = [name for name in ("alt", "alt2") if given.get(name) is not None]
    ways = (1, -1 if given.raw("opposite") else 1)
    tips = [way / tand(max(given[n], 3.0) - 1e-9) for n, way in zip(names, ways, strict=False)]
    stick = min(105.0, 190 / (max(0, *tips) - min(0, *tips) + 0.3))
    top, ends = stick * 1j, (stick * min(0, *tips) - 25, stick * max(0, *tips) + 14)
    canvas.shade([ends[0], ends[1], ends[1] - 5j, ends[0] - 5j])
    canvas.line(*ends)
    canvas.line(0, top, style="bold")
    for place, (name, tip) in enumerate(zip(names, tips, strict=True)):
        way = (top - stick * tip) / abs(top - stick * tip)
        canvas.line(stick * tip, top + 26 * way)
        canvas.circle(top + 33 * way, 5, "medium")
        below = -(10 + 17 * place * (ways[1] > 0)) * 1j
        canvas.line(below, below + stick * tip, style="bold")
        canvas.label(
            f"{{s_{place + 1}}}" if len(names) > 1 else "{s}", below + stick * tip / 2, way=-1j
        )
        radius = min(26.0, abs(stick * tip) * 0.6)
        canvas.corner(stick * tip, 0, top, given.symbol(name, f"h_{place + 1}"), radius)
    canvas.label("{y}", top / 2, way=-1)
    return canvas
