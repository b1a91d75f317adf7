"""The solver's vectors as numpy arrays, since a figure tries hundreds of viewpoints at once."""

import numpy as np
from numpy.typing import NDArray

from ..solver import vectors

Array = NDArray[np.float64]


def unit_vector(lon_deg: float, lat_deg: float) -> Array:
    return np.array([*vectors.unit_vector(lon_deg, lat_deg)])


def cross(first: Array, second: Array) -> Array:
    return np.array([*vectors.cross(_plain(first), _plain(second))])


def direction(vector: Array) -> tuple[float, float]:
    return vectors.direction(_plain(vector))


def frame_turned_about_x(angle_deg: float) -> Array:
    return np.array([[*axis] for axis in vectors.frame_turned_about_x(angle_deg).axes])


def _plain(vector: Array) -> vectors.Vector:
    return vectors.Vector(*vector.tolist())
