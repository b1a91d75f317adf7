"""Whether the printed working and the solver tell the same story."""

from collections.abc import Iterator
from contextlib import suppress

from ..expressions.parsing import parse_equation, parse_expression
from ..expressions.tree import BreakdownError, Comparison, evaluate
from ..quantities.notation import Notation
from ..quantities.printing import print_value
from ..quantities.values import Value, numbers_in
from ..solver import Outcome
from .route import Routes, work_step

AGREEMENT = 1e-6
"""In degrees, kilometres, days or years: far below any tolerance, far above rounding noise."""


def _limit(notation: Notation, value: Value) -> float:
    size = max(map(abs, numbers_in(value)), default=0.0)
    if notation.precision and notation.precision.is_scientific:
        return notation.at(value).noise + 1e-9 * size
    return AGREEMENT * notation.kind.scale if size < 1e9 else 1e-12 * size


def broken(name: str, error: BreakdownError) -> str:
    fix = "" if ". " in str(error) else ". Correct it, or rule such numbers out under require"
    return f"The working for {name} is stuck: {error}{fix}."


def _breakdown(routes: Routes, name: str) -> str | None:
    """The hand route carries on past a breakdown, so its reason has to be found again."""
    try:
        work_step(name, routes.problem.steps[name], routes.by_hand)
    except BreakdownError as error:
        return broken(name, error)
    return None


def _blurred_conditions(routes: Routes) -> Iterator[str]:
    """Minute values that differ would count as equal, on both routes alike."""
    problem, truth = routes.problem, routes.truth
    precisions = {name: each.notation.precision for name, each in problem.quantities.items()}
    scientific = {name for name, each in precisions.items() if each and each.is_scientific}
    cases = (case.when for step in problem.steps.values() for case in step.cases)
    for text in cases if scientific else ():
        for node in parse_expression(text).walk():
            if not isinstance(node, Comparison):
                continue
            with suppress(BreakdownError):
                sizes = (abs(x) for n in node.names() & scientific for x in numbers_in(truth[n]))
                left, right = (evaluate(side, truth) for side in node.operands)
                are_numbers = isinstance(left, float) and isinstance(right, float)
                is_blurred = are_numbers and 0 < abs(left - right) < node.noise
                if is_blurred and any(0 < size < 1e-6 for size in sizes):
                    yield f"“{text}” compares minute values. Compare their ratio with 1."


def disagreements(routes: Routes) -> Iterator[str]:
    truth, by_hand = routes.truth, routes.by_hand
    yield from _blurred_conditions(routes)
    for name, step in routes.problem.steps.items():
        limit = _limit(step.notation, truth[name])
        if step.notation.gap(by_hand[name], truth[name]) > limit:
            if by_hand[name] == Outcome.UNDEFINED and (fault := _breakdown(routes, name)):
                yield fault
                return
            hand, solver = (print_value(route[name], step.notation) for route in (by_hand, truth))
            yield f"The working gives {name} = {hand}, but the solver gives {solver}. Correct one."
            return
        for root in numbers_in(truth[name]):
            if not step.kind.allows(root):
                shown = print_value(root, step.notation)
                yield f"{name} = {shown} is not a possible {step.kind.noun}. Add a condition."
            scope = {**by_hand, name: root}
            used = routes.true_work(name).equations
            for equation in (*used, *map(parse_equation, step.also)):
                left, right = evaluate(equation.left, scope), evaluate(equation.right, scope)
                gap = abs(left - right) if equation.function else step.notation.gap(left, right)
                if gap > (AGREEMENT if equation.function else limit):
                    shown = f"{equation.function}({name})" if equation.function else name
                    sides = f"{left:.6g} against {right:.6g}"
                    yield f"An equation for {shown} is false: {sides}. Correct it."
