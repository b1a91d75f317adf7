"""One student's practice, as the terminal and the browser both drive it."""

import contextlib
import random
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from ..errors import ProblemgenError, UnreadableError
from ..files.names import folded
from ..files.text import printable
from ..marking.reading import echo
from ..marking.verdicts import SETTLED
from ..problems.bank import Bank
from ..sets.building import draw_sheet
from ..sets.codes import SEED_COUNT, conventions_for, read_code
from ..sets.sheets import ProblemSet, draw_coded, slot_for
from . import rounds
from .attempts import (
    MAX_TRIES,
    Attempt,
    break_into_steps,
    for_each_part,
    insert_attempt,
    insert_try,
    read_attempt,
    read_records,
)
from .choosing import Wanted, choose
from .database import Database
from .path import CoursePath, History
from .placement import Placement, ask_next, read_placed, read_placement, start_placement
from .progress import Progress, attempts_csv, summary
from .rounds import Round
from .scheduling import Record

DEFAULT_PROFILE = "default"


@dataclass
class Practice:
    """Every call is saved before it returns. One that is repeated with its `token` acts once."""

    database: Database
    bank: Bank
    profile: str = DEFAULT_PROFILE
    rng: random.Random = field(default_factory=random.Random)
    clock: Callable[[], float] = time.time

    def __post_init__(self) -> None:
        name = " ".join(printable(self.profile).split())
        if not 0 < len(name) <= 60:
            raise ProblemgenError("A profile's name has 1 to 60 characters.")
        self.profile = next((old for old in self.profiles() if folded(old) == folded(name)), name)

    def profiles(self) -> list[str]:
        with self.database.reading() as db:
            return [
                row[0] for row in db.execute("SELECT DISTINCT profile FROM attempts ORDER BY 1")
            ]

    def records(self) -> list[Record]:
        return list(self._history().records)

    def _history(self) -> History:
        now = self.clock()
        overdue = "SELECT id FROM rounds WHERE profile = ? AND ended IS NULL AND deadline < ?"
        with self.database.reading() as db:
            to_end = db.execute(overdue, (self.profile, now)).fetchall()
        for row in to_end:
            # A round from a club's bank waits until that bank is given again.
            with self.database.transaction() as db, contextlib.suppress(ProblemgenError):
                rounds.read_round(db, self.bank, row["id"], now)
        with self.database.reading() as db:
            early = db.execute("SELECT 1 FROM early_profiles WHERE profile = ?", (self.profile,))
            is_early = bool(early.fetchone())
            return History(read_records(db, self.profile), read_placed(db, self.profile), is_early)

    def path(self) -> CoursePath:
        return CoursePath(self._history(), self.bank.entries)

    def next_problem(
        self,
        *,
        topics: str | Sequence[str] = (),
        levels: Sequence[int] = (),
        problems: str | Sequence[str] = (),
        lessons: str | Sequence[str] = (),
        azimuth: str = "north",
        unguided: bool | None = None,
        token: str | None = None,
    ) -> Attempt:
        """Choose a problem and draw it. Lessons and levels open in turn, unless asked for.

        A problem of level 3 or 4 starts unguided, unless `unguided` says otherwise.
        """
        path = self.path()
        topics, problems, lessons = (
            [each] if isinstance(each, str) else each for each in (topics, problems, lessons)
        )
        wanted = Wanted(topics, levels, problems, lessons)
        entry = choose(path, self.bank, wanted, self.clock(), self.rng)
        problem, lesson = entry.load(), path.lesson_before(entry)
        slot = slot_for(problem, problem.level >= 3 if unguided is None else unguided)
        seed, conventions = self.rng.randrange(SEED_COUNT), conventions_for(azimuth)
        instance = draw_coded(problem, seed, conventions, unguided=slot.unguided)
        with self.database.transaction() as db:
            row = db.execute("SELECT id FROM attempts WHERE token = ?", (token,)).fetchone()
            number = (
                row["id"]
                if row
                else insert_attempt(
                    db, self.profile, instance, self.clock(), token=token, new_lesson=lesson
                )
            )
            return read_attempt(db, self.bank, number)

    def attempt(self, attempt_id: int) -> Attempt:
        with self.database.reading() as db:
            return read_attempt(db, self.bank, attempt_id)

    def take_hint(self, attempt: Attempt) -> Attempt:
        with self.database.transaction() as db:
            db.execute(
                "UPDATE attempts SET hints = max(hints, ?)"
                " WHERE id = ? AND NOT done AND round IS NULL",
                (attempt.hints_taken + bool(attempt.hints_left), attempt.id),
            )
            return read_attempt(db, self.bank, attempt.id)

    def break_into_steps(self, attempt: Attempt) -> Attempt:
        """Bring back the parts of an unguided problem, for a quarter of its marks."""
        with self.database.transaction() as db:
            stored = read_attempt(db, self.bank, attempt.id)
            if stored.can_break_into_steps:
                break_into_steps(db, self.bank, stored)
            return read_attempt(db, self.bank, attempt.id)

    def submit(self, attempt: Attempt, typed: Sequence[str]) -> Attempt:
        """Mark the try that follows those in `attempt`, unless it has been made already.

        An unreadable answer raises `UnreadableError`, and costs nothing. Blank answers give up.
        """
        typed, now = for_each_part(attempt.instance, typed), self.clock()
        for answer, text in zip(attempt.instance.answers, typed, strict=True):
            try:
                if text:
                    echo(text, attempt.instance, answer)
            except UnreadableError as error:
                raise UnreadableError(f"({answer.letter}) {error}") from None
        with self.database.transaction() as db:
            stored = read_attempt(db, self.bank, attempt.id)
            is_same = (len(stored.typed), stored.in_steps) == (len(attempt.typed), attempt.in_steps)
            if is_same and not stored.done and not stored.round:
                gives_up = not any(typed)
                is_right = False
                if not (gives_up and stored.typed):
                    parts = insert_try(db, stored, typed, now).parts
                    is_right = all(part.verdict in SETTLED for part in parts)
                is_last = bool(stored.placement) or len(stored.typed) + 1 == MAX_TRIES
                done = gives_up or is_right or is_last
                update = "UPDATE attempts SET done = ?, seconds = ? - started WHERE id = ?"
                db.execute(update, (done, now, attempt.id))
            return read_attempt(db, self.bank, attempt.id)

    def placement(self) -> Placement | None:
        """The latest placement round, finished or not."""
        with self.database.reading() as db:
            return read_placement(db, self.bank, self.profile)

    def placement_question(self, *, again: bool = False, azimuth: str = "north") -> Attempt | None:
        """The question to `submit` next, or None once the round is over.

        It starts the first round, or goes on with one that was broken off. With `again`, a round
        that is over is followed by a new one.
        """
        conventions_for(azimuth)
        with self.database.transaction() as db:
            latest = read_placement(db, self.bank, self.profile)
            if latest is None or (again and latest.done):
                start_placement(db, self.profile, azimuth, self.clock())
            return ask_next(db, self.bank, self.profile, self.rng, self.clock())

    def start_round(self, problem_set: ProblemSet, *, token: str | None = None) -> Round:
        # From the set's code, because an exam's own sheets have none to store.
        sheet, now = draw_sheet(read_code(problem_set.code), self.bank), self.clock()
        with self.database.transaction() as db:
            row = db.execute("SELECT id FROM rounds WHERE token = ?", (token,)).fetchone()
            number = (
                row["id"]
                if row
                else rounds.insert_round(db, self.profile, problem_set.heading, sheet, now, token)
            )
            return rounds.read_round(db, self.bank, number, now)

    def round(self, round_id: int) -> Round:
        with self.database.transaction() as db:
            return rounds.read_round(db, self.bank, round_id, self.clock())

    def open_round(self) -> int | None:
        """Return the id of a round that is still running."""
        with self.database.reading() as db:
            running = (
                "SELECT max(id) FROM rounds WHERE profile = ? AND ended IS NULL AND deadline > ?"
            )
            found: int | None = db.execute(running, (self.profile, self.clock())).fetchone()[0]
            return found

    def save_answers(self, round_id: int, place: int, typed: Sequence[str | None]) -> None:
        with self.database.transaction() as db:
            rounds.save_draft(db, self.bank, round_id, place, typed, self.clock())

    def turn_to(self, round_id: int, place: int) -> None:
        with self.database.transaction() as db:
            rounds.turn_to(db, round_id, place, self.clock())

    def end_round(self, round_id: int) -> Round:
        with self.database.transaction() as db:
            rounds.end_round(db, self.bank, round_id, self.clock())
        return self.round(round_id)

    def progress(self) -> Progress:
        return summary(self.profile, self.path(), self.clock())

    def progress_csv(self) -> bytes:
        return attempts_csv(self.profile, self.records())
