"""The figures that a problem can ask for, and what each is drawn from."""

from typing import NamedTuple


class Arguments(NamedTuple):
    needs: tuple[str, ...]
    """Each is the quantity of the same name, unless the problem says otherwise."""
    takes: tuple[str, ...]


def _arguments(needs: str, takes: str = "") -> Arguments:
    return Arguments(tuple(needs.split()), tuple(takes.split()))


FIGURES = {
    "triangle": _arguments("b c A"),
    "sky": _arguments("lat dec hour_angle", "az horizon body dec2 hour_angle2"),
    "globe": _arguments("lat1 lon1 lat2 lon2", "lat3 lon3 mark_lat mark_lon mark parallel"),
    "stars": _arguments("ra1 dec1 ra2 dec2", "parallel"),
    "radiant": _arguments("ra1 dec1 ra2 dec2 ra dec"),
    "ecliptic": _arguments("ra dec obliquity", "turn body"),
    "sun": _arguments("ecl_lon obliquity"),
    "precession": _arguments("obliquity turn"),
    "galactic": _arguments("ra dec pole_ra pole_dec"),
    "meridian": _arguments("lat dec", "dec2 horizon"),
    "shadow": _arguments("alt", "alt2 opposite"),
    "dial": _arguments("hour_angle", "ra body hour_angle2 body2 lon lon2 zone"),
    "analemma": _arguments("date", "date2 eccentricity"),
    "dip": _arguments(""),
    "parallax": _arguments("lat1 dec", "lat2"),
    "spheroid": _arguments("lat"),
    "arrows": _arguments("east north", "total angle"),
    "velocity": _arguments("radial tangential", "flyby"),
    "orbit": _arguments("sun_lon sun_distance ecl_lon ecl_lat distance"),
    "ellipse": _arguments("ecl_lat"),
}


def figure_arguments(figure: dict[str, str]) -> dict[str, str]:
    """Return the expression for each argument."""
    own = {name: text for name, text in figure.items() if name != "draw"}
    return {name: name for name in FIGURES[figure["draw"]].needs} | own
