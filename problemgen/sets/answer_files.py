"""Write the blank answers.csv, and mark a class's filled-in files."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import ProblemgenError, suggestion
from ..files.names import folded
from ..files.spreadsheets import csv_bytes, read_tables
from ..marking.verdicts import Marks, mark_problems
from ..render.question import question
from .cells import complaint, restored
from .codes import same_code
from .layouts import Layouts, Submission
from .sheets import Sheet

FILE_NAME = "answers.csv"
COLUMNS = ("student", "problem", "part", "asked", "answer")

_IN_ASCII = str.maketrans({"°": " deg", "′": " arcmin", "″": " arcsec"})


@dataclass(frozen=True)
class Grading:
    students: tuple[Marks, ...]
    notices: tuple[str, ...] = ()
    """Whatever was not marked, or was marked on an assumption, with its file and row."""
    sources: tuple[Path, ...] = ()
    """The files that were marked, which a report must not replace."""


def blank_rows(sheet: Sheet) -> Iterator[tuple[str, int, str, str, str]]:
    for place, instance in enumerate(sheet.problems, 1):
        for part in question(instance).parts:
            # The code shows when a file is marked against another set.
            code = instance.code or sheet.paper
            asked = f"({part.answer.letter}) {part.label}, {part.wanted} [{code}]"
            yield sheet.student, place, part.answer.name, asked.translate(_IN_ASCII), ""


def blank_answer_file(sheets: Sequence[Sheet]) -> bytes:
    return csv_bytes([COLUMNS, *(row for sheet in sheets for row in blank_rows(sheet))])


def grade_files(sheets: Sequence[Sheet], paths: Sequence[Path], encoding: str | None) -> Grading:
    """Mark all that can be marked. It is an error only if nothing can."""
    notices: list[str] = []
    layouts = Layouts(sheets, notices)
    found = [
        s for path in paths for s in _submissions(path, layouts, encoding, notices, len(paths))
    ]
    by_name = {folded(sheet.student): sheet for sheet in sheets}
    students: dict[str, list[tuple[Sheet, Submission]]] = {}
    for submission in found:
        if sheet := _sheet_of(submission, by_name, notices):
            submission.student = sheet.student if sheet.named else submission.student
            _add(students.setdefault(folded(submission.student), []), sheet, submission, notices)
    if not students:
        raise ProblemgenError(notices[0] if notices else f"{paths[0]} has no answers in it.")
    for key, sheet in by_name.items():
        if sheet.named and key not in students:
            notices.append(f"There are no answers from {sheet.student}.")
    marked = [_marked(*entry, notices) for entries in students.values() for entry in entries]
    return Grading(tuple(marked), tuple(notices), tuple(path.absolute() for path in paths))


def _submissions(
    path: Path, layouts: Layouts, encoding: str | None, notices: list[str], files: int
) -> Iterator[Submission]:
    try:
        tables = read_tables(path, encoding)
    except ProblemgenError as error:
        if not path.exists():
            raise
        notices.append(str(error))
        return
    for table in [table for table in tables if table.rows] or tables[:1]:
        found = layouts.submissions(table)
        if found is None:
            notices.append(
                f"{table.source} was not marked: it has no header row. It needs the columns "
                "problem, part and answer, or a name column and one for each part, headed 1a, 1b…"
            )
        elif not found:
            notices.append(f"{table.source} has no answers in it.")
        for submission in found or ():
            if table.guessed_encoding and not submission.student.isascii():
                notices.append(
                    f"{submission.where}: The file is not UTF-8, so the name was read as "
                    f"“{submission.student}”. If that is wrong, add --encoding, as in cp1251."
                )
            if not submission.student and found and len(found) > 1:
                submission.student = f"{path.stem}{submission.where.removeprefix(str(path))}"
                notices.append(f"{submission.where}: There is no name.")
            elif not submission.student and files > 1:
                submission.student = path.parent.name if path.name == FILE_NAME else path.stem
            yield submission


def _sheet_of(
    submission: Submission, by_name: dict[str, Sheet], notices: list[str]
) -> Sheet | None:
    def fits(sheet: Sheet) -> bool:
        codes = [sheet.code, *(instance.code for instance in sheet.problems)]
        return all(
            same_code(code, codes[place] or sheet.paper)
            or (place == 0 and folded(sheet.student) in (folded(code), folded(f"Variant {code}")))
            for place, code in submission.codes.items()
        )

    sheet = by_name.get(folded(submission.student)) or by_name.get("")
    if sheet and fits(sheet):
        return sheet
    by_code = next(filter(fits, by_name.values()), None) if submission.codes else None
    if by_code and not (sheet and sheet.named):
        if by_code.named:
            notices.append(
                f"{submission.where}: This set has no student “{submission.student}”, but the "
                f"codes are those of {by_code.student}. Marked as theirs."
            )
        return by_code
    if by_code and sheet:
        notices.append(
            f"{submission.where}: {sheet.student} has answered the sheet of {by_code.student}, "
            "and is marked on that one."
        )
        return replace(by_code, student=sheet.student)
    if sheet or submission.codes:
        cause = "its codes are those of another sheet. Mark it with the set that it came from."
    elif not any(each.named for each in by_name.values()):
        cause = "it does not say which variant it answers. Add a column headed variant."
    else:
        hint = suggestion(submission.student, [each.student for each in by_name.values()])
        cause = f"this set has no student “{submission.student}”.{hint}"
    notices.append(f"{submission.where}: Not marked: {cause}")
    return None


def _add(
    entries: list[tuple[Sheet, Submission]], sheet: Sheet, new: Submission, notices: list[str]
) -> None:
    """Join a student's submissions where they do not conflict, and otherwise keep both."""
    name = new.student or "The student"
    answered = {slot: cell for slot, cell in new.cells.items() if cell[0]}
    for _, old in entries:
        if all(old.cells.get(slot, ("",))[0] in ("", text) for slot, (text, _) in answered.items()):
            old.cells.update(answered)
            if answered:
                notices.append(f"{new.where}: {name} is also at {old.where}. Marked as one.")
            return
    if entries:
        new.student = f"{new.student} ({len(entries) + 1})".strip()
        notices.append(
            f"{new.where}: {name} has other answers at {entries[0][1].where}. "
            f"These are marked apart, as “{new.student}”."
        )
    entries.append((sheet, new))


def _marked(sheet: Sheet, submission: Submission, notices: list[str]) -> Marks:
    typed = []
    for place, instance in enumerate(sheet.problems, 1):
        for answer in instance.answers:
            text, where = submission.cells.get((place, answer.letter), ("", ""))
            typed.append(restored(text, answer.notation))
            if (
                text
                and not answer.option_for(text)
                and (cause := complaint(typed[-1], answer.notation))
            ):
                notices.append(f"{where}, part {place}({answer.letter}): {cause}")
    return mark_problems(sheet.problems, typed, submission.student)
