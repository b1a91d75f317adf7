"""Put a printed set in its folder, without losing anything that someone added there."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from ..errors import ProblemgenError, warn
from ..files.folders import (
    refuse_to_overwrite,
    refuse_to_replace_inputs,
    refuse_unwritable,
    writing_to,
)
from ..files.records import unchanged_files
from ..files.replacing import Replacement, left_alone, replace_files
from ..files.swap import Swap, swapping
from ..sets.building import Progress
from ..sets.class_files import carrying
from ..sets.class_files.answer_files import FILE_NAME as ANSWERS
from ..sets.class_files.typed_answers import keep_typed_answers
from ..sets.set_file import FILE_NAME as SET_FILE
from ..sets.set_file import RECORD_NAME, read_set_file
from ..sets.sheets import ProblemSet
from .set_pages import set_files
from .templating import Look
from .unrecorded import unchanged_set_files

_PAGES = [f"{n}.{end}" for n in ("worksheet", "key", "answer-table") for end in ("pdf", "html")]
_FIXED_NAMES = [*_PAGES, ANSWERS, SET_FILE]
_OWN_NAMES = re.compile(
    "|".join([*map(re.escape, _FIXED_NAMES), r"(sheets|keys)/\d{3,4}(-[^/\\:.]+)?\.(pdf|html|csv)"])
)


def check_set_folder(
    problem_set: ProblemSet, folder: Path, *, force: bool, split: bool, inputs: Iterable[Path] = ()
) -> None:
    """Refuse now what would be refused after the slow printing."""
    refuse_unwritable(folder)
    names = list(_FIXED_NAMES)
    if split:
        names += [*_split_pages(problem_set), *carrying.own_answer_files(problem_set)]
    with writing_to(folder):
        if inputs := list(inputs):
            old = _earlier_set(folder)
            earlier = carrying.own_answer_files(old) if old else {}
            refuse_to_replace_inputs(folder, [*names, *earlier], inputs)
    if not force:
        refuse_to_overwrite(folder, names)


def write_set_folder(
    problem_set: ProblemSet,
    folder: Path,
    look: Look,
    *,
    force: bool,
    split: bool,
    progress: Progress | None,
) -> list[Path]:
    check_set_folder(problem_set, folder, force=force, split=split)
    with writing_to(folder):
        files = set_files(problem_set, look, split=split, progress=progress)
        with swapping(folder) as swap:
            # Printing takes seconds, in which another run may have used the folder.
            check_set_folder(problem_set, folder, force=force, split=split)
            notices = _replace_set(swap, problem_set, files)
    for notice in notices:
        warn(notice)
    return [folder / name for name in files]


def _split_pages(problem_set: ProblemSet) -> list[str]:
    return [
        f"{place}/{stem}.{end}"
        for stem in carrying.stems(problem_set)
        for place in ("sheets", "keys")
        for end in ("pdf", "html")
    ]


def _earlier_set(folder: Path) -> ProblemSet | None:
    try:
        return read_set_file(folder / SET_FILE)
    except ProblemgenError:
        return None


def _replace_set(swap: Swap, new: ProblemSet, files: dict[str, bytes]) -> list[str]:
    folder, old, notices = swap.folder, _earlier_set(swap.folder), []
    own = unchanged_files(folder / RECORD_NAME, _OWN_NAMES)
    if own is None:
        own = unchanged_set_files(folder, old) if old else {}
    change = Replacement(RECORD_NAME, files, own)
    if old:
        notices = keep_typed_answers(folder, change, old, new)
    elif SET_FILE not in own and os.path.lexists(folder / SET_FILE):
        change.displaced.append(SET_FILE)
    change.in_place[SET_FILE] = files[SET_FILE]
    pages = [*_PAGES, *(_split_pages(old) if old else ())]
    return [*notices, *replace_files(swap, change), *left_alone(swap, change, pages)]
