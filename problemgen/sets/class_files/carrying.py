"""Match the sheets and files of a set with those of the earlier set in its folder."""

import re
from collections.abc import Sequence
from pathlib import Path

from ...errors import ProblemgenError
from ...files.names import file_stem, folded
from ...files.spreadsheets import read_tables
from ..sheets import ProblemSet, Sheet
from .answer_files import blank_rows

_NUMBERED_FILE = re.compile(r"sheets/\d{3,4}(-.*)?\.csv")


def continues(old: ProblemSet, new: ProblemSet) -> bool:
    """Whether the two share students, and answers to the old one's sheets fit the new one's."""
    earlier = {folded(sheet.student): sheet for sheet in old.sheets}
    pairs = [(earlier[folded(s.student)], s) for s in new.sheets if folded(s.student) in earlier]
    return bool(pairs) and all(_questions(before) == _questions(now) for before, now in pairs)


def _questions(sheet: Sheet) -> object:
    return sheet.code, sheet.paper, [(i.problem.id, dict(i.givens)) for i in sheet.problems]


def only_in(problem_set: ProblemSet, other: ProblemSet) -> list[Sheet]:
    others = {folded(sheet.student) for sheet in other.sheets}
    return [sheet for sheet in problem_set.sheets if folded(sheet.student) not in others]


def stems(problem_set: ProblemSet) -> list[str]:
    return [file_stem(number, s.student) for number, s in enumerate(problem_set.sheets, 1)]


def own_answer_files(problem_set: ProblemSet) -> dict[str, Sheet]:
    """Each student's file in a split set."""
    names = (f"sheets/{stem}.csv" for stem in stems(problem_set))
    return dict(zip(names, problem_set.sheets, strict=True))


def numbered_files(folder: Path) -> list[str]:
    names = (f"sheets/{path.name}" for path in folder.glob("sheets/*.csv") if path.is_file())
    return sorted(filter(_NUMBERED_FILE.fullmatch, names))


def renumbered(
    folder: Path, typed: Sequence[str], old: ProblemSet, new: ProblemSet
) -> dict[str, str]:
    """For each student's new file, the one of the `typed` files that is theirs, if any."""
    earlier = {folded(sheet.student): name for name, sheet in own_answer_files(old).items()}
    by_ending: dict[str, list[str]] = {}
    for name in typed:
        by_ending.setdefault(_ending(name), []).append(name)
    found = {}
    for name, sheet in own_answer_files(new).items():
        free = by_ending.get(_ending(name), [])
        # It has another number if its student left and came back, or if a run was killed.
        theirs = [each for each in free if each == earlier.get(folded(sheet.student))] or [
            each for each in free if _is_for(folder / each, sheet)
        ]
        if theirs:
            found[name] = name if name in theirs else theirs[0]
            free.remove(found[name])
    return found


def _ending(name: str) -> str:
    return folded(name.removeprefix("sheets/").lstrip("0123456789"))


def _is_for(path: Path, sheet: Sheet) -> bool:
    try:
        cells = {cell for table in read_tables(path) for _, row in table.rows for cell in row}
    except ProblemgenError:
        return False
    # By the code that ends a question, since releases word the rest differently.
    codes = {cell.rpartition(" [")[2] for cell in cells}
    return any(asked.rpartition(" [")[2] in codes for _, _, _, asked, _ in blank_rows(sheet))
