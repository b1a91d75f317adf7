"""The one observer and one body that a drawn problem is about, where it has them."""

from dataclasses import dataclass

from ..expressions.tree import BreakdownError
from ..problems.figures import figure_arguments
from ..problems.instance import Instance
from ..solver import altitude, azimuth, horizontal_to_hour, setting_hour_angle, wrap180
from .arguments import Arguments

AZIMUTHS = {"azimuth": 0.0, "south_azimuth": 180.0}
"""Each kind of azimuth, and where it is counted from."""
HOUR_ANGLES = ("hour_angle", "setting_hour_angle")


@dataclass(frozen=True)
class Scene:
    lat: float
    dec: float
    hour_angle: float
    horizon: float
    """The altitude at which this problem counts the body as rising."""
    lat_name: str
    """The quantity, or the expression, that the latitude comes from."""
    body: str = "X"


def is_same_angle(first: float, second: float) -> bool:
    return abs(wrap180(first - second)) < 1e-6


def rising_and_setting(lat: float, dec: float, horizon: float) -> tuple[float, ...]:
    """The two hour angles, or none."""
    half = setting_hour_angle(lat, dec, horizon)
    return (-half, half) if isinstance(half, float) else ()


def numbers_of(instance: Instance, *kinds: str) -> dict[str, float]:
    """The printed givens and the steps of these kinds, less any that is "never" or the like."""
    quantities = instance.problem.printed_givens | instance.problem.steps
    names = [name for name, each in quantities.items() if each.kind.name in kinds]
    return {name: value for name in names if isinstance(value := instance.values[name], float)}


def scene_of(instance: Instance) -> Scene | None:
    figure = instance.problem.figure
    try:
        if figure and {"lat", "dec"} <= figure_arguments(figure).keys():
            return _from_figure(instance, figure)
        return _from_kinds(instance)
    except (BreakdownError, ArithmeticError, ValueError):
        return None


def _from_figure(instance: Instance, figure: dict[str, str]) -> Scene | None:
    given = Arguments(instance, figure)
    lat, dec, hour_angle = given.get("lat"), given.get("dec"), given.get("hour_angle")
    if lat is None or dec is None or max(abs(lat), abs(dec)) > 90:
        return None
    if figure["draw"] == "meridian" and "horizon" in given:
        # There the argument is the dip of a horizon that the body grazes.
        horizon = altitude(lat, dec, 180)
    elif (depression := given.get("depression")) is not None:
        horizon = -depression
    else:
        horizon = _horizon(instance, lat, dec, hour_angle)
    lat_name = figure_arguments(figure)["lat"]
    return Scene(lat, dec, hour_angle or 0.0, horizon, lat_name, given.words("body", "X"))


def _from_kinds(instance: Instance) -> Scene | None:
    """With two sites or two bodies, nothing says which values belong together."""
    lats, decs = numbers_of(instance, "latitude"), numbers_of(instance, "declination")
    alts, hour_angles = numbers_of(instance, "altitude"), numbers_of(instance, *HOUR_ANGLES)
    azimuths = [
        az + origin
        for kind, origin in AZIMUTHS.items()
        for az in numbers_of(instance, kind).values()
    ]
    if len(lats) != 1 or len(decs) > 1:
        return None
    ((lat_name, lat),) = lats.items()
    if decs:
        (dec,) = decs.values()
        moments = [*hour_angles.values()] or [
            moment
            for moment in rising_and_setting(lat, dec, 0)
            if any(is_same_angle(azimuth(lat, dec, moment), az) for az in azimuths)
        ]
        if not moments:
            return None
        hour_angle = moments[-1]
    elif len(alts) == len(azimuths) == 1 and not hour_angles:
        (alt,) = alts.values()
        hour_angle, dec = horizontal_to_hour(lat, alt, azimuths[0])
    else:
        return None
    return Scene(lat, dec, hour_angle, _horizon(instance, lat, dec, hour_angle), lat_name)


def _horizon(instance: Instance, lat: float, dec: float, hour_angle: float | None) -> float:
    settings = numbers_of(instance, "setting_hour_angle").values()
    if hour_angle is not None and any(is_same_angle(abs(hour_angle), each) for each in settings):
        return round(altitude(lat, dec, hour_angle), 9)
    return numbers_of(instance, "altitude").get("horizon", 0.0)
