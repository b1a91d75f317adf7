"""What a class's students have done on their own: imported, or through their private links."""

import json
from collections.abc import Iterator
from sqlite3 import Connection

_OF_CLASS = "student_id IN (SELECT id FROM students WHERE class_id = ?)"


def drills_of(db: Connection, class_id: int) -> Iterator[tuple[int, float, str, float, list[str]]]:
    """Yield each attempt's student, time, topic, score and mistakes."""
    imported = db.execute(
        "SELECT student_id, at, topic, score, mistakes, code FROM imported_attempts"
        f" WHERE {_OF_CLASS}",
        (class_id,),
    ).fetchall()
    for who, at, topic, score, mistakes, _ in imported:
        yield who, at, topic, score, json.loads(mistakes)
    # A student may also have sent the file of these very drills.
    counted = {(row["student_id"], row["code"]) for row in imported}
    query = f"SELECT student_id, profile FROM links WHERE {_OF_CLASS}"
    drilled = "profile IN (SELECT profile FROM attempts)"
    for who, profile in db.execute(f"{query} AND {drilled}", (class_id,)).fetchall():
        from ..practice.attempts import read_records

        for record in read_records(db, profile):
            if (who, record.code.replace("-", "")) not in counted:
                yield who, record.at, record.topic, record.score, list(record.mistakes.values())
