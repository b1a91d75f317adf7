"""Unit vectors and rotations. Angles come back through atan2, which is accurate everywhere."""

import math
from typing import TYPE_CHECKING, Any

from .angles import atan2d, cosd, sind, wrap360

if TYPE_CHECKING:
    import numpy as np

    Array = np.typing.NDArray[np.float64]
else:
    Array = Any


def _array(rows: list[Any]) -> Array:
    # Importing numpy takes a quarter of the start-up time, and many commands never need it.
    import numpy as np

    return np.array(rows)


def cross(first: Array, second: Array) -> Array:
    (a, b, c), (x, y, z) = first.tolist(), second.tolist()
    return _array([b * z - c * y, c * x - a * z, a * y - b * x])


def components(lon_deg: float, lat_deg: float) -> list[float]:
    across = cosd(lat_deg)
    return [across * cosd(lon_deg), across * sind(lon_deg), sind(lat_deg)]


def angles_of(x: float, y: float, z: float) -> tuple[float, float]:
    return wrap360(atan2d(y, x)), atan2d(z, math.hypot(x, y))


def unit_vector(lon_deg: float, lat_deg: float) -> Array:
    return _array(components(lon_deg, lat_deg))


def direction(vector: Array) -> tuple[float, float]:
    """Return the longitude, in [0°, 360°), and the latitude. At a pole the longitude is 0°."""
    return angles_of(*vector.tolist())


def frame_turned_about_x(angle_deg: float) -> Array:
    """The matrix into a frame turned anticlockwise about the x axis."""
    sin, cos = sind(angle_deg), cosd(angle_deg)
    return _array([[1.0, 0.0, 0.0], [0.0, cos, sin], [0.0, -sin, cos]])


def local_axes(lat_deg: float) -> Array:
    """Rows north, east and up for a place at longitude 0°."""
    sin, cos = sind(lat_deg), cosd(lat_deg)
    return _array([[-sin, 0.0, cos], [0.0, 1.0, 0.0], [cos, 0.0, sin]])


def frame_turned_about_y(angle_deg: float) -> Array:
    sin, cos = sind(angle_deg), cosd(angle_deg)
    return _array([[cos, 0.0, -sin], [0.0, 1.0, 0.0], [sin, 0.0, cos]])


def frame_turned_about_z(angle_deg: float) -> Array:
    sin, cos = sind(angle_deg), cosd(angle_deg)
    return _array([[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]])


def heading_vector(lon_deg: float, lat_deg: float, bearing_deg: float) -> Array:
    """The unit vector along the sphere from a point, on a bearing from north through east."""
    return unit_vector(bearing_deg, 0.0) @ local_axes(lat_deg) @ frame_turned_about_z(lon_deg)
