"""Mark what a class has handed in, and account for everyone who is left without marks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain
from pathlib import Path

from ...files.names import folded
from ...files.text import without_controls
from ...marking.verdicts import MarkedPart, Marks, mark_problems
from ...workers import run_all
from ..sheets import Sheet
from .cells import complaint, restored
from .owners import NoOwnerError, Owners
from .statistics import SetOptions, follow_up_command
from .submissions import HandedIn, Submission, Unmarked

_MOST_COMPARED = 20
"""Of one student's submissions, with each new one."""
_BATCH = 100

Entries = list[tuple[Sheet, Submission]]
Marked = tuple[tuple[MarkedPart, ...], list[str]]
"""One student's parts, and the notices about their cells."""


@dataclass(frozen=True)
class Grading:
    students: tuple[Marks, ...]
    notices: tuple[str, ...] = ()
    """Whatever was not marked, or was marked on an assumption, with its file and row."""
    sources: tuple[Path, ...] = ()
    """The files that were marked, which a report must not replace."""
    unmarked: tuple[Unmarked, ...] = ()
    missing: tuple[str, ...] = ()
    """The students who gave no answers."""
    options: SetOptions = field(default_factory=SetOptions)

    @property
    def follow_up(self) -> str:
        return follow_up_command(self.students, self.options)

    @property
    def other_notices(self) -> list[str]:
        """Those that `unmarked` and `missing` do not repeat."""
        said = {*(each.notice for each in self.unmarked), *map(_no_answers, self.missing)}
        return [notice for notice in self.notices if notice not in said]


def _no_answers(student: str) -> str:
    return f"There are no answers from {student}."


def marks_of_class(
    sheets: Sequence[Sheet], handed_in: HandedIn, options: SetOptions, assigned: Mapping[int, int]
) -> Grading:
    """`assigned` maps a submission's place to that of the sheet which the coach chose for it."""
    log = HandedIn(unmarked=list(handed_in.unmarked), notices=list(handed_in.notices))
    students: dict[str, Entries] = {}
    for sheet, submission in _with_sheets(sheets, handed_in.submissions, assigned, log):
        name = sheet.student if sheet.named else submission.student
        students.setdefault(folded(name), []).append((sheet, submission))
    merged = [entry for entries in students.values() for entry in _merged(entries, log.notices)]
    absent = [s.student for s in sheets if s.named and folded(s.student) not in students]
    log.notices += map(_no_answers, absent)
    blank = [each.student for _, each in merged if each.student and not each.answers]
    marked = tuple(_all_marked(merged, log.notices))
    unmarked = (each.reworded(without_controls) for each in log.unmarked)
    return Grading(
        marked,
        tuple(map(without_controls, log.notices)),
        handed_in.sources,
        tuple(unmarked),
        tuple(map(without_controls, absent + blank)),
        options,
    )


def _with_sheets(
    sheets: Sequence[Sheet], found: list[Submission], assigned: Mapping[int, int], log: HandedIn
) -> Entries:
    owners, entries = Owners(sheets, log.notices), []
    for place, submission in enumerate(found):
        name, where = submission.student, submission.where
        if place in assigned:
            sheet = sheets[assigned[place]]
            to = sheet.student or "this sheet"
            log.notices.append(f"{where}: “{name}” was assigned to {to} by the coach.")
            entries.append((sheet, submission))
            continue
        try:
            entries.append((owners.sheet_of(submission), submission))
        except NoOwnerError as error:
            unmarked = Unmarked(name, where, str(error), place if error.can_be_assigned else None)
            log.unmarked.append(unmarked)
            log.notices.append(unmarked.notice)
    return entries


def _merged(entries: Entries, notices: list[str]) -> Entries:
    """Join a student's submissions where they do not conflict, and otherwise keep each."""
    kept: Entries = []
    # The row that has the student's name just as the set has it gets the plain name.
    for sheet, written in sorted(
        entries, key=lambda e: folded(e[0].student) != folded(e[1].student)
    ):
        name = sheet.student if sheet.named else written.student
        new = replace(written, student=name, cells=dict(written.cells))
        answered = {slot: cell for slot, cell in new.cells.items() if cell[0]}
        said = f"{new.where}: {name or 'The student'}"
        for place, (its_sheet, old) in enumerate(kept[:_MOST_COMPARED]):
            is_same_sheet = its_sheet.problems is sheet.problems or not (old.answers and answered)
            agreed = (old.cells.get(s, ("",))[0] in ("", t) for s, (t, _) in answered.items())
            if is_same_sheet and all(agreed):
                if answered:
                    old.cells.update(answered)
                    kept[place] = sheet, old
                    notices.append(f"{said} is also at {old.where}. Marked as one.")
                break
        else:
            if kept:
                new.student = f"{name} ({len(kept) + 1})".strip()
                notices.append(
                    f"{said} has other answers at {kept[0][1].where}. "
                    f"These are marked apart, as “{new.student}”."
                )
            kept.append((sheet, new))
    return kept


def _all_marked(entries: Entries, notices: list[str]) -> Iterator[Marks]:
    """A large class is shared between the cores, in batches that are worth a helper's start."""
    batches = [entries[start : start + _BATCH] for start in range(0, len(entries), _BATCH)]
    jobs = [partial(_marked_batch, batch) for batch in batches]
    results = chain.from_iterable(run_all(jobs))
    for (sheet, submission), (parts, complaints) in zip(entries, results, strict=True):
        notices += complaints
        yield fit_to_show(Marks(parts, tuple(sheet.problems), submission.student))


def _marked_batch(entries: Entries) -> list[Marked]:
    last_user = {id(sheet.problems): submission for sheet, submission in entries}
    found = []
    for sheet, submission in entries:
        found.append(_marked(sheet, submission))
        # The mistakes worked out for a thousand sheets would fill hundreds of megabytes.
        if last_user[id(sheet.problems)] is submission:
            for instance in sheet.problems:
                instance.forget()
    return found


def _marked(sheet: Sheet, submission: Submission) -> Marked:
    cells = [
        (answer.notation, *submission.cells.get((place, answer.letter), ("", "")))
        for place, instance in enumerate(sheet.problems, 1)
        for answer in instance.answers
    ]
    typed = [restored(text, notation) for notation, text, _ in cells]
    parts = mark_problems(sheet.problems, typed).parts
    complaints = [
        f"{where}, part {part.problem}({part.letter}): {cause}"
        for part, (notation, _, where) in zip(parts, cells, strict=True)
        if (cause := complaint(part, notation.kind))
    ]
    return parts, complaints


def fit_to_show(marks: Marks) -> Marks:
    """Return the marks without control characters in anything that the student wrote."""
    parts = tuple(map(_without_controls, marks.parts))
    return replace(marks, parts=parts, student=without_controls(marks.student))


def _without_controls(part: MarkedPart) -> MarkedPart:
    typed, feedback = without_controls(part.typed), without_controls(part.feedback)
    is_clean = (typed, feedback) == (part.typed, part.feedback)
    return part if is_clean else replace(part, typed=typed, feedback=feedback)
