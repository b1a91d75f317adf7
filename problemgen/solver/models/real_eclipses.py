"""Eclipses that happen. Marginal ones, which the Moon's error could undo, are passed over."""

import math
from collections.abc import Callable, Iterator

from ..angles import sind
from ..vectors import Vector, angle_between
from .lunar import RADIUS_KM, moon, next_moon_phase, to_the_minute
from .of_date import EARTH_RADIUS_KM, rectangular, sun_of_date

__all__ = [
    "lunar_eclipse",
    "next_annular_eclipse",
    "next_lunar_eclipse",
    "next_solar_eclipse",
    "next_total_lunar_eclipse",
    "next_total_solar_eclipse",
    "solar_eclipse",
    "umbral_magnitude",
]

SUN_RADIUS_KM = 695_700.0
_MOST_LUNATIONS = 250
_HOUR = 1 / 24


def _off_line(jd: float) -> float:
    """The Moon's angle from the line through the Sun and the Earth."""
    place = moon(jd)
    angle = angle_between(rectangular(place.elongation, place.lat), Vector(1.0, 0.0, 0.0))
    return min(angle, 180 - angle)


def umbral_magnitude(jd: float) -> float:
    """Return the share of the Moon's diameter in the Earth's umbra: over 1 if total."""
    place, sun = moon(jd), sun_of_date(jd)
    # Danjon's rule: the air adds a hundredth to the Earth's radius.
    taper = math.degrees((SUN_RADIUS_KM - EARTH_RADIUS_KM) / sun.distance_km)
    umbra = 1.01 * place.parallax - taper
    off_centre = angle_between(rectangular(place.elongation, place.lat), Vector(-1.0, 0.0, 0.0))
    return (umbra + place.radius - off_centre) / (2 * place.radius)


def lunar_eclipse(jd: float) -> bool:
    """Whether at this moment at least a fifth of the Moon's diameter is in the umbra."""
    return umbral_magnitude(jd) >= 0.2


def _axis_miss_km(jd: float) -> float:
    """How far the line through the Sun and the Moon passes from the Earth's centre."""
    place = moon(jd)
    centre = rectangular(place.elongation, place.lat, place.distance)
    sunward = Vector(sun_of_date(jd).distance_km, 0.0, 0.0) - centre
    return place.distance * sind(angle_between(centre, sunward))


def solar_eclipse(jd: float) -> bool:
    """Whether at this moment the eclipse is total or annular somewhere, well inside the limb."""
    return moon(jd).lit < 0.5 and _axis_miss_km(jd) < 0.9 * EARTH_RADIUS_KM


def _size_ratio(jd: float) -> float:
    """The Moon's angular size over the Sun's, from the ground on the shadow's axis."""
    nearer = math.sqrt(EARTH_RADIUS_KM**2 - _axis_miss_km(jd) ** 2)
    return RADIUS_KM / (moon(jd).distance - nearer) * sun_of_date(jd).distance_km / SUN_RADIUS_KM


def _closest_alignments(start: float, elongation_deg: float) -> Iterator[float]:
    jd = start - _HOUR
    for _ in range(_MOST_LUNATIONS):
        jd = next_moon_phase(jd, elongation_deg)
        if abs(moon(jd).lat) < 1.2:
            # Along a straight path the squared distance is a parabola in time.
            before, at, after = (_off_line(jd + hours * _HOUR) ** 2 for hours in (-1, 0, 1))
            closest = to_the_minute(jd + _HOUR * (before - after) / (2 * (before - 2 * at + after)))
            if closest > start + 2 / 1440:
                yield closest


def _next(jd: float, elongation_deg: float, happens: Callable[[float], bool]) -> float:
    for closest in _closest_alignments(jd, elongation_deg):
        if happens(closest):
            return closest
    raise ValueError("there is no such eclipse within twenty years")


def next_lunar_eclipse(jd: float) -> float:
    """Return the middle of the next partial or total eclipse of the Moon."""
    return _next(jd, 180.0, lunar_eclipse)


def next_total_lunar_eclipse(jd: float) -> float:
    return _next(jd, 180.0, lambda at: umbral_magnitude(at) >= 1.05)


def next_solar_eclipse(jd: float) -> float:
    """Return the moment of greatest eclipse of the next central eclipse of the Sun."""
    return _next(jd, 0.0, solar_eclipse)


def next_total_solar_eclipse(jd: float) -> float:
    """Return the next that is total along its whole track, and so is no hybrid."""
    return _next(jd, 0.0, lambda at: solar_eclipse(at) and _size_ratio(at) > 1.02)


def next_annular_eclipse(jd: float) -> float:
    return _next(jd, 0.0, lambda at: solar_eclipse(at) and _size_ratio(at) < 0.99)
