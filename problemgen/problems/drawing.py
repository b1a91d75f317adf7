"""Draw a problem's numbers from a seed. Released codes depend on every line of this."""

import math
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from typing import Any, NamedTuple

from ..errors import ProblemgenError
from ..expressions.parsing import parse_expression
from ..expressions.tree import BreakdownError, ExpressionError, Scope, evaluate, holds
from ..quantities.printing import print_value
from ..quantities.reading import read_value
from ..quantities.values import count_steps
from ..solver import Outcome
from .agreement import broken, disagreements
from .azimuth import counted_from_south
from .bank import FIRST_OWN_NUMBER
from .fair_marks import FIRST_FORMAT, broken_rules, lucky_copies
from .fairness import unfairness
from .instance import Instance, answers_from
from .randomness import index_below, standard_error
from .roots import StepError
from .route import Routes, Solution
from .schema import Given, Problem
from .tables import table_rows
from .tasks import false_statements, formula_asks, sample_point, unfair_tasks
from .unguided import asked_unguided

MAX_ATTEMPTS = 20_000
MAX_SECONDS = 4.0
SAMPLES = 16


class DrawingError(ProblemgenError):
    def __init__(self, message: str, condition: str = "") -> None:
        super().__init__(message)
        self.condition = condition


class Refusal(NamedTuple):
    place: int
    condition: str
    is_fault: bool = False
    """Whether the problem file is wrong, as opposed to the numbers being unsuitable."""


def draw(problem: Problem, seed: int, *, south: bool = False, unguided: bool = False) -> Instance:
    """Return the first attempt that meets every condition. It has no code yet."""
    instance = draw_counting(problem, seed)[0]
    instance = asked_unguided(instance) if unguided else with_points(instance)
    return counted_from_south(instance) if south else instance


def with_points(instance: Instance) -> Instance:
    """Give each formula the same few draws of its problem, at which a student's is tried."""
    problem = instance.problem
    if not (asks := formula_asks(problem)):
        return instance
    if "points" not in problem.memo:
        alone = replace(problem, forms=())
        samples = [draw_counting(alone, seed)[0].routes for seed in range(SAMPLES)]
        points = {name: [sample_point(each, ask) for each in samples] for name, ask in asks.items()}
        problem.memo["points"] = {name: tuple(filter(None, each)) for name, each in points.items()}
    found = problem.memo["points"]
    return replace(
        instance, answers=tuple(replace(a, points=found.get(a.name, ())) for a in instance.answers)
    )


def draw_counting(problem: Problem, seed: int, *, strict: bool = False) -> tuple[Instance, int]:
    """Return a draw, and how many attempts it took.

    An attempt whose working and solver disagree is passed over, or is an error if `strict`.
    """
    refusals: Counter[Refusal] = Counter()
    # Only the built-in problems are known to end, and they must do so on any machine.
    is_trusted = problem.number < FIRST_OWN_NUMBER and not strict
    deadline = math.inf if is_trusted else time.process_time() + MAX_SECONDS
    for attempt in attempts(problem, seed):
        if isinstance(attempt, Instance):
            return attempt, refusals.total() + 1
        if attempt.is_fault and strict:
            raise DrawingError(attempt.condition, attempt.condition)
        refusals[attempt] += 1
        if time.process_time() > deadline:
            break
    # Conditions are tried in order, so the last one reached is the one that nothing got past.
    last = max(refusals, key=lambda refusal: (refusal.place, refusals[refusal]))
    if last.is_fault:
        raise DrawingError(f"Cannot draw {problem.id}. {last.condition}", last.condition)
    raise DrawingError(
        f"Cannot draw {problem.id}: none of {refusals.total()} tries met the condition "
        f"“{last.condition}” along with those before it. Loosen it or change the ranges.",
        last.condition,
    )


