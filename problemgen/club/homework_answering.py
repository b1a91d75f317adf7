"""A student's side of homework. Every call is on the disk when it returns, and safe to repeat."""

import json
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from sqlite3 import Connection

from ..errors import ProblemgenError, UnreadableError
from ..problems.instance import Instance
from ..render.hints import hints
from .homework_problems import checked_answers, counting_answers, tidied
from .homework_sittings import Sitting, read_sitting
from .records import NotFoundError, Paper, Student
from .saved_set import SavedSet

_OWN = "set_id = ? AND student_id = ? AND problem = ?"


class RefusedError(ProblemgenError):
    """The homework's terms do not allow it now."""


@dataclass(frozen=True)
class Answering:
    set: SavedSet
    student: Student
    clock: Callable[[], float]
    _problems: list[Instance] = field(default_factory=list, init=False, repr=False, compare=False)
    """Once the student may see them."""

    def _read(self, db: Connection, now: float | None = None) -> Sitting:
        return read_sitting(db, self.set.id, self.student, now or self.clock())

    def sitting(self) -> Sitting:
        with self.set.database.reading() as db:
            return self._read(db)

    def problem(self, place: int) -> Instance:
        if not (problems := self._problems):
            if not self.sitting().is_visible:
                raise RefusedError("The problems are shown once you have started the clock.")
            problems[:] = self.set.give_sheet(self.student).problems
        if not 1 <= place <= len(problems):
            raise NotFoundError(f"This homework has problems 1 to {len(problems)}.")
        return problems[place - 1]

    def start(self) -> None:
        with self.set.database.transaction() as db:
            sitting = self._read(db)
            if sitting.seconds and not (sitting.started or sitting.is_closed):
                db.execute(
                    "INSERT INTO sittings (set_id, student_id, started) VALUES (?, ?, ?)"
                    " ON CONFLICT DO UPDATE SET started = excluded.started",
                    (self.set.id, self.student.id, sitting.now),
                )

    def keep_draft(self, place: int, typed: Mapping[str, str], after_tries: int) -> bool:
        """Return whether it can still count. One that cannot is kept for the coach to see."""
        texts, key = tidied(self.problem(place), typed), (self.set.id, self.student.id, place)
        self.settled()
        with self.set.database.transaction() as db:
            sitting = self._read(db)
            work = sitting.work(place)
            counts = sitting.can_answer(place) and after_tries == len(work.tries)
            if work.handed_in | texts == work.handed_in:
                if counts:
                    db.execute(f"DELETE FROM homework_drafts WHERE {_OWN}", key)
            elif counts or not work.is_pending:
                row = (*key, json.dumps(texts), counts)
                db.execute("REPLACE INTO homework_drafts VALUES (?, ?, ?, ?, ?)", row)
            return counts

    def hand_in(self, place: int, typed: Mapping[str, str], after_tries: int) -> None:
        """Make the try that follows `after_tries` others. The same answers again cost nothing."""
        instance, sitting = self.problem(place), self.sitting()
        texts, handed_in = tidied(instance, typed), sitting.work(place).handed_in
        try:
            if not texts:
                raise RefusedError("Type an answer first.")
            if handed_in | texts != handed_in:
                _check_turn(sitting, place, after_tries)
                self._save(place, checked_answers(instance, texts), sitting)
            elif sitting.work(place).draft:
                self.keep_draft(place, texts, after_tries)
        except (RefusedError, UnreadableError):
            # The other half of a double tap may have got there first.
            if texts and texts.items() <= self.sitting().work(place).handed_in.items():
                return
            self.keep_draft(place, texts, after_tries)
            raise

    def _save(self, place: int, texts: dict[str, str], before: Sitting) -> None:
        work = before.work(place)

        def record(db: Connection, paper: Paper) -> None:
            # A try is timed by its arrival, however long it then waits for the disk.
            stored = self._read(db, before.now).work(place)
            if len(stored.tries) != len(work.tries) or stored.revealed:
                raise RefusedError(_MOVED_ON)
            marks = sum(part.automatic for part in paper.parts if part.problem == place)
            at = min(before.now, before.closes or before.now)
            self._log(db, place, "try", at, work.handed_in | texts, marks)
            if not (before.is_closed and texts != work.draft):
                key = (self.set.id, self.student.id, place)
                db.execute(f"DELETE FROM homework_drafts WHERE {_OWN}", key)

        answers = {f"{place}{letter}": text for letter, text in texts.items()}
        self.set.save(self.student, answers, source="phone", also=record)

    def _log(
        self, db: Connection, place: int, kind: str, at: float,
        typed: Mapping[str, str] | None = None, marks: float = 0,
    ) -> None:  # fmt: skip
        db.execute(
            "INSERT INTO homework_events VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)",
            (self.set.id, self.student.id, place, kind, at, json.dumps(typed or {}), marks),
        )

    def take_hint(self, place: int, after_hints: int) -> None:
        count = len(hints(self.problem(place)))
        with self.set.database.transaction() as db:
            sitting = self._read(db)
            if not (sitting.terms.hints and sitting.can_answer(place)):
                raise RefusedError("There are no hints for this problem now.")
            if after_hints == sitting.work(place).hints < count:
                self._log(db, place, "hint", sitting.now)

    def reveal(self, place: int) -> None:
        """Open the answers and the working, which ends the tries at this problem for good."""
        self.problem(place)
        self.settled()
        with self.set.database.transaction() as db:
            sitting = self._read(db)
            if not sitting.shows_working:
                raise RefusedError("Your coach has not opened the working yet.")
            if not sitting.work(place).revealed:
                self._log(db, place, "reveal", sitting.now)
                self._shelve_draft(db, place)

    def _shelve_draft(self, db: Connection, place: int) -> None:
        key = (self.set.id, self.student.id, place)
        db.execute(f"UPDATE homework_drafts SET pending = 0 WHERE {_OWN}", key)

    def settled(self) -> Sitting:
        """Once the time is up, what was typed in time is handed in as a last try."""
        sitting = self.sitting()
        waiting = [place for place, work in sitting.works.items() if work.is_pending]
        if not (sitting.is_closed and waiting):
            return sitting
        problems = self.set.sheet(self.student).problems
        for place in waiting:
            work = sitting.work(place)
            texts = counting_answers(problems[place - 1], work.draft or {}, work.handed_in)
            if sitting.tries_left(place) and work.handed_in | texts != work.handed_in:
                with suppress(RefusedError):
                    self._save(place, texts, sitting)
            with self.set.database.transaction() as db:
                self._shelve_draft(db, place)
        return self.sitting()


_MOVED_ON = "Another tab or phone has handed this in since. Check these answers, and try again."


def _check_turn(sitting: Sitting, place: int, after_tries: int) -> None:
    if sitting.is_closed:
        raise RefusedError("The time was up when this arrived. Your coach can see what you typed.")
    if not sitting.tries_left(place):
        raise RefusedError("You have no more tries at this problem.")
    if after_tries != len(sitting.work(place).tries):
        raise RefusedError(_MOVED_ON)
