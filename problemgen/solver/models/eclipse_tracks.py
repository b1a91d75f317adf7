"""Where the axis of the Moon's shadow meets a spherical Earth, and how the shadow moves there.

A sublongitude is the east longitude of the place that has the body in its zenith.
"""

import math
from typing import NamedTuple

from ..angles import atan2d, sind, wrap180
from ..outcomes import Outcome
from ..vectors import Vector, angle_between, cross, direction
from .circular_orbits import sign_change
from .of_date import rectangular

__all__ = [
    "central_phase",
    "eclipse_axis",
    "eclipse_centres_apart",
    "moon_from_two_places",
    "orbit_heading",
]


class Axis(NamedTuple):
    miss: float
    """How far it passes from the Earth's centre."""
    lat: float | Outcome
    lon: float | Outcome
    reach: float | Outcome
    """From the Moon to the ground."""


class MoonPlace(NamedTuple):
    dec: float
    distance: float


class CentralPhase(NamedTuple):
    ground_speed: float
    seconds: float
    width: float


def _unit(vector: Vector) -> Vector:
    return vector / abs(vector)


def eclipse_axis(
    sun_dec: float, sun_sublon: float, sun_distance: float,
    moon_dec: float, moon_sublon: float, moon_distance: float, radius: float,
) -> Axis:  # fmt: skip
    """Follow the line from the Sun's centre through the Moon's, to where it first meets the ground.

    >>> [round(part) for part in eclipse_axis(10, 40, 1.5e8, 10, 40, 380_000, 6378)]
    [0, 10, 40, 373622]
    """
    moon = rectangular(moon_sublon, moon_dec, moon_distance)
    way = _unit(moon - rectangular(sun_sublon, sun_dec, sun_distance))
    to_nearest = -(moon @ way)
    miss = abs(moon + to_nearest * way)
    if miss > radius:
        return Axis(miss, Outcome.NO_SOLUTION, Outcome.NO_SOLUTION, Outcome.NO_SOLUTION)
    reach = to_nearest - math.sqrt(radius**2 - miss**2)
    lon, lat = direction(moon + reach * way)
    return Axis(miss, lat, wrap180(lon), reach)


def _angle_at(corner: Vector, first: Vector, second: Vector) -> float:
    return angle_between(first - corner, second - corner)


def eclipse_centres_apart(
    lat: float, lon: float, sun_dec: float, sun_sublon: float, sun_distance: float,
    moon_dec: float, moon_sublon: float, moon_distance: float, radius: float,
) -> float:  # fmt: skip
    """Return the angle between the Sun and the Moon, as seen from a place."""
    sun = rectangular(sun_sublon, sun_dec, sun_distance)
    moon = rectangular(moon_sublon, moon_dec, moon_distance)
    return _angle_at(rectangular(lon, lat, radius), sun, moon)


def moon_from_two_places(
    lat: float, lon: float, lat2: float, lon2: float, sun_dec: float, sun_sublon: float,
    sun_distance: float, apart: float, radius: float,
) -> MoonPlace:  # fmt: skip
    """Search the line from one place to the Sun for the point that another sees `apart` from it."""
    first, second = rectangular(lon, lat, radius), rectangular(lon2, lat2, radius)
    sun = rectangular(sun_sublon, sun_dec, sun_distance)
    way = sun - first
    share = sign_change(lambda at: _angle_at(second, sun, first + at * way) - apart, 0, 1)
    moon = first + share * way
    return MoonPlace(direction(moon)[1], abs(moon))


def orbit_heading(dec: float, node_gap: float) -> float:
    """Return how far north of east a prograde body moves, `node_gap` of RA past its ascending node.

    >>> round(orbit_heading(0.0434, 0.1), 1)
    23.5
    """
    place = rectangular(node_gap, dec)
    pole = cross(Vector(math.copysign(1, sind(node_gap)), 0.0, 0.0), place)
    way = cross(pole, place)
    east, north = rectangular(node_gap + 90, 0), rectangular(node_gap, dec + 90)
    return atan2d(way @ north, way @ east)


def central_phase(
    lat: float, zenith: float, east: float, north: float, shadow_radius: float,
    radius: float, day_seconds: float,
) -> CentralPhase:  # fmt: skip
    """Return the shadow's passage over a place on its axis at local noon.

    The place is `zenith` north of the axis's declination. The shadow moves square to its axis at
    `east` and `north`, in a frame that does not turn.
    """
    up, axis = rectangular(0, lat), rectangular(0, lat - zenith)
    ground = cross(Vector(0.0, 0.0, math.tau * radius / day_seconds), up)
    passing = Vector(0.0, east, 0.0) + rectangular(0, lat - zenith + 90, north) - ground
    # Slide along the axis until the motion is level.
    track = passing - axis * (passing @ up) / (axis @ up)
    across = _unit(cross(up, track))
    # The footprint's reach across the track is the circle's along this direction.
    lifted = across - up * (across @ axis) / (up @ axis)
    diameter = 2 * abs(shadow_radius)
    return CentralPhase(
        abs(track),
        diameter / abs(cross(track, axis)),
        diameter * abs(lifted),
    )
