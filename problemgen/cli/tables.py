"""Marks in the terminal."""

import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..course.links import with_mistake_note
from ..files.text import printable, without_controls
from ..marking.verdicts import Marks
from ..render.scores import total_text
from ..render.wrapping import width, wrapped

if TYPE_CHECKING:
    from ..sets.class_files.answer_files import Grading

_MOST_PROBLEM_COLUMNS = 20


def notice_text(text: str, indent: str = "") -> str:
    """A pipe gets one line for each notice, which can be searched."""
    text = printable(text)
    return wrapped(text, indent, f"{indent}  ") if sys.stdout.isatty() else indent + text


def print_marks(marks: Marks) -> None:
    if marks.student:
        print(printable(marks.student))
    for part in marks.parts:
        label = f"{part.problem if len(marks.problems) > 1 else ''}({part.letter})"
        score = f"{part.marks:g}/{part.out_of}"
        said = with_mistake_note(part.feedback, part.mistake, marks.problems[part.problem - 1])
        print(wrapped(without_controls(said), f"{label:>6} {part.verdict:<14} {score:>4}  "))
    print(wrapped(total_text(marks.marks, marks.out_of, marks.by_hand), "Total: "))


def print_grading(grading: "Grading", *, details: bool) -> None:
    _print_unmarked(grading)
    is_class = len(grading.students) > 1
    for marks in grading.students if details or not is_class else ():
        print_marks(marks)
    if is_class:
        _print_class(grading.students)


def _print_unmarked(grading: "Grading") -> None:
    lines = [
        f"{each.where}: {each.reason}" if each.where else each.reason for each in grading.unmarked
    ]
    lines += [f"No answers from {student}" for student in grading.missing]
    if lines:
        print("Not marked:", *(notice_text(line, "  ") for line in lines), "", sep="\n")


def _print_class(students: Sequence[Marks]) -> None:
    # Rich knows how wide a name in any script is.
    from rich.cells import cell_len, set_cell_size

    problems = students[0].problems
    places = range(1, len(problems) + 1) if len(problems) <= _MOST_PROBLEM_COLUMNS else range(0)
    rows = [
        ["Student", *map(str, places), "Total"],
        ["out of", *(str(problems[place - 1].marks) for place in places), str(students[0].out_of)],
    ]
    for marks in students:
        earned = (sum(p.marks for p in marks.parts if p.problem == place) for place in places)
        rows.append([printable(marks.student), *(f"{n:g}" for n in (*earned, marks.marks))])
    notes = ["", "", *(f"  ({m.by_hand:g} marked by hand)" if m.by_hand else "" for m in students)]
    size = min(max(cell_len(row[0]) for row in rows), 40)
    is_tight = sys.stdout.isatty() and size + 4 * len(places) + 8 > width()
    size = min(size, width() - 16) if is_tight else size
    # In a narrow window the problems come a few at a time, and the totals last.
    count = (width() - size - 8) // 4 if is_tight else max(len(places), 1)
    for start in range(0, max(len(places), 1), count):
        is_last = start + count >= len(places)
        for (name, *scores, total), note in zip(rows, notes, strict=True):
            cells = "".join(f" {score:>3}" for score in scores[start : start + count])
            line = f"{set_cell_size(name, size)} {cells}" + f" {total:>6}" * is_last
            is_long = sys.stdout.isatty() and cell_len(line + note) > width()
            print(line + ("\n" * is_long + note if is_last and note else ""))
        print(end="" if is_last else "\n")
