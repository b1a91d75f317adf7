"""The search for a root that the models share. It offers problem files nothing."""

import math
from collections.abc import Callable

_HALVINGS = 48
"""The root is found as closely as this many halvings would find it."""
_MOST_GUESSES = 24


def rising_zero(function: Callable[[float], float], low: float, high: float) -> float:
    """Return where a function that grows from `low` to `high` passes through zero.

    It halves the interval until a parabola through three values can be trusted (Chandrupatla's
    method). The ends are never tried, and an end is returned if the zero is beyond it.
    """
    finest, share = abs(high - low) / 2**_HALVINGS, 0.5
    near, at_near, far, at_far = low, -math.inf, high, math.inf
    for tries in range(_MOST_GUESSES + _HALVINGS):
        trial = near + share * (far - near)
        at_trial, old, at_old = float(function(trial)), near, at_near
        if (at_trial < 0) != (at_near < 0):
            old, at_old, far, at_far = far, at_far, near, at_near
        near, at_near = trial, at_trial
        if abs(far - near) <= finest:
            break
        across, up = (near - far) / (old - far), (at_near - at_far) / (at_old - at_far)
        share = 0.5
        if tries < _MOST_GUESSES and up * up < across and (1 - up) ** 2 < 1 - across:
            to_far = at_near / (at_far - at_near) * at_old / (at_far - at_old)
            to_old = at_near / (at_old - at_near) * at_far / (at_old - at_far)
            # A step of at least this closes the interval, where guesses come from one side.
            least = finest / 2 / abs(far - near)
            share = min(max(to_far + to_old * (old - near) / (far - near), least), 1 - least)
    return (near + far) / 2


def falling_zero(function: Callable[[float], float], start: float, end: float) -> float:
    """Return where a function that is positive at `start` and negative at `end` is zero."""
    return rising_zero(lambda at: -function(at), start, end)
