"""One problem as a student works on it, and its rows in the database."""

import json
import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..course import Heading, outline
from ..errors import ProblemgenError
from ..marking.verdicts import Marks, mark_problems
from ..problems.bank import Bank
from ..problems.instance import Instance
from ..quantities.reading import MAX_LENGTH
from ..render.hints import hints
from ..render.typeset import Typeset
from ..sets.building import draw_sheet
from ..sets.codes import read_code
from ..sets.sheets import with_guidance
from .scheduling import Record

MAX_TRIES = 2
SHARE_IN_STEPS = 0.75
"""What is left of the marks once an unguided problem has been broken into steps."""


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
    in_steps: bool = False
    placement: int | None = None
    """The placement round of which it is a question, with one try and no hints."""
    new_lesson: Heading | None = None
    """The lesson to read first, if this is the student's first problem of it."""

    @property
    def share(self) -> float:
        return SHARE_IN_STEPS if self.in_steps else 1.0

    @property
    def earned(self) -> float:
        """The latest try's marks, less the price of the steps."""
        return self.share * self.marks.marks if self.marks else 0.0

    @property
    def can_break_into_steps(self) -> bool:
        return self.instance.problem.unguided and not self.done and not self.round

    @cached_property
    def marks(self) -> Marks | None:
        """Of the latest try. Until the attempt is done, show each part's `nudge` and no more."""
        return mark_problems([self.instance], self.typed[-1]) if self.typed else None

    @property
    def hints(self) -> list[Typeset]:
        return hints(self.instance)[: self.hints_taken]

    @property
    def hints_left(self) -> int:
        return 0 if self.placement else len(hints(self.instance)) - self.hints_taken


def insert_attempt(
    db: sqlite3.Connection, profile: str, instance: Instance, now: float,
    *, token: str | None = None, round_id: int | None = None,
    placement: int | None = None, new_lesson: Heading | None = None,
) -> int:  # fmt: skip
    problem = instance.problem
    row = (profile, token, round_id, instance.code, problem.id, problem.topic, problem.level)
    inserted = db.execute(
        "INSERT INTO attempts (profile, token, round, code, problem, topic, level, out_of, started,"
        " placement, new_lesson) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        (*row, instance.marks, now, placement, new_lesson and new_lesson.id),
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
        replace(instance, titled=bool(row["done"] or not row["round"])),
        typed,
        row["hints"],
        bool(row["done"]),
        row["seconds"],
        draft,
        row["round"],
        bool(row["in_steps"]),
        row["placement"],
        outline().get(row["new_lesson"]),
    )


def break_into_steps(db: sqlite3.Connection, bank: Bank, attempt: Attempt) -> None:
    """Ask every part of the same draw. What was typed for a goal moves to its part."""
    code = with_guidance(read_code(attempt.instance.code or ""), bank, unguided=False)
    (guided,) = draw_sheet(code, bank).problems
    for number, texts in enumerate(attempt.typed, 1):
        by_name = dict(zip(attempt.instance.problem.ask, texts, strict=True))
        typed = json.dumps([by_name.get(name, "") for name in guided.problem.ask])
        update = "UPDATE tries SET typed = ? WHERE attempt = ? AND number = ?"
        db.execute(update, (typed, attempt.id, number))
    update = "UPDATE attempts SET code = ?, in_steps = 1, hints = min(hints, ?) WHERE id = ?"
    db.execute(update, (guided.code, len(hints(guided)), attempt.id))


def for_each_part(instance: Instance, typed: Sequence[str]) -> list[str]:
    """One text for each part, cut where it is too long to be read anyway."""
    texts = [*typed, *[""] * len(instance.answers)]
    return [text.strip()[: MAX_LENGTH + 1] for text in texts[: len(instance.answers)]]


def insert_try(db: sqlite3.Connection, attempt: Attempt, typed: list[str], now: float) -> Marks:
    marks = mark_problems([attempt.instance], typed)
    mistakes = {part.mistake: part.mistake_title for part in marks.parts if part.mistake}
    db.execute(
        "INSERT INTO tries VALUES (?, ?, ?, ?, ?, ?, ?)",
        (
            attempt.id,
            len(attempt.typed) + 1,
            now,
            attempt.share * marks.marks,
            json.dumps(typed),
            json.dumps(mistakes),
            marks.by_hand,
        ),
    )
    return marks


def read_records(db: sqlite3.Connection, profile: str) -> list[Record]:
    """Return each attempt that has a try, even if it was broken off before the second.

    A placement question is none: a miss there only says that a lesson is still to come.
    """
    tries: dict[int, list[sqlite3.Row]] = {}
    for row in db.execute(
        "SELECT attempts.*, at, marks, mistakes, by_hand, coalesce(title, '') AS title"
        " FROM tries JOIN attempts ON attempt = attempts.id LEFT JOIN rounds ON round = rounds.id"
        " WHERE attempts.profile = ? AND placement IS NULL ORDER BY at, attempt, number",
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
            by_hand=max(row["by_hand"] for row in (first, *later)),
        )
        for first, *later in tries.values()
    ]
