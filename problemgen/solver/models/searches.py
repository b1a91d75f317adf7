"""The search by halving that the models share. It offers problem files nothing."""

from collections.abc import Callable

_HALVINGS = 48


def rising_zero(function: Callable[[float], float], low: float, high: float) -> float:
    """Return where a function that grows from `low` to `high` passes through zero."""
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return (low + high) / 2


def falling_zero(function: Callable[[float], float], start: float, end: float) -> float:
    """Return where a function that is positive at `start` and negative at `end` is zero."""
    return rising_zero(lambda at: -function(at), start, end)
