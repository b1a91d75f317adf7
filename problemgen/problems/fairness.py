"""Whether a draw rewards honest work and punishes its main trap."""

from collections.abc import Callable, Iterator, Mapping, Sequence

from ..expressions.parsing import parse_equation
from ..expressions.tree import Scope
from ..quantities.kinds import WORKING_DEGREES
from ..quantities.precision import Precision
from ..quantities.values import Value, numbers_in
from .answers import Answer
from .readings import reading_reach
from .route import RATIO_DECIMALS, Change, Routes, angles_allowed_by, hand_route, work_step
from .schema import Problem


def unfairness(routes: Routes, answers: Sequence[Answer]) -> Iterator[str]:
    """Yield each way in which the draw is unfair."""
    problem, givens = routes.problem, routes.givens
    reach = reading_reach(routes)
    for answer in answers:
        if reach.get(answer.name, 0) > answer.tolerance + answer.notation.noise:
            yield f"every honest reading of the chart earns the marks for {answer.name}"
    printed = {name: step.notation.precision for name, step in problem.steps.items()}
    # A student may carry an answer forward with only the digits that were asked for.
    carried = printed | {answer.name: answer.notation.precision for answer in answers}
    for precisions in (printed, carried):
        scope, unrounded = _rounded_route(problem, givens, precisions)
        for answer in answers:
            if answer.notation.gap(unrounded[answer.name], answer.value) > _half(answer):
                yield f"rounded working stays within half the tolerance of {answer.name}"
            elif not _other_methods_earn_marks(problem, answer, scope):
                yield f"every listed method earns the marks for {answer.name}"
    for answer in answers:
        roots = numbers_in(answer.value)
        if len(roots) == 2 and answer.notation.kind.gap(*roots) <= 4 * answer.tolerance:
            yield f"the roots of {answer.name} are clearly apart"
    trapped = routes.mistaken(problem.mistakes[0]) if problem.mistakes else None
    if trapped is not None and answers:
        gaps = [(a.notation.gap(trapped[a.name], a.value), a) for a in answers]
        moved = [(gap, a) for gap, a in gaps if gap > 1000 * a.notation.noise]
        if not moved or any(gap <= 2 * a.tolerance + a.notation.noise for gap, a in moved):
            yield "the main trap misses by more than twice the tolerance"


def _decimals(problem: Problem) -> int:
    return RATIO_DECIMALS + problem.extra_digits


def _half(answer: Answer) -> float:
    return answer.tolerance / 2 + answer.notation.noise


def _rounded(value: Value, round_number: Callable[[float], float]) -> Value:
    if isinstance(value, tuple):
        return tuple(map(round_number, value))
    return value if isinstance(value, str) else round_number(value)


def _rounded_route(
    problem: Problem, givens: Scope, precisions: Mapping[str, Precision | None]
) -> tuple[dict[str, Value], dict[str, Value]]:
    """Return the values as carried forward, and each step's result before its own rounding."""
    unrounded: dict[str, Value] = {}

    def rounding(name: str, precision: Precision) -> Change:
        def change(_: object, scope: Scope) -> Value:
            unrounded[name] = scope[name]
            is_date = problem.steps[name].kind.style == "date"
            return unrounded[name] if is_date else _rounded(scope[name], precision.round)

        return change

    # A given that is only ever added to others keeps its minutes and seconds.
    added = problem.names_outside_trig
    degrees = WORKING_DEGREES.finer(problem.extra_digits)
    in_decimals = {
        name: _rounded(givens[name], degrees.round)
        if given.kind.unit.dimension == "angle" and name not in added
        else givens[name]
        for name, given in problem.printed_givens.items()
    }
    changes = {name: rounding(name, step) for name, step in precisions.items() if step}
    scope = hand_route(problem, in_decimals, changes, decimals=_decimals(problem))
    return scope, scope | unrounded


def _other_methods_earn_marks(problem: Problem, answer: Answer, scope: Scope) -> bool:
    """Whether each equation alone, rounded and with the right branch, lands in the range."""
    step = problem.steps[answer.name]
    if not isinstance(answer.value, float) or not answer.notation.precision:
        return True
    slack = answer.tolerance - answer.notation.precision.size / 2 + answer.notation.noise
    used = work_step(answer.name, step, scope, decimals=_decimals(problem)).equations
    for equation in (*(used if len(used) > 1 else ()), *map(parse_equation, step.also)):
        angles = angles_allowed_by(equation, scope, _decimals(problem))
        if not any(step.kind.gap(angle, answer.value) <= slack for angle in angles):
            return False
    return True
