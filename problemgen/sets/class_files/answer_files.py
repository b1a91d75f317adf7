"""Write the blank answers.csv, and mark a class's filled-in files."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ...errors import ProblemgenError
from ...files.spreadsheets import csv_bytes
from ...phrases import phrase
from ...problems.schema.ask import BY_HAND
from ...render.question import question
from ..sheets import Sheet
from .grading import Grading as Grading
from .grading import marks_of_class
from .handing_in import FILE_NAME as FILE_NAME
from .handing_in import read_files
from .statistics import SetOptions

COLUMNS = ("student", "problem", "part", "asked", "answer")

_IN_ASCII = str.maketrans({"°": " deg", "′": " arcmin", "″": " arcsec"})


def blank_rows(sheet: Sheet) -> Iterator[tuple[str, int, str, str, str]]:
    for place, instance in enumerate(sheet.problems, 1):
        for part in question(instance).parts:
            # The code shows when a file is marked against another set.
            code = instance.code or sheet.paper
            how = phrase("wanted_in_file") if part.answer.task in BY_HAND else part.wanted
            asked = f"({part.answer.letter}) {part.label}, {how} [{code}]"
            yield sheet.student, place, part.answer.name, asked.translate(_IN_ASCII), ""


def blank_answer_file(sheets: Sequence[Sheet]) -> bytes:
    return csv_bytes([COLUMNS, *(row for sheet in sheets for row in blank_rows(sheet))])


def grade_files(
    sheets: Sequence[Sheet],
    paths: Sequence[Path],
    options: SetOptions,
    encoding: str | None,
    name_column: str | None,
) -> Grading:
    """Mark all that can be marked. It is an error only if nothing can."""
    grading = marks_of_class(sheets, read_files(sheets, paths, encoding, name_column), options, {})
    if not grading.students:
        raise nothing_marked(grading)
    return grading


def nothing_marked(grading: Grading) -> ProblemgenError:
    """Blame what kept answers from being marked, and not whatever was noticed first."""
    nameless = [each.notice for each in grading.unmarked if each.submission is not None]
    causes = [*nameless, *(each.notice for each in grading.unmarked), *grading.notices]
    if len(nameless) > 1 and grading.missing and "--name-column" not in causes[0]:
        causes[0] += " No other row matches either. To read another column, use --name-column."
    return ProblemgenError(causes[0] if causes else f"{grading.sources[0]} has no answers in it.")
