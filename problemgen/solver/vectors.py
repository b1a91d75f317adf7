"""Vectors and rotations. Angles come back through atan2, which is accurate everywhere.

They are not numpy's, whose import would take a quarter of a short command.
"""

import math
from collections.abc import Iterator
from typing import overload

from .angles import atan2d, cosd, sind, wrap360


class Vector:
    """`@` is the dot product, and `abs` the length."""

    __slots__ = ("x", "y", "z")
    # So that a caller's numpy number, times a vector, is still a vector.
    __array_ufunc__ = None

    def __init__(self, x: float, y: float, z: float) -> None:
        self.x, self.y, self.z = x, y, z

    def __iter__(self) -> Iterator[float]:
        return iter((self.x, self.y, self.z))

    def __abs__(self) -> float:
        return math.hypot(self.x, self.y, self.z)

    def __neg__(self) -> "Vector":
        return Vector(-self.x, -self.y, -self.z)

    def __add__(self, other: "Vector") -> "Vector":
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other: "Vector") -> "Vector":
        return Vector(self.x - other.x, self.y - other.y, self.z - other.z)

    def __mul__(self, times: float) -> "Vector":
        return Vector(self.x * times, self.y * times, self.z * times)

    __rmul__ = __mul__

    def __truediv__(self, parts: float) -> "Vector":
        return Vector(self.x / parts, self.y / parts, self.z / parts)

    def __matmul__(self, other: "Vector") -> float:
        return self.x * other.x + self.y * other.y + self.z * other.z


class Frame:
    """Three axes. `frame @ vector` gives a vector's parts along them."""

    __slots__ = ("axes",)

    def __init__(self, first: Vector, second: Vector, third: Vector) -> None:
        self.axes = first, second, third

    @overload
    def __matmul__(self, other: Vector) -> Vector: ...
    @overload
    def __matmul__(self, other: "Frame") -> "Frame": ...
    def __matmul__(self, other: "Vector | Frame") -> "Vector | Frame":
        if isinstance(other, Frame):
            return Frame(*map(other.back, self.axes))
        first, second, third = self.axes
        return Vector(first @ other, second @ other, third @ other)

    def back(self, parts: Vector) -> Vector:
        """Return the vector that has these parts along the axes."""
        first, second, third = self.axes
        return parts.x * first + parts.y * second + parts.z * third


def cross(a: Vector, b: Vector) -> Vector:
    return Vector(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x)


def angle_between(first: Vector, second: Vector) -> float:
    return atan2d(abs(cross(first, second)), first @ second)


def unit_vector(lon_deg: float, lat_deg: float) -> Vector:
    across = cosd(lat_deg)
    return Vector(across * cosd(lon_deg), across * sind(lon_deg), sind(lat_deg))


def direction(vector: Vector) -> tuple[float, float]:
    """Return the longitude, in [0°, 360°), and the latitude. At a pole the longitude is 0°."""
    return wrap360(atan2d(vector.y, vector.x)), atan2d(vector.z, math.hypot(vector.x, vector.y))


def frame_turned_about_x(angle_deg: float) -> Frame:
    """A frame turned anticlockwise about the x axis."""
    sin, cos = sind(angle_deg), cosd(angle_deg)
    return Frame(Vector(1.0, 0.0, 0.0), Vector(0.0, cos, sin), Vector(0.0, -sin, cos))


def frame_turned_about_y(angle_deg: float) -> Frame:
    sin, cos = sind(angle_deg), cosd(angle_deg)
    return Frame(Vector(cos, 0.0, -sin), Vector(0.0, 1.0, 0.0), Vector(sin, 0.0, cos))


def frame_turned_about_z(angle_deg: float) -> Frame:
    sin, cos = sind(angle_deg), cosd(angle_deg)
    return Frame(Vector(cos, sin, 0.0), Vector(-sin, cos, 0.0), Vector(0.0, 0.0, 1.0))


def local_axes(lat_deg: float) -> Frame:
    """North, east and up for a place at longitude 0°."""
    sin, cos = sind(lat_deg), cosd(lat_deg)
    return Frame(Vector(-sin, 0.0, cos), Vector(0.0, 1.0, 0.0), Vector(cos, 0.0, sin))


def heading_vector(lon_deg: float, lat_deg: float, bearing_deg: float) -> Vector:
    """The unit vector along the sphere from a point, on a bearing from north through east."""
    at_zero = local_axes(lat_deg).back(unit_vector(bearing_deg, 0.0))
    return frame_turned_about_z(lon_deg).back(at_zero)
