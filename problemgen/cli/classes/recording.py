"""What `grade --class` does."""

import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from ...club.saved_class import SavedClass
from ...club.saved_set import SavedSet
from ...errors import ProblemgenError
from ...files.shell import quoted
from ...sets.class_files.grading import Grading
from ...sets.class_files.statistics import options_of
from ...sets.sheets import ProblemSet, Sheet


def recorded(
    group: SavedClass, problem_set: ProblemSet, files: Sequence[Path], student: str | None,
    ask: Callable[[Sheet], list[str]], reading: Mapping[str, str | None],
) -> Grading:  # fmt: skip
    """Mark the files, or else what is typed for one student, into the class's gradebook."""
    if not (files or student):
        raise ProblemgenError("Give a file of answers, or say whose you will type with --student.")
    before, saved = group.sets(), group.add_set(problem_set)
    try:
        if files:
            grading = saved.upload(files, student=student, **reading)
        else:
            _type_in(saved, student or "", ask)
            grading = Grading((saved.marks(student or ""),), options=options_of(problem_set, ()))
    except ProblemgenError:
        if saved not in before:
            group.remove_set(saved)
        raise
    print(f"Recorded in {group.name}, as set {saved.number}.", file=sys.stderr)
    if waiting := group.queue(saved):
        command = f"problemgen class queue {quoted(group.name)}"
        print(f"{len(waiting)} waiting to be settled: {command}", file=sys.stderr)
    return grading


def _type_in(saved: SavedSet, student: str, ask: Callable[[Sheet], list[str]]) -> None:
    paper = saved.paper(student)
    if paper.sheet is None and saved.kind == "variants":
        raise ProblemgenError(
            f"Say which variant {paper.student.name} had, with `problemgen class mark --variant`, "
            "or give a file that has a column headed variant."
        )
    typed = ask(saved.sheet(student))
    saved.save(student, {part.key: text for part, text in zip(paper.parts, typed, strict=False)})
