"""A timed mock round. Answers are saved as they are typed, and marked only at the end."""

import json
import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from ..errors import ProblemgenError
from ..problems.bank import Bank
from ..sets.sheets import Heading, Sheet
from .attempts import Attempt, for_each_part, insert_attempt, insert_try, read_attempt

MINUTES_PER_MARK = 2
"""For a plan that gives no time."""
_GRACE_SECONDS = 2


@dataclass(frozen=True)
class Round:
    id: int
    title: str
    instructions: str
    attempts: tuple[Attempt, ...]
    place: int
    """The problem that the student is on, from 1."""
    deadline: float
    ended: bool

    @property
    def marks(self) -> float:
        return sum(attempt.marks.marks for attempt in self.attempts if attempt.marks)

    @property
    def by_hand(self) -> float:
        return sum(attempt.marks.by_hand for attempt in self.attempts if attempt.marks)

    @property
    def out_of(self) -> int:
        return sum(attempt.instance.marks for attempt in self.attempts)


def insert_round(
    db: sqlite3.Connection,
    profile: str,
    heading: Heading,
    sheet: Sheet,
    now: float,
    token: str | None,
) -> int:
    deadline = now + 60 * (heading.minutes or MINUTES_PER_MARK * sheet.marks)
    round_id = db.execute(
        "INSERT INTO rounds (profile, token, title, instructions, started, deadline, since)"
        " VALUES (?, ?, ?, ?, ?, ?, ?)",
        (profile, token, heading.title, heading.instructions, now, deadline, now),
    ).lastrowid
    for instance in sheet.problems:
        insert_attempt(db, profile, instance, now, round_id=round_id)
    return round_id or 0


def _row(db: sqlite3.Connection, round_id: int) -> tuple[sqlite3.Row, list[int]]:
    row = db.execute("SELECT * FROM rounds WHERE id = ?", (min(round_id, 2**62),)).fetchone()
    if row is None:
        raise ProblemgenError("There is no such round. Start a new one.")
    ids = db.execute("SELECT id FROM attempts WHERE round = ? ORDER BY id", (round_id,))
    return row, [each["id"] for each in ids]


def read_round(db: sqlite3.Connection, bank: Bank, round_id: int, now: float) -> Round:
    """A round whose time has run out is ended first."""
    if now > _row(db, round_id)[0]["deadline"] + _GRACE_SECONDS:
        end_round(db, bank, round_id, now)
    row, ids = _row(db, round_id)
    attempts = tuple(read_attempt(db, bank, each) for each in ids)
    ended = row["ended"] is not None
    return Round(
        round_id, row["title"], row["instructions"], attempts, row["place"], row["deadline"], ended
    )


def save_draft(
    db: sqlite3.Connection, bank: Bank, round_id: int, place: int,
    typed: Sequence[str | None], now: float,
) -> None:  # fmt: skip
    """None keeps a part's answer as it is."""
    row, ids = _row(db, round_id)
    if row["ended"] is None and now <= row["deadline"] + _GRACE_SECONDS and 1 <= place <= len(ids):
        attempt = read_attempt(db, bank, ids[place - 1])
        pairs = zip_longest(typed[: len(attempt.draft)], attempt.draft)
        draft = for_each_part(attempt.instance, [old if new is None else new for new, old in pairs])
        db.execute("UPDATE attempts SET draft = ? WHERE id = ?", (json.dumps(draft), attempt.id))


def turn_to(db: sqlite3.Connection, round_id: int, place: int, now: float) -> None:
    """Charge the time since the last turn to the problem that was open."""
    row, ids = _row(db, round_id)
    if row["ended"] is None:
        now = min(now, row["deadline"])
        spent = (max(0.0, now - row["since"]), ids[row["place"] - 1])
        db.execute("UPDATE attempts SET seconds = seconds + ? WHERE id = ?", spent)
        place = max(1, min(place, len(ids)))
        db.execute("UPDATE rounds SET place = ?, since = ? WHERE id = ?", (place, now, round_id))


def end_round(db: sqlite3.Connection, bank: Bank, round_id: int, now: float) -> None:
    row, ids = _row(db, round_id)
    if row["ended"] is None:
        turn_to(db, round_id, 1, now)
        for attempt in (read_attempt(db, bank, each) for each in ids):
            # A problem that was never reached says nothing about the student.
            if attempt.seconds or any(attempt.draft):
                insert_try(db, attempt, attempt.draft, min(now, row["deadline"]))
        db.execute("UPDATE attempts SET done = 1 WHERE round = ?", (round_id,))
        db.execute("UPDATE rounds SET ended = ? WHERE id = ?", (now, round_id))
