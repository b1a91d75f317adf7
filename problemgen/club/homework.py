"""A class's set as homework, on the coach's side."""

import time
from collections.abc import Callable
from dataclasses import astuple, dataclass, field, replace

from ..errors import ProblemgenError, warn
from . import students
from .club import Club
from .homework_answering import Answering
from .homework_sittings import GRACE_SECONDS, Sitting, read_sitting, read_terms
from .homework_terms import MAX_MINUTES, MAX_TRIES, Moment, Terms, check_count, seconds_of
from .records import Student, StudentRef
from .saved_set import SavedSet


@dataclass(frozen=True)
class Homework:
    set: SavedSet
    clock: Callable[[], float] = field(default=time.time, repr=False, compare=False)

    def terms(self) -> Terms | None:
        """None unless the set is assigned."""
        with self.set.database.reading() as db:
            return read_terms(db, self.set.id)

    def _students(self) -> list[Student]:
        with self.set.database.reading() as db:
            return [s for s in students.everyone(db, self.set.class_id) if not s.has_left]

    def assign(
        self, *, due: Moment | None = None, minutes: int | None = None, tries: int = 2,
        hints: bool = False, feedback: str = "now", working: str = "after",
    ) -> Terms:  # fmt: skip
        """Open the set to the class. Assigning it again changes the terms, and keeps the work."""
        deadline, old = None if due is None else seconds_of(due), self.terms()
        terms = Terms(deadline, minutes, tries, bool(hints), feedback, working)
        if old is None:
            self._refuse_past(deadline)
            self._warn_of_leaks()
        else:
            self.settle()
        for student in self._students():
            self.set.give_sheet(student)
        with self.set.database.transaction() as db:
            row = (self.set.id, *astuple(terms))
            db.execute("REPLACE INTO homework VALUES (?, ?, ?, ?, ?, ?, ?)", row)
        return terms

    def _refuse_past(self, deadline: float | None) -> None:
        if deadline is not None and deadline <= self.clock():
            raise ProblemgenError("That deadline has passed. Give a later one.")

    def _warn_of_leaks(self) -> None:
        if self.set.kind != "own":
            warn("Some students have the same numbers in this set, so they can share answers.")
        if not self.set.is_exam:
            warn(
                "A code on an ordinary sheet of this set rebuilds its answers on any computer. "
                "Hand out only the homework's own sheets, or make the set as an exam."
            )

    def close(self) -> None:
        """End it now for everyone, extensions and all."""
        terms, end = self.terms(), self.clock() - GRACE_SECONDS - 1
        if terms is None:
            raise ProblemgenError(f"“{self.set.title}” is not homework, so it cannot be closed.")
        with self.set.database.transaction() as db:
            row = (min(terms.due or end, end), self.set.id)
            db.execute("UPDATE homework SET due = ? WHERE set_id = ?", row)
            db.execute("UPDATE sittings SET due = NULL WHERE set_id = ?", (self.set.id,))
        self.settle()

    def withdraw(self) -> None:
        """Hide it from the students. Their answers and tries stay."""
        with self.set.database.transaction() as db:
            db.execute("DELETE FROM homework WHERE set_id = ?", (self.set.id,))

    def extend(
        self, student: StudentRef, *, due: Moment | None = None, minutes: int = 0, tries: int = 0
    ) -> Sitting:
        """Give one student a later deadline, more minutes or more tries.

        Once their time is up, the minutes count from now. A problem whose working they have opened
        stays shut.
        """
        check_count(minutes, 0, MAX_MINUTES, "The number of extra minutes")
        check_count(tries, 0, MAX_TRIES, "The number of extra tries")
        deadline = None if due is None else seconds_of(due)
        self._refuse_past(deadline)
        if not (deadline or minutes or tries):
            raise ProblemgenError("Give a later deadline, more minutes or more tries.")
        who = self.of(student).settled().student
        with self.set.database.transaction() as db:
            old = read_sitting(db, self.set.id, who, self.clock())
            new = _extended(old, deadline, 60 * minutes)
            extra = (new.seconds or 0) - (old.seconds or 0)
            db.execute(
                "INSERT INTO sittings VALUES (?, ?, NULL, ?, ?, ?) ON CONFLICT DO UPDATE SET"
                " due = coalesce(excluded.due, due),"
                " extra_tries = extra_tries + excluded.extra_tries,"
                " extra_seconds = extra_seconds + excluded.extra_seconds",
                (self.set.id, who.id, None if new.due == old.due else new.due, extra, tries),
            )
        return self.of(who).sitting()

    def of(self, student: StudentRef) -> Answering:
        """What one student can do."""
        with self.set.database.reading() as db:
            return Answering(self.set, students.find(db, self.set.class_id, student), self.clock)

    def sittings(self) -> list[Sitting]:
        self.settle()
        present, now = self._students(), self.clock()
        with self.set.database.reading() as db:
            return [read_sitting(db, self.set.id, student, now) for student in present]

    def settle(self) -> None:
        """Hand in what was typed in time by those whose time is up."""
        query = "SELECT DISTINCT student_id FROM homework JOIN homework_drafts USING (set_id)"
        with self.set.database.reading() as db:
            rows = db.execute(f"{query} WHERE set_id = ? AND pending", (self.set.id,)).fetchall()
            waiting = [students.find(db, self.set.class_id, row[0]) for row in rows]
            closed = [
                s for s in waiting if read_sitting(db, self.set.id, s, self.clock()).is_closed
            ]
        for student in closed:
            self.of(student).settled()


def _extended(old: Sitting, deadline: float | None, more: float) -> Sitting:
    if deadline and not (old.due and old.due < deadline):
        raise ProblemgenError(f"That is no later than the deadline that {old.student.name} has.")
    if more and not (old.due or old.seconds):
        raise ProblemgenError("This homework has no deadline or time limit to extend.")
    due, seconds = deadline or old.due, old.seconds
    if more and seconds:
        spent = old.now - old.started if old.started else 0
        seconds = max(seconds, spent) + more
        due = due and max(due, old.now + (more if old.is_closed and spent else seconds - spent))
    elif more and due:
        due = max(due, old.now) + more
    new = replace(old, due=due, seconds=seconds)
    if new.is_closed:
        raise ProblemgenError(f"The time of {old.student.name} is up. Give them more minutes too.")
    return new


def settle_all(club: Club, clock: Callable[[], float] = time.time) -> None:
    with club.database.reading() as db:
        rows = db.execute(
            "SELECT DISTINCT class_id, id FROM sets JOIN homework_drafts ON id = set_id"
            " WHERE pending"
        ).fetchall()
    for class_id, set_id in rows:
        Homework(club.open_class(class_id).set(set_id), clock).settle()
