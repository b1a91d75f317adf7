"""Find a root as a student would: by putting the result back in, or by halving an interval."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from ..expressions.tree import BreakdownError

MOST_ITERATIONS = 1000
MOST_HALVINGS = 100
SETTLED = 1e-13
"""As a share of the value."""
SAMPLES = 16
"""The pieces of an interval that are searched for a second root."""


class StepError(BreakdownError):
    """A step that has no value because of how it is written. `check` reports every one."""


class Search(NamedTuple):
    root: float
    trials: tuple[float, ...]
    """The start and each iterate; or the interval's ends and each midpoint."""


def iterated(right: Callable[[float], float], start: float) -> Search:
    """Solve x = right(x).

    >>> round(iterated(lambda x: (x + 2 / x) / 2, 1).root, 9)
    1.414213562
    """
    trials = [start]
    for _ in range(MOST_ITERATIONS):
        try:
            trials.append(right(trials[-1]))
        except BreakdownError as error:
            raise _unsettled(f"at step {len(trials)}, as {error}") from None
        if abs(trials[-1] - trials[-2]) <= SETTLED * max(abs(trials[-1]), abs(start)):
            return Search(trials[-1], tuple(trials))
    raise _unsettled(f"in {MOST_ITERATIONS} steps")


def _unsettled(when: str) -> StepError:
    return StepError(
        f"the iteration fails to converge {when}. Rearrange the equation, or give "
        "between: [low, high] in place of start"
    )


def bisected(excess: Callable[[float], float], low: float, high: float) -> Search:
    """Solve excess(x) = 0."""
    samples = [excess(low + (high - low) * place / SAMPLES) for place in range(SAMPLES + 1)]
    signs = [each > 0 for each in samples if each]
    crossings = sum(first != second for first, second in pairwise(signs))
    if crossings + (not samples[0]) + (not samples[-1]) != 1:
        raise StepError(
            "its two sides must cross exactly once between the ends, and they do not. Change "
            "between, or add a condition"
        )
    trials = [low, high]
    if not (samples[0] and samples[-1]):
        return Search(high if samples[0] else low, tuple(trials))
    for _ in range(MOST_HALVINGS):
        trials.append(middle := (low + high) / 2)
        found = excess(middle)
        if not found or middle in (low, high):
            break
        low, high = (middle, high) if (found > 0) == (samples[0] > 0) else (low, middle)
    if abs(found) > 1e-6 * min(abs(samples[0]), abs(samples[-1])) + SETTLED * max(
        map(abs, samples)
    ):
        raise StepError("its two sides jump past each other and never meet. Change between")
    return Search(middle, tuple(trials))
