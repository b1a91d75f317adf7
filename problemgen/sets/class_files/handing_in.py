"""Read a class's files, and keep track of whatever in them cannot be marked."""

from collections.abc import Sequence
from pathlib import Path

from ...errors import ProblemgenError
from ...files.spreadsheets import Table, read_tables
from ..sheets import Sheet
from .layouts import Layouts
from .submissions import HandedIn, Submission, Unmarked

FILE_NAME = "answers.csv"


def read_files(
    sheets: Sequence[Sheet], paths: Sequence[Path], encoding: str | None, name_column: str | None
) -> HandedIn:
    if not paths:
        raise ProblemgenError("Give at least one file of answers.")
    handed_in = HandedIn(tuple(path.absolute() for path in paths))
    layouts = Layouts(sheets, name_column, handed_in)
    for path in paths:
        try:
            tables = read_tables(path, encoding)
        except ProblemgenError as error:
            if not path.exists():
                raise
            handed_in.leave_out(Unmarked("", "", str(error)))
            continue
        for table in [table for table in tables if table.rows] or tables[:1]:
            found = _submissions(table, layouts, handed_in)
            _name_the_nameless(found, path, handed_in.notices, among_others=len(paths) > 1)
            handed_in.submissions += found
    return handed_in


def _submissions(table: Table, layouts: Layouts, log: HandedIn) -> list[Submission]:
    reported = len(log.unmarked), len(log.notices)
    try:
        found = layouts.submissions(table)
    except ProblemgenError as error:
        # One reason stands for the whole table.
        del log.unmarked[reported[0] :], log.notices[reported[1] :]
        log.leave_out(Unmarked("", "", str(error)))
        return []
    if found is None:
        reason = (
            f"{table.source} was not marked: it has no header row. It needs the columns "
            "problem, part and answer, or a name column and one for each part, headed 1a, 1b…"
        )
        log.leave_out(Unmarked("", "", reason))
    elif not found:
        log.notices.append(f"{table.source} has no answers in it.")
    for submission in found or ():
        if table.guessed_encoding and not submission.student.isascii():
            log.notices.append(
                f"{submission.where}: The file is not UTF-8, so the name was read as "
                f"“{submission.student}”. If that is wrong, add --encoding, as in cp1251."
            )
    return found or []


def _name_the_nameless(
    found: list[Submission], path: Path, notices: list[str], *, among_others: bool
) -> None:
    is_anyone_named = any(submission.student for submission in found)
    advice = "" if is_anyone_named else " If a column holds the names, give it with --name-column."
    for submission in found:
        if not submission.student and len(found) > 1:
            submission.student = f"{path.stem}{submission.where.removeprefix(str(path))}"
            submission.is_nameless = True
            notices.append(f"{submission.where}: There is no name.{advice}")
            advice = ""
        elif not submission.student and among_others:
            submission.student = path.parent.name if path.name == FILE_NAME else path.stem
