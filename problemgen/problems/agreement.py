"""Whether the printed working and the solver tell the same story."""

from collections.abc import Iterator

from ..expressions.parsing import parse_equation
from ..expressions.tree import BreakdownError, evaluate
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


def disagreements(routes: Routes) -> Iterator[str]:
    truth, by_hand = routes.truth, routes.by_hand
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
