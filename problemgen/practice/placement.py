"""A placement round and its rows. Each question is an attempt with one try."""

import json
import random
import sqlite3
from dataclasses import dataclass

from ..course import Heading, outline
from ..problems.bank import Bank
from ..sets.codes import SEED_COUNT, conventions_for
from ..sets.sheets import draw_coded
from .attempts import Attempt, insert_attempt, read_attempt
from .probing import Reply, known, next_probe, vouched_for
from .scheduling import GOOD_SCORE


@dataclass(frozen=True)
class Placement:
    id: int
    azimuth: str
    replies: tuple[Reply, ...]
    waiting: int | None
    """The id of the attempt that has been set and not answered."""
    done: bool

    @property
    def known(self) -> list[Heading]:
        shown = known(self.replies)
        return [heading for heading in outline().values() if heading.id in shown]


def start_placement(db: sqlite3.Connection, profile: str, azimuth: str, now: float) -> None:
    insert = "INSERT INTO placements (profile, azimuth, started) VALUES (?, ?, ?)"
    db.execute(insert, (profile, azimuth, now))


def _replies(db: sqlite3.Connection, profile: str, placement: int | None = None) -> list[Reply]:
    """Of one round, or of them all."""
    rows = db.execute(
        "SELECT problem, marks, out_of, typed, at FROM attempts JOIN tries ON attempt = id"
        " WHERE profile = ? AND placement = coalesce(?, placement) ORDER BY id",
        (profile, placement),
    )
    lessons = {problem: each for each in outline().values() for problem in each.problems}
    return [
        Reply(lessons[problem], marks / out_of >= GOOD_SCORE, not any(json.loads(typed)), at)
        for problem, marks, out_of, typed, at in rows
        if problem in lessons
    ]


def read_placed(db: sqlite3.Connection, profile: str) -> dict[str, float]:
    """When each lesson was first shown to be known. No later round takes that back."""
    right = [reply for reply in _replies(db, profile) if reply.is_right]
    return {lesson: reply.at for reply in reversed(right) for lesson in vouched_for(reply.lesson)}


def read_placement(db: sqlite3.Connection, bank: Bank, profile: str) -> Placement | None:
    latest = "SELECT id, azimuth FROM placements WHERE profile = ? ORDER BY id DESC"
    if not (row := db.execute(latest, (profile,)).fetchone()):
        return None
    unanswered = "SELECT max(id) FROM attempts WHERE profile = ? AND placement = ? AND NOT done"
    (waiting,) = db.execute(unanswered, (profile, row["id"])).fetchone()
    replies = tuple(_replies(db, profile, row["id"]))
    done = not waiting and next_probe(replies, bank.entries) is None
    return Placement(row["id"], row["azimuth"], replies, waiting, done)


def ask_next(
    db: sqlite3.Connection, bank: Bank, profile: str, rng: random.Random, now: float
) -> Attempt | None:
    placement = read_placement(db, bank, profile)
    if placement and placement.waiting:
        return read_attempt(db, bank, placement.waiting)
    if not (placement and (probe := next_probe(placement.replies, bank.entries))):
        return None
    seed, conventions = rng.randrange(SEED_COUNT), conventions_for(placement.azimuth)
    instance = draw_coded(probe.load(), seed, conventions, unguided=False)
    return read_attempt(
        db, bank, insert_attempt(db, profile, instance, now, placement=placement.id)
    )
