"""Read a student's answers to a set, and keep their totals. No sheet is loaded for this."""

import json
import time
from collections.abc import Iterable
from sqlite3 import Connection, Row
from typing import Any

from .records import NotFoundError, Paper, Part, Replaced, Student

_STORED = (
    "typed", "source", "verdict", "automatic", "feedback", "nudge", "mistake", "mistake_title",
    "override", "comment",
)  # fmt: skip


def _row(db: Connection, set_id: int, student_id: int) -> Row | None:
    query = "SELECT * FROM papers WHERE set_id = ? AND student_id = ?"
    row: Row | None = db.execute(query, (set_id, student_id)).fetchone()
    return row


def sheet_id_of(db: Connection, set_id: int, student_id: int) -> int | None:
    """Everyone has a shared sheet, even before they have a paper."""
    if row := _row(db, set_id, student_id):
        return int(row["sheet_id"])
    query = "SELECT sheets.id FROM sets JOIN sheets ON set_id = sets.id WHERE sets.id = ?"
    shared = db.execute(f"{query} AND kind = 'shared'", (set_id,)).fetchone()
    return int(shared[0]) if shared else None


def needed_sheet_id(db: Connection, set_id: int, student: Student) -> int:
    if (sheet_id := sheet_id_of(db, set_id, student.id)) is None:
        raise NotFoundError(f"{student.name} has no sheet of this set. Give them one first.")
    return sheet_id


def open_paper(db: Connection, set_id: int, student_id: int, sheet_id: int) -> int:
    """Return the id of the student's paper, which is made with this sheet if they have none."""
    if row := _row(db, set_id, student_id):
        return int(row["id"])
    query = "INSERT INTO papers (set_id, student_id, sheet_id) VALUES (?, ?, ?)"
    return db.execute(query, (set_id, student_id, sheet_id)).lastrowid or 0


def _parts(layout: str, answers: Iterable[Row]) -> tuple[Part, ...]:
    saved: dict[tuple[int, str], dict[str, Any]] = {
        (row["problem"], row["letter"]): {name: row[name] for name in _STORED}
        | {"ticks": row["ticks"] and tuple(json.loads(row["ticks"]))}
        for row in answers
    }
    return tuple(Part(*each, **saved.get((each[0], each[1]), {})) for each in json.loads(layout))


def _answers(db: Connection, paper_id: int) -> Iterable[Row]:
    return db.execute("SELECT * FROM answers WHERE paper_id = ?", (paper_id,))


def read(db: Connection, set_id: int, student: Student) -> Paper:
    if (sheet_id := sheet_id_of(db, set_id, student.id)) is None:
        return Paper(student, None)
    query = "SELECT label, parts FROM sheets WHERE id = ?"
    label, layout = db.execute(query, (sheet_id,)).fetchone()
    if (row := _row(db, set_id, student.id)) is None:
        return Paper(student, label, _parts(layout, ()))
    parts = _parts(layout, _answers(db, row["id"]))
    return Paper(student, label, parts, row["comment"], row["updated"])


def blank(db: Connection, sheet_id: int) -> Paper:
    query = "SELECT label, parts FROM sheets WHERE id = ?"
    label, layout = db.execute(query, (sheet_id,)).fetchone()
    return Paper(Student(0, label), label, _parts(layout, ()))


def add_up(db: Connection, paper_id: int, at: float | None = None) -> None:
    """Keep the totals beside the paper, so that a gradebook need not read every answer."""
    query = "SELECT parts FROM papers JOIN sheets ON sheets.id = sheet_id WHERE papers.id = ?"
    parts = _parts(db.execute(query, (paper_id,)).fetchone()[0], _answers(db, paper_id))
    problems: dict[int, list[Part]] = {}
    for part in parts:
        problems.setdefault(part.problem, []).append(part)
    shares = [sum(p.marks for p in ps) / sum(p.out_of for p in ps) for ps in problems.values()]
    paper = Paper(Student(0, ""), "", parts)
    # A slip that spoils several parts of a problem was made once, and full marks excuse it.
    made = {(p.problem, p.mistake_title) for p in parts if p.mistake and p.marks < p.out_of}
    mistakes = [title for _, title in sorted(made) if title]
    db.execute(
        "UPDATE papers SET marks = ?, out_of = ?, by_hand = ?, changed = ?, by_problem = ?,"
        " mistakes = ?, updated = ? WHERE id = ?",
        (
            paper.marks, paper.out_of, sum(part.marks for part in parts if part.by_hand),
            sum(part.changed for part in parts), json.dumps([round(s, 6) for s in shares]),
            json.dumps(mistakes), at or time.time(), paper_id,
        ),
    )  # fmt: skip


def replaced(db: Connection, set_id: int, student: Student) -> list[Replaced]:
    rows = db.execute(
        "SELECT problem || letter, r.typed, r.source, r.at FROM replaced_answers r"
        " JOIN answers a ON a.id = answer_id JOIN papers p ON p.id = paper_id"
        " WHERE set_id = ? AND student_id = ? ORDER BY r.id",
        (set_id, student.id),
    )
    return [Replaced(*row) for row in rows]