def aims(problem: Problem, seed: int) -> tuple[Problem, tuple[str, ...]]:
    """Return the form that a seed picks, and the conditions that it picks from its `spread`."""
    stream = (seed, problem.number)
    form = problem.drawn_forms[index_below(len(problem.drawn_forms), *stream, "form")]
    return form, tuple(
        group[index_below(len(group), *stream, "spread", place)]
        for place, group in enumerate(form.spread)
    )


def attempts(problem: Problem, seed: int) -> Iterator[Instance | Refusal]:
    """Yield each attempt's instance, or the condition that it fails."""
    stream = (seed, problem.number)
    # Targets are fixed before the attempts, so that a rare case comes up as often as a common one.
    problem, targets = aims(problem, seed)
    conditions = (*(rule.need for rule in problem.valid), *problem.require, *targets)
    wording = index_below(len(problem.statement), *stream, "wording")
    for attempt in range(MAX_ATTEMPTS):
        try:
            yield _attempt(problem, conditions, (*stream, attempt), wording)
        except ExpressionError as error:
            raise ProblemgenError(f"Cannot draw {problem.id}: {error}.") from None


def _attempt(
    problem: Problem,
    conditions: tuple[str, ...],
    stream: tuple[int, ...],
    wording: int,
) -> Instance | Refusal:
    drawn: dict[str, Any] = {}
    for name, given in problem.given.items():
        try:
            drawn[name] = _draw_given(given, drawn, (*stream, name))
        except BreakdownError:
            return Refusal(-1, f"{name} is a possible {given.kind.noun}")
    solution = Solution(problem, drawn)
    for place, condition in enumerate(conditions):
        if not holds(parse_expression(condition), solution):
            return Refusal(place, condition)
    # From here on the numbers are the very ones that a reader of the sheet would get.
    givens = {
        name: read_value(print_value(drawn[name], given.notation), given.notation)
        for name, given in problem.printed_givens.items()
    }
    routes = Routes(problem, givens)
    scenery = {name: value for name, value in drawn.items() if name not in givens}
    try:
        answers = answers_from(routes)
        for fault in chain(disagreements(routes), false_statements(routes)):
            return Refusal(len(conditions) + 1, fault, is_fault=True)
        instance = Instance(problem, givens, answers, None, scenery, wording, seed=stream[0])
        unfair = next(_unfairness(instance, routes), None)
    except StepError as error:
        return Refusal(len(conditions), broken(error.step, error), is_fault=True)
    except BreakdownError as error:
        return Refusal(len(conditions), f"{error.step or 'every step'} has a value ({error})")
    return Refusal(len(conditions) + 2, unfair) if unfair else instance


def _unfairness(instance: Instance, routes: Routes) -> Iterator[str]:
    yield from unfairness(routes, instance.valued)
    yield from unfair_tasks(routes)
    if instance.problem.format >= FIRST_FORMAT:
        yield from lucky_copies(instance)
        yield from broken_rules(instance)


def _draw_given(given: Given, earlier: Scope, stream: tuple[object, ...]) -> Any:
    precision, options = given.notation.precision, given.notation.options
    if given.pick:
        rows = table_rows(given.pick)
        return rows[index_below(len(rows), *stream)]
    if given.constant is not None:
        return given.constant
    if given.source:
        value = evaluate(parse_expression(given.source), earlier)
    elif given.bounds:
        low, high = given.bounds
        step = (precision or given.kind.working).size
        value = low + step * index_below(count_steps(high - low, step) + 1, *stream)
    else:
        value = options[index_below(len(options), *stream)]
    if isinstance(value, Outcome) or (options and value not in options):
        raise BreakdownError
    if options:
        return value
    if not isinstance(value, float):
        raise ExpressionError(f"“{given.source}” must give a number")
    if given.noise:
        value += given.size_of(given.noise) * standard_error(*stream, "noise")
    if precision and given.kind.style != "date":
        value = precision.round(value)
    value = given.kind.wrap(value)
    if not given.kind.allows(value):
        raise BreakdownError
    return value
