"""What a known mistake leaves of a part's marks."""

from collections.abc import Mapping

from ...expressions.parsing import parse_expression
from ...problems.answers import Answer
from ...problems.free_marks import copied_givens
from ...problems.instance import Instance
from ...problems.schemes import scheme_of
from ...quantities.values import Value, numbers_in
from .slip import Slip

_WITHOUT_WORK = ("other-part", "rise-for-set")


def marks_left(instance: Instance, slip: Slip) -> Mapping[str, float]:
    """Return the marks for each part that earns any, where the slip's value is the answer."""
    if not instance.problem.unguided:
        return slip.marks
    wrong = (answer for answer in instance.answers if answer.name in slip.values)
    earned = {answer.name: _before(instance, slip, answer) for answer in wrong}
    return {name: marks for name, marks in earned.items() if marks}


def _before(instance: Instance, slip: Slip, goal: Answer) -> float:
    """The marks of a goal's steps that come before the first one that the slip changes."""
    problem, value = instance.problem, slip.values[goal.name]
    if slip.key in _WITHOUT_WORK or _takes_no_work(instance, goal, value):
        return 0.0
    steps, earned = scheme_of(problem)[goal.name], 0.0
    worked = _worked(instance, slip, goal)
    for name in problem.route_to(goal.name):
        right = instance.routes.by_hand[name]
        if (
            problem.steps[name].notation.gap(slip.values.get(name, right), right)
            > problem.steps[name].notation.at(right).noise
        ):
            return earned
        earned += steps.get(name, 0.0) if name in worked else 0.0
    return 0.0


def _worked(instance: Instance, slip: Slip, goal: Answer) -> set[str]:
    """The steps that the wrong value rests on. A short cut shows nothing of those it skips."""
    steps, waiting = instance.problem.steps, [goal.name]
    found: set[str] = set()
    while waiting:
        name = waiting.pop()
        if name in steps and name not in found:
            found.add(name)
            text = slip.replaced.get(name)
            used = set(parse_expression(text).names()) if text else {name}
            waiting += used | steps[name].inputs if name in used else used
    return found


def _takes_no_work(instance: Instance, goal: Answer, value: Value) -> bool:
    is_nothing = all(abs(root) <= goal.tolerance for root in numbers_in(value))
    return is_nothing or any(copied_givens(instance, goal, value))
