"""The faults of a problem as a whole."""

from collections.abc import Iterator, Sequence

from ..problems.dimensions import unit_faults
from ..problems.fair_marks import FIRST_FORMAT
from ..problems.instance import Instance
from ..problems.schema import Problem
from ..quantities.printing import print_value
from ..quantities.values import numbers_in

_ENOUGH_DRAWS = 100


def design_faults(problem: Problem) -> Iterator[tuple[str, str]]:
    """Yield the key at fault, and the fix. None of these stops a file from being used."""
    yield from unit_faults(problem)
    for form in problem.drawn_forms:
        has_steps = len(form.ask.keys() & form.steps.keys()) > 1
        if form.format >= FIRST_FORMAT and form.level >= 3 and has_steps and not form.goals:
            yield "ask", "Name the one or two goals that the unguided form asks."


def lack_of_variety(draws: Sequence[Instance]) -> str:
    """Say so if, in a class, many would share their answers."""
    answers = [
        tuple(print_value(a.value, a.notation) for a in each.valued if numbers_in(a.value))
        for each in draws[:_ENOUGH_DRAWS]
    ]
    numerical = list(filter(None, answers))
    if len(draws) < _ENOUGH_DRAWS or 2 * len(set(numerical)) >= len(numerical):
        return ""
    return (
        f"{len(numerical)} draws have only {len(set(numerical))} different answers. Widen a range, "
        "or round less."
    )
