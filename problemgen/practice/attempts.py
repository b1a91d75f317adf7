"""One problem as a student works on it, and its rows in the database."""

import json
import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ..errors import ProblemgenError
from ..marking.verdicts import Marks, mark_problems
from ..problems.bank import Bank
from ..problems.instance import Instance
from ..quantities.reading import MAX_LENGTH
from ..render.question import hints
from ..render.typeset import Typeset
from ..sets.building import draw_sheet
from ..sets.codes import read_code
from .scheduling import Record

MAX_TRIES = 2


@dataclass(frozen=True)
class Attempt:
    id: int
    instance: Instance
    typed: tuple[list[str], ...]
    """The answers of each try so far."""
    hints_taken: int
    done: bool
    seconds: float
    draft: list[str]
    """In a round, the answers that have not been handed in yet."""
    round: int | None

    @cached_property
    def marks(self) -> Marks | None:
        """Of the latest try. Until the attempt is done, show each part's `nudge` and no more."""
        return mark_problems([self.instance], self.typed[-1]) if self.typed else None

    @property
    def hints(self) -> list[Typeset]:
        return hints(self.instance)[: self.hints_taken]

    @property
    def hints_left(self) -> int:
        return len(hints(self.instance)) - self.hints_taken


def insert_attempt(
    db: sqlite3.Connection, profile: str, instance: Instance, now: float,
    *, token: str | None = None, round_id: int | None = None,
) -> int:  # fmt: skip
    problem = instance.problem
    row = (profile, token, round_id, instance.code, problem.id, problem.topic, problem.level)
    inserted = db.execute(
        "INSERT INTO attempts (profile, token, round, code, problem, topic, level, out_of, started)"
        " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        (*row, instance.marks, now),
    )
    return inserted.lastrowid or 0


def read_attempt(db: sqlite3.Connection, bank: Bank, attempt_id: int) -> Attempt:
    row = db.execute("SELECT * FROM attempts WHERE id = ?", (min(attempt_id, 2**62),)).fetchone()
    if row is None:
        raise ProblemgenError("There is no such attempt. Start a new one.")
    (instance,) = draw_sheet(read_code(row["code"]), bank).problems
    tries = db.execute("SELECT typed FROM tries WHERE attempt = ? ORDER BY number", (attempt_id,))
    typed = tuple(json.loads(each["typed"]) for each in tries)
    draft = for_each_part(instance, json.loads(row["draft"]))
    return Attempt(
        attempt_id,
        instance,
        typed,
        row["hints"],
        bool(row["done"]),
        row["seconds"],
        draft,
        row["round"],
    )


def for_each_part(instance: Instance, typed: Sequence[str]) -> list[str]:
    """One text for each part, cut where it is too long to be read anyway."""
    texts = [*typed, *[""] * len(instance.answers)]
    return [text.strip()[: MAX_LENGTH + 1] for text in texts[: len(instance.answers)]]


def insert_try(db: sqlite3.Connection, attempt: Attempt, typed: list[str], now: float) -> Marks:
    marks = mark_problems([attempt.instance], typed)
    mistakes = {part.mistake: part.mistake_title for part in marks.parts if part.mistake}
    db.execute(
        "INSERT INTO tries VALUES (?, ?, ?, ?, ?, ?)",
        (
            attempt.id,
            len(attempt.typed) + 1,
            now,
            marks.marks,
            json.dumps(typed),
            json.dumps(mistakes),
        ),
    )
    return marks


def read_records(db: sqlite3.Connection, profile: str) -> list[Record]:
    """Return each attempt that has a try, even if it was broken off before the second."""
    tries: dict[int, list[sqlite3.Row]] = {}
    for row in db.execute(
        "SELECT attempts.*, at, marks, mistakes, coalesce(title, '') AS title FROM tries"
        " JOIN attempts ON attempt = attempts.id LEFT JOIN rounds ON round = rounds.id"
        " WHERE attempts.profile = ? ORDER BY at, attempt, number",
        (profile,),
    ):
        tries.setdefault(row["id"], []).append(row)
    return [
        Record(
            **{key: first[key] for key in ("problem", "topic", "level", "code", "at", "seconds")},
            marks=tuple(row["marks"] for row in (first, *later)),
            out_of=first["out_of"],
            hints=first["hints"],
            mistakes={
                k: v for row in (first, *later) for k, v in json.loads(row["mistakes"]).items()
            },
            round=first["title"],
        )
        for first, *later in tries.values()
    ]
