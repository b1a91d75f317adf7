"""The search that the models of the idealised Moon share. It offers problem files nothing."""

from collections.abc import Callable

_HALVINGS = 48


def rising_zero(function: Callable[[float], float], low: float, high: float) -> float:
    """Return where a function that grows from `low` to `high` passes through zero."""
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return (low + high) / 2
