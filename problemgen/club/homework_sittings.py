"""One student's homework at one moment: their time, their tries, and what they may see."""

import json
from dataclasses import dataclass, replace
from sqlite3 import Connection

from .homework_terms import Terms
from .records import NotFoundError, Student

GRACE_SECONDS = 3
"""For an answer that is on its way when the time runs out."""


@dataclass(frozen=True)
class Event:
    kind: str
    """A "try", a "hint" or a "reveal" of the working."""
    at: float
    typed: dict[str, str]
    """By the part's letter."""
    marks: float


@dataclass(frozen=True)
class Work:
    """On one problem."""

    events: tuple[Event, ...] = ()
    draft: dict[str, str] | None = None
    """Typed, but not handed in."""
    is_pending: bool = False
    """Whether the draft came in time, and so is handed in when the homework closes."""

    @property
    def tries(self) -> list[Event]:
        return [event for event in self.events if event.kind == "try"]

    @property
    def hints(self) -> int:
        return sum(event.kind == "hint" for event in self.events)

    @property
    def revealed(self) -> bool:
        return any(event.kind == "reveal" for event in self.events)

    @property
    def handed_in(self) -> dict[str, str]:
        return self.tries[-1].typed if self.tries else {}


@dataclass(frozen=True)
class Sitting:
    student: Student
    terms: Terms
    now: float
    started: float | None
    due: float | None
    """The later of the class's deadline and their own."""
    seconds: float | None
    """Their own time limit."""
    tries: int
    works: dict[int, Work]
    """By the problem's place, from 1."""
    others_due: float | None
    """The last deadline of anyone who may have the same numbers."""

    def work(self, place: int) -> Work:
        return self.works.get(place, Work())

    @property
    def closes(self) -> float | None:
        clock = self.started + self.seconds if self.started and self.seconds else None
        return min(filter(None, (self.due, clock)), default=None)

    @property
    def is_closed(self) -> bool:
        return self.closes is not None and self.now > self.closes + GRACE_SECONDS

    @property
    def is_visible(self) -> bool:
        """Timed problems stay hidden until the clock starts."""
        return self.seconds is None or self.started is not None

    @property
    def is_over(self) -> bool:
        """A student who is out of time still waits for the class's deadline."""
        last = max(self.due or 0, self.others_due or 0)
        return self.is_closed and self.now > last + GRACE_SECONDS

    def _allows(self, when: str) -> bool:
        return when == "now" or (when == "after" and self.is_over)

    @property
    def shows_feedback(self) -> bool:
        return self._allows(self.terms.feedback)

    @property
    def shows_working(self) -> bool:
        return self.is_visible and self._allows(self.terms.working)

    def tries_left(self, place: int) -> int:
        work = self.work(place)
        return 0 if work.revealed else max(0, self.tries - len(work.tries))

    def can_answer(self, place: int) -> bool:
        return self.is_visible and not self.is_closed and self.tries_left(place) > 0

    def count(self, kind: str) -> int:
        return sum(event.kind == kind for work in self.works.values() for event in work.events)

    @property
    def answered(self) -> int:
        """How many problems have had a try."""
        return sum(bool(work.tries) for work in self.works.values())


def read_terms(db: Connection, set_id: int) -> Terms | None:
    query = "SELECT due, minutes, tries, hints, feedback, working FROM homework WHERE set_id = ?"
    row = db.execute(query, (set_id,)).fetchone()
    return replace(Terms(*row), hints=bool(row["hints"])) if row else None


def read_sitting(db: Connection, set_id: int, student: Student, now: float) -> Sitting:
    terms, key = read_terms(db, set_id), (set_id, student.id)
    if terms is None:
        raise NotFoundError("This set is not homework. The coach must assign it first.")
    own = "WHERE set_id = ? AND student_id = ?"
    row = db.execute(f"SELECT started, due, extra_seconds, extra_tries FROM sittings {own}", key)
    started, own_due, extra_seconds, extra_tries = row.fetchone() or (None, None, 0, 0)
    events: dict[int, list[Event]] = {}
    for each in db.execute(f"SELECT * FROM homework_events {own} ORDER BY id", key):
        event = Event(each["kind"], each["at"], json.loads(each["typed"]), each["marks"])
        events.setdefault(each["problem"], []).append(event)
    drafts = {
        each["problem"]: (json.loads(each["typed"]), bool(each["pending"]))
        for each in db.execute(f"SELECT * FROM homework_drafts {own}", key)
    }
    works = {
        place: Work(tuple(events.get(place, ())), *drafts.get(place, (None, False)))
        for place in sorted({*events, *drafts})
    }
    sharing = "FROM sets JOIN sittings ON set_id = id WHERE id = ? AND kind != 'own'"
    (others_due,) = db.execute(f"SELECT max(due) {sharing}", (set_id,)).fetchone()
    due = terms.due and max(terms.due, own_due or 0)
    seconds = terms.minutes and 60 * terms.minutes + extra_seconds
    tries = terms.tries + extra_tries
    return Sitting(student, terms, now, started, due, seconds, tries, works, others_due)
