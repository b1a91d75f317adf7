"""The search that the orbit models share. It offers nothing to problem files."""

from collections.abc import Callable

_HALVINGS = 52


def where_it_ends(holds: Callable[[float], bool], low: float, high: float) -> float:
    """Return where a condition that holds from `low` onwards stops holding, or `high`.

    >>> round(where_it_ends(lambda x: x * x < 2, 0, 2), 9)
    1.414213562
    """
    if not holds(low):
        return low
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return high
