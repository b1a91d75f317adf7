"""Change a set's problems. Each function returns a new set, for the same students.

Places count from 1. The old set stays as it was, so to undo a change is to keep it.
"""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from ..problems.bank import Bank, open_bank
from .building import with_sheets
from .outlines import Outline
from .sheets import ProblemSet

Banks = str | PathLike[str] | Iterable[str | PathLike[str]]


def add_problem(problem_set: ProblemSet, problem_id: str, *, banks: Banks = ()) -> ProblemSet:
    """Put a problem at the end."""
    bank = bank_of(banks)
    return _drawn(Outline.of(problem_set).added(problem_id, bank), problem_set, bank)


def remove_problem(problem_set: ProblemSet, place: int, *, banks: Banks = ()) -> ProblemSet:
    return _drawn(Outline.of(problem_set).removed(place), problem_set, bank_of(banks))


def move_problem(problem_set: ProblemSet, place: int, to: int, *, banks: Banks = ()) -> ProblemSet:
    return _drawn(Outline.of(problem_set).moved(place, to), problem_set, bank_of(banks))


def redraw_problem(problem_set: ProblemSet, place: int, *, banks: Banks = ()) -> ProblemSet:
    """Give one problem new numbers."""
    return _drawn(Outline.of(problem_set).redrawn(place), problem_set, bank_of(banks))


def swap_problem(
    problem_set: ProblemSet, place: int, problem_id: str | None = None, *, banks: Banks = ()
) -> ProblemSet:
    """Put this problem there instead, or else another of the same level."""
    bank = bank_of(banks)
    return _drawn(Outline.of(problem_set).swapped(place, problem_id, bank), problem_set, bank)


def reword_problem(
    problem_set: ProblemSet, place: int, *, unguided: bool, banks: Banks = ()
) -> ProblemSet:
    """Ask only one problem's goals, or all its parts."""
    bank = bank_of(banks)
    outline = Outline.of(problem_set).reworded(place, bank, unguided=unguided)
    return _drawn(outline, problem_set, bank)


def bank_of(banks: Banks) -> Bank:
    return open_bank(map(Path, [banks] if isinstance(banks, str | PathLike) else banks))


def _drawn(outline: Outline, old: ProblemSet, bank: Bank) -> ProblemSet:
    labels = [sheet.student for sheet in old.sheets if sheet.student]
    is_named = any(sheet.named for sheet in old.sheets)
    students, variants = (labels, None) if is_named else (None, len(labels) or None)
    return with_sheets(outline.without_sheets(), bank, students, variants, None)
