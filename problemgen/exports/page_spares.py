"""Sheets that are nobody's, for a student who wants another go."""

from collections.abc import Sequence

from ..errors import ProblemgenError
from ..problems.bank import FIRST_OWN_NUMBER, built_in_bank
from ..problems.drawing import draw
from ..problems.instance import Instance
from ..problems.randomness import hashed
from ..sets.building import draw_sheet
from ..sets.codes import FORMAT, SEED_COUNT, Code, Conventions, Slot, read_code
from ..sets.sheets import ProblemSet

_TRIES = 8


def spare_sheets(problem_set: ProblemSet, count: int) -> list[list[Instance | None]]:
    """A problem is None where practice would show an answer that is on someone's sheet."""
    code = read_code(problem_set.code)
    taken = [instance for sheet in problem_set.sheets for instance in sheet.problems]
    spares: list[list[Instance | None]] = []
    for number in range(count):
        spares.append([])
        for place, model in enumerate(problem_set.sheets[0].problems):
            seeds = [
                hashed(code.seed, "spare", number, place, n) % SEED_COUNT for n in range(_TRIES)
            ]
            spares[-1].append(spare := _fresh(model, seeds, code.conventions, taken))
            taken += [spare] if spare else []
    return [sheet for sheet in spares if any(sheet)]


def _fresh(
    model: Instance, seeds: list[int], conventions: Conventions, taken: Sequence[Instance]
) -> Instance | None:
    number = model.problem.number
    # A proof or a formula is the same whatever the numbers.
    for seed in () if model.problem.tasks else seeds:
        spare = _drawn(model, seed, conventions)
        if spare is None:
            return None
        others = (each.givens for each in taken if each.problem.number == number)
        if not spare.problem.tasks and spare.givens not in others:
            return spare
    return None


def _drawn(model: Instance, seed: int, conventions: Conventions) -> Instance | None:
    problem = model.problem
    try:
        if problem.number < FIRST_OWN_NUMBER:
            code = Code(seed, (Slot(problem.number, 0, problem.unguided),), conventions, FORMAT)
            return draw_sheet(code, built_in_bank()).problems[0]
        # A set keeps a club's problem only as it was asked. Draws are made from the north.
        return None if conventions.south else draw(problem, seed)
    except ProblemgenError:
        return None
