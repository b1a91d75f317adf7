"""Whether a wrong answer is right, given the student's own earlier wrong answers."""

import math
from collections.abc import Iterator, Mapping

from ..expressions.parsing import parse_equation, parse_expression
from ..expressions.tree import BreakdownError, evaluate
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..problems.route import angles_allowed_by, work_step
from ..quantities.values import Value
from .diagnosis.of_working import constant


def carried_errors(instance: Instance, answer: Answer, typed: Mapping[str, Value]) -> list[Answer]:
    """Return the earlier wrong answers that this one follows from, or [] if it does not."""
    earlier = instance.answers[: instance.answers.index(answer)]
    usable = [a for a in earlier if a.name in typed and _can_be_carried(a, typed[a.name])]

    def follows(carried: list[Answer]) -> bool:
        return any(
            answer.notation.gap(value, typed[answer.name])
            <= answer.tolerance + answer.notation.noise
            and not _is_trivial(answer, value)
            for value in _consequences(instance, answer, {a.name: typed[a.name] for a in carried})
        )

    if not usable or not follows(usable) or follows([]):
        return []
    needed = [a for a in usable if not follows([other for other in usable if other is not a])]
    carried = needed or usable
    # One number typed into every part takes no work, though it can fit the formulas.
    is_copied = any(
        _number_gap(answer, typed[answer.name], a, typed[a.name]) < answer.notation.noise
        and _number_gap(answer, answer.value, a, a.value) > 2 * answer.tolerance
        for a in carried
    )
    return [] if is_copied else carried


def _number_gap(answer: Answer, value: Value, earlier: Answer, earlier_value: Value) -> float:
    """How far apart two parts' numbers are, each in its own unit."""
    if not (isinstance(value, float) and isinstance(earlier_value, float)):
        return math.inf
    scale = answer.notation.kind.unit.size / earlier.notation.kind.unit.size
    return abs(value - earlier_value * scale)


def _can_be_carried(answer: Answer, value: Value) -> bool:
    if answer.accepts(value):
        return False
    if isinstance(value, float):
        return answer.notation.kind.allows(value) and not _is_trivial(answer, value)
    return value in answer.notation.options


def _is_trivial(answer: Answer, value: Value) -> bool:
    """Zero, or a multiple of 90°, lets a later part be written down with no work."""
    if not isinstance(value, float):
        return value not in answer.notation.options
    kind = answer.notation.kind
    is_angle = kind.unit.dimension == "angle" and kind.style != "clock"
    return abs(math.remainder(value, 90.0) if is_angle else value) <= answer.tolerance


def _consequences(instance: Instance, answer: Answer, carried: dict[str, Value]) -> Iterator[Value]:
    """Yield what each honest method gives. From a wrong value they no longer agree."""
    problem, name = instance.problem, answer.name
    step = problem.steps[name]
    scope = instance.routes.changed({}, {n: constant(v) for n, v in carried.items()})
    try:
        for text in problem.ask[name].follows:
            yield evaluate(parse_expression(text), scope)
        yield (worked := scope[name])
        if not isinstance(worked, float):
            return
        used = work_step(name, step, scope).equations
    except BreakdownError:
        return
    for equation in (*used, *map(parse_equation, step.also)):
        if angles := angles_allowed_by(equation, scope):
            yield min(angles, key=lambda angle: abs(math.remainder(angle - worked, 360.0)))
