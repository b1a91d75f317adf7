"""Whether a draw's marks go to work, and only to work. These rules bind problems of format 2."""

from collections.abc import Iterator, Mapping

from ..quantities.values import Value, numbers_in
from .answers import Answer
from .free_marks import copied_givens, is_free
from .instance import Instance
from .schema import Mistake
from .unguided import asked_unguided

FIRST_FORMAT = 2
_HARD_LEVEL = 3


def broken_rules(instance: Instance, *, every_mistake: bool = False) -> Iterator[str]:
    """Yield each rule that the draw breaks, in any form that it can be asked in.

    A mistake that makes no distractor may be added to a released problem, so it decides no draw.
    """
    yield from _broken(instance, every_mistake)
    if instance.problem.goals:
        bare = asked_unguided(instance)
        yield from (f"{rule}, when it is unguided" for rule in _broken(bare, every_mistake))


def _broken(instance: Instance, every_mistake: bool) -> Iterator[str]:
    problem, answers = instance.problem, instance.valued
    free = [answer for answer in answers if is_free(instance, answer)]
    if problem.level >= _HARD_LEVEL and 3 * sum(a.marks for a in free) > instance.marks:
        yield "“never”, choices and copied givens earn at most a third of the marks"
    for mistake in problem.listed_mistakes:
        if (every_mistake or mistake.distractor) and _goes_unpunished(instance, mistake):
            yield f"the mistake “{' '.join(mistake.say.split()[:8])}…” fails some part"
    for place, reading in enumerate(problem.honest, 1):
        values = instance.routes.mistaken(reading) or instance.routes.by_hand
        for answer in answers:
            if _gap(answer, values) > answer.tolerance - _rounding(answer) + answer.notation.noise:
                yield f"honest reading {place} earns the marks for {answer.name}"


def lucky_copies(instance: Instance) -> Iterator[str]:
    """A given that is the answer by the problem's design is a free mark, but no accident."""
    for answer in instance.valued:
        for name in copied_givens(instance, answer, answer.value):
            if answer.notation.gap(instance.givens[name], answer.value) > answer.notation.noise:
                yield f"copying {name} earns no marks for {answer.name}"


def _gap(answer: Answer, values: Mapping[str, Value]) -> float:
    return answer.notation.gap(values[answer.name], answer.value)


def _rounding(answer: Answer) -> float:
    precision = answer.notation.precision
    return precision.size / 2 if precision and answer.tolerance else 0.0


def _goes_unpunished(instance: Instance, mistake: Mistake) -> bool:
    """Whether it moves an answer, and even so can be rounded into the range of every part."""
    values = instance.routes.mistaken(mistake)
    if values is None:
        return False
    gaps = [(_gap(answer, values), answer) for answer in instance.valued]
    if any(gap > 1.25 * a.tolerance + _rounding(a) + 1000 * a.notation.noise for gap, a in gaps):
        return False
    return any(gap > 1000 * a.notation.noise for gap, a in gaps) or _is_rounded_away(
        instance, values
    )


def _is_rounded_away(instance: Instance, values: Mapping[str, Value]) -> bool:
    """Whether a step is moved, and a whole date or number that is asked does not show it."""
    problem, right = instance.problem, instance.routes.by_hand
    whole = (
        answer.name
        for answer in instance.valued
        if answer.notation.kind.name in ("date", "day_of_year", "integer")
        and numbers_in(answer.value)
    )
    steps = (name for end in whole for name in problem.steps[end].inputs & problem.steps.keys())
    return any(problem.steps[name].notation.gap(values[name], right[name]) > 1e-6 for name in steps)
