"""Whether a student's value is the right one, or follows from their own earlier ones."""

import math
from collections.abc import Iterator, Sequence

from ...expressions.tree import Scope
from ...problems.answers import Answer
from ...problems.instance import Instance
from ...problems.route import branches
from ...quantities.values import Value, numbers_in
from ...solver import Outcome
from ..diagnosis.of_working import constant
from .checkpoints import Checkpoint

Carried = tuple[str, Value]
"""A step, and the value that the student may have carried on with."""


def is_rounding(point: Checkpoint, typed: Value, exact: Value, *, spare: int = 0) -> bool:
    """Whether `typed` is `exact` to the digits that it has, with `spare` more than the fewest."""
    gap, roots = point.notation.gap(typed, exact), numbers_in(typed)
    sizes = (top / 10**places for top in point.coarsest for places in range(spare, 9))
    return gap <= point.notation.noise or any(
        gap <= size * 0.5001 and all(abs(math.remainder(r, size)) < size * 1e-4 for r in roots)
        for size in sizes
    )


class OwnRoute:
    """The hand route to one part, as far as a student's values have agreed with it."""

    def __init__(self, instance: Instance, goal: Answer) -> None:
        self._routes, self._goal = instance.routes, goal
        self._carried: list[Carried] = []

    def _worked(self, carried: Sequence[Carried]) -> Scope:
        return self._routes.changed({}, {name: constant(value) for name, value in carried})

    def _ways(self) -> Iterator[list[Carried]]:
        """A value that is written down rounded may still be whole in the calculator."""
        yield []
        yield self._carried
        yield from ([each] for each in self._carried)

    def carry(self, point: Checkpoint, typed: Value) -> None:
        self._carried.append(_as_step(point, typed, self._worked(self._carried)))

    def agrees(self, point: Checkpoint, typed: Value) -> bool:
        return any(
            is_rounding(point, typed, value)
            or point.notation.gap(typed, value) <= point.closely(value)
            for value in point.honest
        ) or any(self._agrees_after(way, point, typed) for way in self._ways())

    def _agrees_after(self, way: list[Carried], point: Checkpoint, typed: Value) -> bool:
        scope, goal = self._worked(way), self._goal
        gap = point.notation.gap(typed, expected := point.value_in(scope))
        if gap <= point.leeway or is_rounding(point, typed, expected):
            return True
        if gap > point.leeway + point.near:
            return False
        reached = self._worked([*way, _as_step(point, typed, scope)])[goal.name]
        return goal.notation.gap(reached, scope[goal.name]) <= goal.tolerance

    def leads_to(self, typed: Value) -> bool:
        """Whether the values so far give this answer."""
        goal = self._goal
        return any(
            goal.notation.gap(typed, self._worked(way)[goal.name])
            <= goal.tolerance + goal.notation.noise
            for way in self._ways()
            if way
        )


def _as_step(point: Checkpoint, typed: Value, scope: Scope) -> Carried:
    """A ratio is carried as its angle, on the branch that the route takes."""
    taken: Value = scope[point.step]
    if not point.equation:
        return point.step, typed
    angles = branches(point.function, typed) if isinstance(typed, float) else ()
    if not numbers_in(taken) or not angles:
        return point.step, Outcome.NO_SOLUTION if numbers_in(taken) else taken
    roots = tuple(
        root + min((math.remainder(angle - root, 360.0) for angle in angles), key=abs)
        for root in numbers_in(taken)
    )
    return point.step, roots if isinstance(taken, tuple) else roots[0]
