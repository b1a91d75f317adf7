"""How far an answer can move when its givens are read from a chart."""

import math
from collections.abc import Iterator
from itertools import product

from ..quantities.values import Value
from .route import Routes
from .schema import Given

_MOST_FOR_EVERY_CORNER = 6


def reading_reach(routes: Routes) -> dict[str, float]:
    """Return each step's greatest change; infinity where a reading can change its sort."""
    problem = routes.problem
    if not problem.read_givens:
        return {}
    scopes = [routes.changed(readings, {}) for readings in _extreme_readings(routes)]
    gaps = {
        name: [step.notation.gap(scope[name], routes.by_hand[name]) for scope in scopes]
        for name, step in problem.steps.items()
    }
    if len(_measured(routes)) <= _MOST_FOR_EVERY_CORNER:
        return {name: max(found) for name, found in gaps.items()}
    return {name: math.fsum(map(max, found[::2], found[1::2])) for name, found in gaps.items()}


def _measured(routes: Routes) -> dict[str, Given]:
    """A choice, such as which pole is up, is seen in the chart without any error."""
    read = routes.problem.read_givens
    return {name: given for name, given in read.items() if not given.notation.options}


def _extreme_readings(routes: Routes) -> Iterator[dict[str, Value]]:
    """Every reading at one end of its error; or, where they are many, one at a time."""
    ends = {
        name: [
            given.kind.wrap(routes.givens[name] + sign * given.size_of(given.reading_error))
            for sign in (-1, 1)
        ]
        for name, given in _measured(routes).items()
    }
    if len(ends) <= _MOST_FOR_EVERY_CORNER:
        return (dict(zip(ends, corner, strict=True)) for corner in product(*ends.values()))
    return ({name: end} for name, pair in ends.items() for end in pair)
