"""The two ways to an answer: the solver's, and the hand route through the printed equations."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..expressions.functions import TRIGONOMETRY, inverse
from ..expressions.parsing import Equation, parse_expression
from ..expressions.tree import (
    BreakdownError,
    ExpressionError,
    Node,
    OutcomeReached,
    Scope,
    evaluate,
    holds,
)
from ..quantities.kinds import Kind
from ..quantities.printing import print_value
from ..quantities.values import Value
from ..solver import Outcome
from .roots import StepError, bisected, iterated
from .schema import Mistake, Problem, Step

RATIO_DECIMALS = 5

Change = Callable[["Work", Scope], Value]
"""Gives the value to carry on with, from a step's work and the values so far."""


@dataclass(slots=True)
class Work:
    """One step, worked by hand."""

    value: Value
    why: str
    equations: tuple[Equation, ...] = ()
    sides: tuple[float, ...] = ()
    """The value of each equation's right side."""
    inverted: int = 0
    """Which equation a calculator inverts."""
    possible: tuple[float, ...] = ()
    """The angles in the kind's range that satisfy that equation."""
    trials: tuple[float, ...] = ()
    """The values that were tried, for a root that is found by trial."""


def branches(function: str, ratio: float) -> tuple[float, ...]:
    """Return a calculator's angle and the other with the same ratio, or () if there is none."""
    try:
        principal = inverse(function, ratio)
    except ValueError:
        return ()
    if function == "sin":
        return principal, 180 - principal
    return principal, -principal if function == "cos" else principal + 180


def in_range(angle: float, kind: Kind) -> float | None:
    if kind.wraps:
        return kind.wrap(angle)
    for turn in (0, -360, 360):
        if kind.allows(angle + turn):
            return angle + turn
    return None


def _result(text: str, step: Step) -> str:
    return text if text in step.notation.options else Outcome(text)


def work_step(name: str, step: Step, scope: Scope, *, decimals: int | None = None) -> Work:
    """Solve a step's equations, with sines and cosines rounded if `decimals` is given."""
    why, equations = step.why, step.usual_equations
    for case in step.cases:
        if holds(parse_expression(case.when), scope):
            why = why if case.why is None else case.why
            if case.result:
                return Work(_result(case.result, step), why)
            equations = case.equations or equations
            break
    if not equations and step.solve:
        return _searched(name, step, scope, why)
    if not equations:
        raise BreakdownError("none of its cases applies. Add a case, or working for the rest")
    first = evaluate(equations[0].right, scope)
    sides: tuple[Any, ...]
    sides = (first,) if len(equations) == 1 else (first, evaluate(equations[1].right, scope))
    for side in sides:
        if not isinstance(side, float):
            if isinstance(side, Outcome):
                return Work(side, "")
            raise ExpressionError(f"the working of {name} must give a number")
    if equations[0].function is None:
        return Work(step.kind.wrap(first), why, equations, sides)
    if decimals is not None:
        sides = tuple([round(side, decimals) for side in sides])
    return _inverted(name, step, scope, Work(first, why, equations, sides))


def _searched(name: str, step: Step, scope: Scope, why: str) -> Work:
    def number(node: Node, trial: float = 0.0) -> float:
        value = evaluate(node, _With(scope, name, trial))
        if isinstance(value, Outcome):
            raise OutcomeReached(value)
        if not isinstance(value, float):
            raise ExpressionError(f"the equation of {name} must give numbers")
        return value

    left, right = step.sides_to_solve
    try:
        if step.start:
            found = iterated(lambda x: number(right, x), number(parse_expression(step.start)))
        else:
            low, high = sorted(number(parse_expression(end)) for end in step.between or ())
            found = bisected(lambda x: number(left, x) - number(right, x), low, high)
    except OutcomeReached as reached:
        return Work(reached.outcome, "")
    return Work(step.kind.wrap(found.root), why, trials=found.trials)


def _inverted(name: str, step: Step, scope: Scope, work: Work) -> Work:
    """Finish the work of a step whose equations give a sine, cosine or tangent."""
    equations, sides = work.equations, work.sides
    # Of a sine and a cosine, the one nearer zero fixes the angle more sharply.
    inverted = int(len(sides) == 2 and round(abs(sides[1]), 9) < round(abs(sides[0]), 9))
    angles = branches(str(equations[inverted].function), sides[inverted])
    possible: list[float] = []
    for each in angles:
        angle = in_range(each, step.kind)
        if angle is not None and (not possible or step.kind.gap(angle, possible[0]) > 1e-9):
            possible.append(angle)
    kept = sorted(possible) if step.roots else possible
    if len(equations) == 2:
        other, side = TRIGONOMETRY[str(equations[1 - inverted].function)], sides[1 - inverted]
        kept = [angle for angle in kept if other(angle) * side > 0]
    if step.keep:
        condition = parse_expression(step.keep)
        kept = [angle for angle in kept if holds(condition, _With(scope, name, angle))]
    work.value = _chosen(step, kept, None if angles else sides[inverted])
    work.inverted, work.possible = inverted, tuple(possible)
    return work


def _chosen(step: Step, kept: list[float], impossible_ratio: float | None) -> Value:
    if step.roots:
        return tuple(kept)
    if len(kept) > 1:
        first, second = (print_value(angle, step.notation) for angle in kept)
        fix = (
            "Narrow keep so that only one passes"
            if step.keep
            else "Add keep, a condition that chooses between them, with its reason in because"
        )
        raise StepError(f"two angles fit, {first} and {second}. {fix}")
    if impossible_ratio is not None and step.beyond:
        return _result(step.beyond[impossible_ratio > 0], step)
    return kept[0] if kept else Outcome.NO_SOLUTION


