"""Put what a class has handed in into its gradebook, and the rest into the queue."""

import hashlib
import json
import time
from collections.abc import Iterator
from dataclasses import replace
from sqlite3 import Connection

from ..files.names import folded
from ..files.replacing import listed
from ..files.text import without_controls
from ..marking.verdicts import Marks
from ..sets.class_files.answer_files import nothing_marked
from ..sets.class_files.cells import complaint
from ..sets.class_files.grading import Grading
from ..sets.class_files.owners import NoOwnerError
from ..sets.class_files.statistics import options_of
from ..sets.class_files.submissions import HandedIn, Submission, Unmarked
from . import handing_out, papers
from .judging import as_marks
from .matching import Matcher, answers_for
from .records import Paper, Student
from .saved_set import SavedSet
from .saving import Change


def _digest(submission: Submission) -> str:
    """The same for the same row. Without a name, only its place tells it from a classmate's."""
    answers = sorted((slot, text) for slot, (text, _) in submission.cells.items() if text)
    whose = folded(submission.student) or submission.where
    return hashlib.sha256(json.dumps([whose, answers]).encode()).hexdigest()


def _replacements(before: Paper, after: Paper, where: str) -> Iterator[str]:
    typed, name = {part.key: part.typed for part in before.parts}, after.student.name
    new = [part for part in after.parts if part.typed != typed.get(part.key, "")]
    if replaced := [part.key for part in new if typed.get(part.key)]:
        yield f"{where}: This replaces what {name} answered before to {listed(replaced, most=8)}."
    if kept := [part.key for part in new if part.changed]:
        yield f"{where}: The marks that you gave {name} for {listed(kept, most=8)} stay."


class Upload:
    """It is matched and marked when it is made, while the database is only being read."""

    def __init__(self, db: Connection, saved: SavedSet, handed_in: HandedIn, name: str) -> None:
        """Answers that have no name take this `name`."""
        self._name = name
        self._saved, self._sources = saved, handed_in.sources
        self._log = HandedIn(unmarked=list(handed_in.unmarked), notices=list(handed_in.notices))
        self._matcher = Matcher(db, saved, self._log.notices)
        self._changes: dict[Student, Change] = {}
        self._taken: list[tuple[Student, Submission]] = []
        self._left = [(e, Submission(e.name, e.where)) for e in handed_in.unmarked if e.name]
        query = "SELECT digest FROM unmatched WHERE set_id = ? AND settled IS NOT NULL"
        self._settled = {row[0] for row in db.execute(query, (saved.id,))}
        answered = [each for each in handed_in.submissions if each.answers]
        for submission in answered:
            self._take(db, submission)
        misfits = [each for each, _ in self._left if each.submission is None]
        if len(misfits) == len(self._left) and not (self._changes or self._was_settled(answered)):
            raise nothing_marked(self._grading((), ()))
        for change in self._changes.values():
            change.prepare(db)
            # The mistakes worked out for a thousand sheets would fill hundreds of megabytes.
            change.free(db)

    def _was_settled(self, submissions: list[Submission]) -> bool:
        return any(_digest(each) in self._settled for each in submissions)

    def _take(self, db: Connection, submission: Submission) -> None:
        named = replace(submission, student=submission.student or self._name)
        try:
            student, sheet_id = self._matcher.owner(db, named)
            self._merge(student, sheet_id, submission)
        except NoOwnerError as error:
            if self._was_settled([submission]):
                self._log.notices.append(f"{submission.where}: This was settled earlier.")
                return
            place = len(self._left) if error.can_be_assigned else None
            unmarked = Unmarked(submission.student, submission.where, str(error), place)
            self._log.leave_out(unmarked)
            self._left.append((unmarked, submission))

    def _merge(self, student: Student, sheet_id: int, submission: Submission) -> None:
        answers = answers_for(self._matcher.sheets[sheet_id], submission)
        new = Change(self._saved.id, student, {}, submission.where, True, sheet_id)
        old = self._changes.setdefault(student, new)
        if old.sheet_id != sheet_id or any(old.answers.get(k, t) != t for k, t in answers.items()):
            raise NoOwnerError(f"{student.name} has other answers at {old.source}.")
        old.answers = {**old.answers, **answers}
        self._taken.append((student, submission))

    def write(self, db: Connection) -> None:
        for change in self._changes.values():
            before = papers.read(db, self._saved.id, change.student)
            self._log.notices += _replacements(before, change.write(db), change.source)
        db.executemany(
            "UPDATE unmatched SET settled = coalesce(settled, ?) WHERE set_id = ? AND digest = ?",
            [(time.time(), self._saved.id, _digest(each)) for _, each in self._taken],
        )
        for unmarked, submission in self._left:
            answers = {f"{n}{letter}": t for (n, letter), (t, _) in submission.cells.items() if t}
            texts = map(without_controls, (unmarked.name, unmarked.where, unmarked.reason))
            saved = json.dumps(answers), json.dumps(submission.codes), _digest(submission)
            db.execute(
                "INSERT OR IGNORE INTO unmatched (set_id, name, source, reason, answers, codes,"
                " digest) VALUES (?, ?, ?, ?, ?, ?, ?)",
                (self._saved.id, *texts, *saved),
            )

    def grading(self, db: Connection) -> Grading:
        set_id, sheets = self._saved.id, self._matcher.sheets
        marks = {
            student: as_marks(papers.read(db, set_id, student), sheets[change.sheet_id or 0])
            for student, change in self._changes.items()
        }
        for student, submission in self._taken:
            answers = (a for instance in marks[student].problems for a in instance.answers)
            for part, answer in zip(marks[student].parts, answers, strict=True):
                text, where = submission.cells.get((part.problem, part.letter), ("", ""))
                if text and (cause := complaint(part, answer.notation.kind)):
                    self._log.notices.append(
                        f"{where}, part {part.problem}({part.letter}): {cause}"
                    )
        others = (s for s in self._matcher.names.students if not (s.has_left or s in marks))
        missing = tuple(s.name for s in others if not papers.read(db, set_id, s).handed_in)
        self._log.notices += (f"There are no answers from {name}." for name in missing)
        options = options_of(handing_out.without_sheets(db, set_id), self._saved.banks)
        return replace(self._grading(tuple(marks.values()), missing), options=options)

    def _grading(self, students: tuple[Marks, ...], missing: tuple[str, ...]) -> Grading:
        notices = tuple(map(without_controls, self._log.notices))
        unmarked = tuple(each.reworded(without_controls) for each in self._log.unmarked)
        return Grading(students, notices, self._sources, unmarked, missing)
