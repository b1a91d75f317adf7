"""Gauss's rule for an integral. It offers problem files nothing."""

import math
from functools import cache

_NEWTON_STEPS = 5


@cache
def gauss_points(count: int) -> list[tuple[float, float]]:
    """Places from 0 to 1, and their weights. Numpy has them, but takes too long to import."""
    points = []
    for place in range(count):
        root = -math.cos(math.pi * (place + 0.75) / (count + 0.5))
        for _ in range(_NEWTON_STEPS):
            value, slope = _legendre(count, root)
            root -= value / slope
        points.append(((root + 1) / 2, 1 / ((1 - root * root) * slope * slope)))
    return points


def _legendre(degree: int, x: float) -> tuple[float, float]:
    """The polynomial's value and slope."""
    lower, value = 1.0, x
    for n in range(2, degree + 1):
        lower, value = value, ((2 * n - 1) * x * value - (n - 1) * lower) / n
    return value, degree * (x * value - lower) / (x * x - 1)
