"""Give each sheet of a class the same form of each problem, and the same sort of outcome."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from ..problems.bank import Bank
from ..problems.drawing import aims
from ..problems.free_marks import is_special
from ..problems.instance import Instance
from ..problems.schema import Problem
from ..quantities.values import numbers_in
from .codes import Code, Slot
from .sheets import Sheet, SheetDraws, build_sheet

_FREE_TRIES = 2
_PROBES = 8
_MOST_DRAWS = 1000
_MOST_REDRAWS = 200_000


def shape(instance: Instance) -> tuple[object, ...]:
    """What decides how much work a draw is: its form, and how many numbers each answer has."""
    counts = (len(numbers_in(a.value)) * (not is_special(instance, a)) for a in instance.valued)
    return instance.problem.statement, tuple(instance.givens), tuple(instance.problem.ask), *counts


def models_for(code: Code, bank: Bank) -> list[Instance]:
    """The code's own problems, but for any of so rare a shape that a class could not share it."""
    probes, models = SheetDraws(replace(code, seed=code.seed + 1), bank), []
    for slot, own in zip(code.slots, build_sheet(code, bank).problems, strict=True):
        model = own
        for _ in range(_PROBES):
            _, (found, _) = _search(probes, slot, bank, model, _PROBES)
            if shape(found) == shape(model):
                break
            model = found
        models.append(model)
    return models


def sheet_like(models: Sequence[Instance], code: Code, bank: Bank) -> Sheet:
    """Pass over the draws that are unlike their model. The code says how many, so it needs none."""
    draws, slots = SheetDraws(code, bank), []
    for slot, model in zip(code.slots, models, strict=True):
        chosen, found = _search(draws, slot, bank, model, _MOST_DRAWS)
        draws.add(*found)
        slots.append(chosen)
    return Sheet(str(replace(code, slots=tuple(slots))), tuple(draws.instances))


def _search(
    draws: SheetDraws, slot: Slot, bank: Bank, model: Instance, most: int
) -> tuple[Slot, tuple[Instance, int]]:
    """Return the first draw with the model's shape, or else the last that was tried."""
    found = None
    for chosen in islice(_candidates(draws, slot, bank.by_number(slot.number), model), most):
        found = chosen, draws.drawn(chosen)
        if shape(found[1][0]) == shape(model):
            break
    return found or (slot, draws.drawn(slot))


def _candidates(draws: SheetDraws, slot: Slot, problem: Problem, model: Instance) -> Iterator[Slot]:
    """A seed's form and targets cost far less to find than its draw, so they are tried first."""
    wanted, offered = aims(problem, model.seed), 0
    for redraws in range(_MOST_REDRAWS):
        candidate = slot._replace(redraws=redraws)
        form, targets = aims(problem, draws.seed(candidate))
        # At first any target will do, so that the sheets differ in hemisphere and quadrant.
        if form is wanted[0] and (offered < _FREE_TRIES or targets == wanted[1]):
            offered += 1
            yield candidate
