"""Give a student a sheet of a set that is already saved, and rebuild the set for printing."""

import json
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from sqlite3 import Connection

from ..files.names import folded
from ..problems.bank import open_bank
from ..sets.building import with_sheets
from ..sets.set_file import read_heading
from ..sets.sheets import ProblemSet, Sheet
from . import papers, stored_sheets, students
from .records import NotFoundError, Student


def without_sheets(db: Connection, set_id: int) -> ProblemSet:
    row = db.execute("SELECT * FROM sets WHERE id = ?", (set_id,)).fetchone()
    heading = replace(read_heading(json.loads(row["heading"])), title=row["title"])
    return ProblemSet(heading, (), row["code"], row["secret"])


def sheet_ids(db: Connection, set_id: int) -> dict[int, str]:
    """Each sheet's label, by its id."""
    query = "SELECT id, label FROM sheets WHERE set_id = ? ORDER BY id"
    return dict(map(tuple, db.execute(query, (set_id,))))


def sheet_of(db: Connection, set_id: int, student: Student) -> Sheet:
    sheet = stored_sheets.load(db, papers.needed_sheet_id(db, set_id, student))
    return replace(sheet, student=student.name) if sheet.named else sheet


def sheets_for_reading(db: Connection, set_id: int, class_id: int) -> list[Sheet]:
    """They show the reader of a file what its parts are, and which names to look for."""
    sheets = [stored_sheets.load(db, number) for number in sheet_ids(db, set_id)]
    if not sheets[0].named:
        return sheets
    labels = {folded(sheet.student) for sheet in sheets}
    others = (s for s in students.everyone(db, class_id) if folded(s.name) not in labels)
    return sheets + [
        sheet_of(db, set_id, s) for s in others if papers.sheet_id_of(db, set_id, s.id)
    ]


def variant_id(db: Connection, set_id: int, variant: int | str | None) -> int:
    """The one that is named, or else the one that the fewest students have."""
    if variant is None:
        query = (
            "SELECT id FROM sheets s WHERE set_id = ?"
            " ORDER BY (SELECT count(*) FROM papers WHERE sheet_id = s.id), id"
        )
        return int(db.execute(query, (set_id,)).fetchone()[0])
    labels, wanted = sheet_ids(db, set_id), (folded(str(variant)), folded(f"Variant {variant}"))
    for number, label in labels.items():
        if folded(label) in wanted:
            return number
    raise NotFoundError(f"This set has no variant “{variant}”. It has 1 to {len(labels)}.")


def drawn_for(bare: ProblemSet, student: Student, banks: Sequence[Path]) -> Sheet:
    """The sheet that they would have had if they had been on the list."""
    return with_sheets(bare, open_bank(list(banks)), [student.name], None, None).sheets[0]
