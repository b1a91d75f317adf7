"""Decide what becomes of typed answers when a set is written over an earlier one."""

from collections.abc import Iterable
from pathlib import Path

from ...files.records import is_plain_file
from ...files.replacing import Replacement, listed
from ..set_file import FILE_NAME as SET_FILE
from ..sheets import ProblemSet
from . import carrying
from .answer_files import FILE_NAME as ANSWERS
from .answer_rows import open_typed_file


def keep_typed_answers(
    folder: Path, change: Replacement, old: ProblemSet, new: ProblemSet
) -> list[str]:
    """Add to the change what keeps them, and return what to tell the user."""
    if carrying.continues(old, new):
        return _carry_answers(folder, change, old, new)
    _displace_answers(folder, change, old)
    return []


def _typed(folder: Path, change: Replacement, names: Iterable[str]) -> list[str]:
    return [name for name in names if name not in change.own and (folder / name).is_file()]


def _displace_answers(folder: Path, change: Replacement, old: ProblemSet) -> None:
    """Answers to other problems go aside, with the set that marks them."""
    split = (name for name in carrying.own_answer_files(old) if is_plain_file(folder, name))
    change.displaced += _typed(folder, change, [ANSWERS, *split])
    if change.displaced:
        change.copies[SET_FILE] = (folder / SET_FILE).read_bytes()


def _carry_answers(
    folder: Path, change: Replacement, old: ProblemSet, new: ProblemSet
) -> list[str]:
    typed = _typed(folder, change, carrying.numbered_files(folder))
    found = carrying.renumbered(folder, typed, old, new)
    change.carried |= {name: theirs for name, theirs in found.items() if name in change.files}
    notices = [f"Kept the filled-in files in {folder / 'sheets'}."] if change.carried else []
    dropped = carrying.only_in(old, new)
    notices += [
        f"{sheet.student} is no longer in the set. Their answers stay in {folder / name}."
        for name, sheet in carrying.own_answer_files(old).items()
        if name in typed and name not in change.files and any(sheet is each for each in dropped)
    ]
    if _typed(folder, change, [ANSWERS]):
        notices += _update_rows(folder / ANSWERS, change, old, new)
    return notices


def _update_rows(path: Path, change: Replacement, old: ProblemSet, new: ProblemSet) -> list[str]:
    added, dropped = carrying.only_in(new, old), carrying.only_in(old, new)
    file = open_typed_file(path, [sheet.student for sheet in old.sheets])
    if file is None or not (added or dropped):
        change.carried[ANSWERS] = ANSWERS
        lacking = f" It has no rows for {listed([s.student for s in added])}." if added else ""
        return [f"Kept {path} as it is.{lacking}"]
    for sheet in dropped:
        file.remove_if_blank(sheet)
    file.add([sheet for sheet in added if not file.has_rows_of(sheet)])
    notices = [f"Kept the answers in {path}."]
    if (saved := file.as_saved()) is None:
        # Its code page was a guess, so the original is kept too.
        change.copies[ANSWERS] = path.read_bytes()
        notices.append("It is now in UTF-8, which a new name needs.")
    change.in_place[ANSWERS] = saved or file.as_utf8()
    if staying := [sheet.student for sheet in dropped if file.has_rows_of(sheet)]:
        notices.append(
            f"That includes those of {listed(staying)}, no longer in the set. To mark them, put "
            "the name back on the list."
        )
    return [" ".join(notices)]
