"""Decide which student of the class a submission is from, and which saved sheet it answers."""

from sqlite3 import Connection

from ..errors import suggestion
from ..files.names import folded
from ..sets.class_files.cells import restored
from ..sets.class_files.owners import NoOwnerError, fits, of_another_sheet
from ..sets.class_files.submissions import Submission
from ..sets.sheets import Sheet
from . import handing_out, papers, stored_sheets
from .records import Student
from .saved_set import SavedSet
from .saving import checked_text
from .students import Names

_MOST_HINTS = 100
"""Each compares a name with the whole class."""


def answers_for(sheet: Sheet, submission: Submission) -> dict[str, str]:
    """By part, as they were before a spreadsheet changed them, and without blanks."""
    return {
        f"{place}{answer.letter}": text
        for place, instance in enumerate(sheet.problems, 1)
        for answer in instance.answers
        if (cell := submission.cells.get((place, answer.letter)))
        and (text := checked_text(restored(cell[0], answer.notation)))
    }


class Matcher:
    """Adds each assumption that it makes to `notices`."""

    def __init__(self, db: Connection, saved: SavedSet, notices: list[str]) -> None:
        self._saved, self._notices, self._hints = saved, notices, 0
        self.names = Names(db, saved.class_id)
        self.sheets = {n: stored_sheets.load(db, n) for n in handing_out.sheet_ids(db, saved.id)}

    def owner(self, db: Connection, submission: Submission) -> tuple[Student, int]:
        """Return the student, and the id of the sheet."""
        student, where = self._student(submission), submission.where
        own = papers.sheet_id_of(db, self._saved.id, student.id) if student else None
        sheet_id = self.sheet_by_code(submission, own)
        if student is None and sheet_id and self._saved.kind == "own":
            student, own = self._holder(db, sheet_id, submission), sheet_id
        if student is None:
            raise self._nobody(submission)
        if sheet_id is None:
            lacking = "it does not say which variant it answers. Add a column headed variant."
            is_own = self._saved.kind == "own"
            raise NoOwnerError(f"{student.name} has no sheet of this set." if is_own else lacking)
        if own not in (None, sheet_id):
            other = f"{student.name} has answered the sheet of {self.sheets[sheet_id].student}"
            if papers.read(db, self._saved.id, student).handed_in:
                raise NoOwnerError(f"{other}, and already has answers to another.")
            self._notices.append(f"{where}: {other}, and is marked on that one.")
        return student, sheet_id

    def sheet_by_code(self, submission: Submission, own: int | None) -> int | None:
        """Their `own`, unless the submission's codes or variant name another."""
        if self._saved.kind == "variants":
            for number, sheet in self.sheets.items():
                if not submission.codes and folded(sheet.student) == folded(submission.student):
                    return number
        if not submission.codes:
            return own
        for number in [own, *self.sheets] if own else self.sheets:
            if fits(self.sheets[number], submission):
                return number
        raise of_another_sheet(submission)

    def _student(self, submission: Submission) -> Student | None:
        written = [] if submission.is_nameless else [submission.student, *submission.other_names]
        matches = {name: found for name in written if (found := self.names.match(name))}
        if not matches:
            return None
        name, student = next(iter(matches.items()))
        # A borrowed account gives one name, and the student types another, perhaps with a slip.
        for other in (each for each in written if each != name):
            if (matches.get(other) or self.names.nearest(other)) not in (None, student):
                raise NoOwnerError(f"it names both {student.name} and “{other}”.")
        if folded(name) != folded(student.name):
            self._notices.append(
                f"{submission.where}: “{name}” was marked as {student.name}, the only student "
                "whose name fits."
            )
        return student

    def _holder(self, db: Connection, sheet_id: int, submission: Submission) -> Student | None:
        query = "SELECT student_id FROM papers WHERE sheet_id = ?"
        holders = [row[0] for row in db.execute(query, (sheet_id,))]
        student = next((each for each in self.names.students if [each.id] == holders), None)
        if student:
            self._notices.append(
                f"{submission.where}: This class has no student “{submission.student}”, but the "
                f"codes are those of {student.name}. Marked as theirs."
            )
        return student

    def _nobody(self, submission: Submission) -> NoOwnerError:
        name = submission.student
        if submission.is_nameless or not name:
            return NoOwnerError("it has no name. If a column has, give it with --name-column.")
        if fitting := self.names.fitting(name):
            return NoOwnerError(f"“{name}” could be {' or '.join(s.name for s in fitting[:5])}.")
        self._hints += 1
        known = [each.name for each in self.names.students] if self._hints <= _MOST_HINTS else []
        return NoOwnerError(f"this class has no student “{name[:100]}”.{suggestion(name, known)}")