class _With(dict[str, Any]):
    """A scope with one more name, which leaves a lazy scope lazy."""

    def __init__(self, scope: Scope, name: str, value: Value) -> None:
        super().__init__({name: value})
        self._scope = scope

    def __missing__(self, name: str) -> Any:
        return self._scope[name]


class Solution(dict[str, Any]):
    """The givens and the true value of each step, which is computed when first looked up."""

    def __init__(self, problem: Problem, givens: Scope) -> None:
        super().__init__(givens)
        self._steps = problem.steps

    def __missing__(self, name: str) -> Value:
        try:
            self[name] = value = self._solve(name, self._steps[name])
        except BreakdownError as error:
            error.step = error.step or name
            raise
        return value

    def _solve(self, name: str, step: Step) -> Value:
        if step.solver is None:
            return work_step(name, step, self).value
        # The solver names a direction by convention where there is none, as at the zenith.
        undefined = (case.when for case in step.cases if case.result == Outcome.UNDEFINED)
        if any(holds(parse_expression(when), self) for when in undefined):
            return Outcome.UNDEFINED
        value = evaluate(parse_expression(step.solver), self)
        if isinstance(value, str):
            return Outcome(value) if value in list(Outcome) and not step.options else value
        if type(value) is tuple and step.roots and all(isinstance(v, float) for v in value):
            return tuple(sorted(map(step.kind.wrap, value)))
        if not isinstance(value, float) or step.roots:
            raise ExpressionError(f"the solver of {name} gives the wrong sort of value")
        return step.kind.wrap(value)


def hand_route(
    problem: Problem, givens: Scope, changes: Mapping[str, Change], *, decimals: int | None = None
) -> dict[str, Value]:
    """Work every step in order. A step whose formula breaks down is undefined."""
    scope: dict[str, Value] = dict(givens)
    _work_steps(problem.steps, scope, changes, decimals)
    return scope


def _work_steps(
    steps: Mapping[str, Step],
    scope: dict[str, Value],
    changes: Mapping[str, Change],
    decimals: int | None = None,
) -> None:
    for name, step in steps.items():
        try:
            work = work_step(name, step, scope, decimals=decimals)
            scope[name] = work.value
            if name in changes:
                scope[name] = changes[name](work, scope)
        except BreakdownError:
            scope[name] = Outcome.UNDEFINED


def angles_allowed_by(equation: Equation, scope: Scope, decimals: int = 15) -> tuple[float, ...]:
    """Return what one equation alone gives: a value, both branches of an angle, or nothing."""
    try:
        side = evaluate(equation.right, scope)
    except BreakdownError:
        return ()
    if not isinstance(side, float):
        return ()
    return branches(equation.function, round(side, decimals)) if equation.function else (side,)


def other_branch(step: Step, work: Work, equation: int = 0) -> Value:
    """Return the angle that an equation allows and the step does not take."""
    function = work.equations[equation].function if equation < len(work.equations) else None
    angles = branches(function, work.sides[equation]) if function else ()
    if not angles:
        return work.value
    if isinstance(work.value, tuple):
        # Among roots, the slip is to stop at the calculator's angle, or to keep both.
        return angles[:1] if len(work.value) == 2 else tuple(sorted(angles))
    if not isinstance(work.value, float):
        return work.value
    taken = work.value
    return step.kind.wrap(max(angles, key=lambda angle: abs((angle - taken + 180) % 360 - 180)))


class Routes:
    """Both ways through one draw, and the hand route with something changed."""

    def __init__(self, problem: Problem, givens: Scope) -> None:
        self.problem, self.givens = problem, givens
        self.truth = Solution(problem, givens)
        self._true_work: dict[str, Work] = {}

    def true_work(self, name: str) -> Work:
        """One step worked by hand from the true values of the others."""
        if name not in self._true_work:
            self._true_work[name] = work_step(name, self.problem.steps[name], self.truth)
        return self._true_work[name]

    @cached_property
    def by_hand(self) -> dict[str, Value]:
        return hand_route(self.problem, self.givens, {})

    def changed(self, givens: Scope, changes: Mapping[str, Change]) -> dict[str, Value]:
        """The hand route with some givens replaced. Only the steps that can move are reworked."""
        scope = {**self.by_hand, **givens}
        _work_steps(self.problem.steps_moved_by((*givens, *changes)), scope, changes)
        return scope

    def with_rounded_ratios(self, decimals: int) -> dict[str, Value]:
        inverting = tuple(name for name, step in self.problem.steps.items() if step.inverts)
        scope = dict(self.by_hand)
        _work_steps(self.problem.steps_moved_by(inverting), scope, {}, decimals)
        return scope

    def mistaken(self, mistake: Mistake) -> dict[str, Value] | None:
        """Work the problem with one of its listed mistakes. None if the draw has no room for it."""
        if mistake.when and not holds(parse_expression(mistake.when), self.truth):
            return None
        givens: dict[str, Value] = {}
        changes: dict[str, Change] = {}
        for name, text in mistake.change.items():
            if name in self.problem.steps:
                changes[name] = self._replacement(name, parse_expression(text))
            else:
                givens[name] = evaluate(parse_expression(text), self.truth)
        if mistake.branch:
            step = self.problem.steps[mistake.branch]
            changes[mistake.branch] = lambda work, _: other_branch(step, work)
        return self.changed(givens, changes)

    def _replacement(self, name: str, node: Node) -> Change:
        """A step that has not been reached yet stands for its true value."""
        order = list(self.problem.steps)
        later = order[order.index(name) + 1 :]

        def change(_: Work, scope: Scope) -> Value:
            values = {n: (self.truth if n in later else scope)[n] for n in node.names()}
            value: Value = evaluate(node, values)
            return self.problem.steps[name].kind.wrap(value) if isinstance(value, float) else value

        return change
