"""Decide whose answers a submission holds, and which sheet they answer."""

from collections.abc import Sequence
from dataclasses import replace

from ...errors import suggestion
from ...files.names import folded
from ..codes import same_code
from ..sheets import Sheet
from .name_index import NameIndex
from .submissions import Submission

_SAY_WHICH = "Say which column counts with --name-column."
_MOST_HINTS = 100
"""Each compares a name with the whole class."""


class NoOwnerError(Exception):
    def __init__(self, reason: str, *, can_be_assigned: bool = True) -> None:
        super().__init__(reason)
        self.can_be_assigned = can_be_assigned


class Owners:
    """Adds each assumption that it makes to `notices`."""

    def __init__(self, sheets: Sequence[Sheet], notices: list[str]) -> None:
        self._by_name = {folded(sheet.student): sheet for sheet in sheets}
        self._index = NameIndex(sheet.student for sheet in sheets if sheet.named)
        self._notices, self._hints = notices, 0

    def sheet_of(self, submission: Submission) -> Sheet:
        student, where = self._student(submission), submission.where
        sheet = self._by_name.get(folded(student)) or self._by_name.get("")
        if sheet and fits(sheet, submission):
            return sheet
        coded = (each for each in self._by_name.values() if fits(each, submission))
        by_code = next(coded, None) if submission.codes else None
        if by_code is None:
            raise self._why_not(submission, has_sheet=sheet is not None)
        if sheet and sheet.named:
            self._notices.append(
                f"{where}: {sheet.student} has answered the sheet of {by_code.student}, "
                "and is marked on that one."
            )
            return replace(by_code, student=sheet.student)
        if by_code.named:
            self._notices.append(
                f"{where}: This set has no student “{student}”, but the codes are those of "
                f"{by_code.student}. Marked as theirs."
            )
        return by_code

    def _student(self, submission: Submission) -> str:
        """Return the name as the set has it, if just one student fits, and otherwise as it is."""
        names = [submission.student, *submission.other_names]
        matches = {name: found for name in names if (found := self._index.match(name))}
        if not matches:
            return submission.student
        written, student = next(iter(matches.items()))
        # A borrowed account gives one name, and the student types another, perhaps with a slip.
        for name in (name for name in names if name != written):
            other = matches.get(name) or self._index.nearest(name)
            if other and other != student:
                raise NoOwnerError(f"it names both {student} and “{name}”. {_SAY_WHICH}")
        if folded(written) != folded(student):
            self._notices.append(
                f"{submission.where}: “{written}” was marked as {student}, the only student "
                "whose name fits."
            )
        return student

    def _why_not(self, submission: Submission, *, has_sheet: bool) -> NoOwnerError:
        name = submission.student
        if has_sheet or submission.codes:
            return of_another_sheet(submission)
        if not self._index.students:
            return NoOwnerError(
                "it does not say which variant it answers. Add a column headed variant."
            )
        if submission.is_nameless or not name:
            return NoOwnerError("it has no name. If a column has, give it with --name-column.")
        if fitting := self._index.fitting(name):
            return NoOwnerError(f"“{name}” could be {' or '.join(fitting[:5])}.")
        self._hints += 1
        hint = suggestion(name, self._index.students) if self._hints <= _MOST_HINTS else ""
        return NoOwnerError(f"this set has no student “{name[:100]}”.{hint}")


def of_another_sheet(submission: Submission) -> NoOwnerError:
    return NoOwnerError(
        "its codes are those of another sheet. Mark it with the set that it came from.",
        # A code that was typed into a form may only be mistyped.
        can_be_assigned=set(submission.codes) == {0},
    )


def fits(sheet: Sheet, submission: Submission) -> bool:
    return all(
        same_code(code, (sheet.problems[place - 1] if place else sheet).code or sheet.paper)
        or (place == 0 and folded(sheet.student) in (folded(code), folded(f"Variant {code}")))
        for place, code in submission.codes.items()
    )
