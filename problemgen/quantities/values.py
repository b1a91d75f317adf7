"""What a quantity's value can be, and rounding that every machine agrees on."""

import math

from ..solver.outcomes import Outcome

Value = float | tuple[float, ...] | str
"""A number (a date is the Julian date of its 0h), several roots, or a choice or `Outcome`."""

# Maths libraries differ in the last bit. Values this close count as equal wherever a draw or
# a mark depends on a comparison, so that the result is the same on every machine.
NOISE = 1e-9

LONGEST = 1e15
"""The largest number that is written out in full."""
LARGEST = 1e100
"""The largest that a quantity may be."""


def count_steps(value: float, step: float) -> int:
    """Round a value to a whole number of steps, halves away from zero."""
    count = math.floor(abs(value) / step + 0.5 + 1e-6)
    return -count if value < 0 else count


def is_no_solution(value: Value) -> bool:
    return value in ((), Outcome.NO_SOLUTION, Outcome.NO_TRIANGLE, Outcome.NEVER)


def numbers_in(value: Value) -> tuple[float, ...]:
    if isinstance(value, str):
        return ()
    return value if isinstance(value, tuple) else (value,)
