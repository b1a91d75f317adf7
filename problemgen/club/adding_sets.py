"""Put a set into a class, once, and say whose each sheet is."""

import json
import time
from collections.abc import Sequence
from dataclasses import asdict
from sqlite3 import Connection

from ..errors import ProblemgenError, warn
from ..files.names import folded
from ..files.replacing import listed
from ..files.text import printable
from ..sets.sheets import ProblemSet, Sheet
from . import papers, stored_sheets, students


def _kind(sheets: Sequence[Sheet]) -> str:
    return "own" if sheets[0].named else "variants" if sheets[0].student else "shared"


def problems_text(sheet: Sheet) -> str:
    problems = (instance.problem for instance in sheet.problems)
    return json.dumps([[each.id, each.title, each.topic, each.level] for each in problems])


def _labels(db: Connection, set_id: int) -> dict[str, int]:
    rows = db.execute("SELECT label, id FROM sheets WHERE set_id = ? ORDER BY id DESC", (set_id,))
    return {folded(label): number for label, number in rows}


def _earlier(db: Connection, class_id: int, new: ProblemSet, is_retake: bool) -> int | None:
    """The same problems with the same numbers. Of several, the one with this title."""
    query = "SELECT * FROM sets WHERE class_id = ? AND code = ? AND secret = ? AND kind = ?"
    rows = db.execute(
        f"{query} ORDER BY id DESC", (class_id, new.code, new.secret, _kind(new.sheets))
    )
    same, titled = [], []
    for row in rows.fetchall():
        labels = _labels(db, row["id"])
        both = [(labels[key], s) for s in new.sheets if (key := folded(s.student)) in labels]
        if (both or new.code) and all(stored_sheets.has_same_numbers(db, *each) for each in both):
            same.append(int(row["id"]))
            if new.title in (row["title"], json.loads(row["heading"])["title"]):
                titled.append(same[-1])
    return next(iter(titled if titled or is_retake else same), None)


def add(db: Connection, class_id: int, new: ProblemSet, *, is_retake: bool) -> int:
    if not new.sheets:
        raise ProblemgenError("This set has no sheets. Make them with for_class.")
    set_id = _earlier(db, class_id, new, is_retake) or _insert(db, class_id, new)
    labels = _labels(db, set_id)
    sheets = [sheet for sheet in new.sheets if folded(sheet.student) not in labels]
    if _kind(new.sheets) == "own":
        _hand_out(db, class_id, set_id, new, sheets)
    else:
        stored_sheets.store(db, set_id, sheets)
    return set_id


def _insert(db: Connection, class_id: int, new: ProblemSet) -> int:
    row = (
        class_id, printable(new.title), _kind(new.sheets), new.code, new.secret,
        json.dumps(asdict(new.heading)), problems_text(new.sheets[0]),
        max(sheet.marks for sheet in new.sheets), time.time(),
    )  # fmt: skip
    columns = "class_id, title, kind, code, secret, heading, problems, out_of, added"
    return db.execute(f"INSERT INTO sets ({columns}) VALUES (?{', ?' * 8})", row).lastrowid or 0


def _hand_out(
    db: Connection, class_id: int, set_id: int, new: ProblemSet, sheets: Sequence[Sheet]
) -> None:
    """A student who already has a sheet keeps it. A second one is kept for its code."""
    if not sheets:
        return
    owners = students.Names(db, class_id).paired([sheet.student for sheet in new.sheets])
    if strangers := [sheet.student for sheet in sheets if sheet.student not in owners]:
        owners |= zip(strangers, students.add(db, class_id, strangers), strict=True)
        warn(f"The set has a sheet for {listed(strangers)}, now added to the class.")
    held = {s.student: papers.sheet_id_of(db, set_id, owners[s.student].id) for s in sheets}
    fresh = [
        sheet
        for sheet in sheets
        if not ((own := held[sheet.student]) and stored_sheets.has_same_numbers(db, own, sheet))
    ]
    for sheet, sheet_id in zip(fresh, stored_sheets.store(db, set_id, fresh), strict=True):
        owner = owners[sheet.student]
        if held[sheet.student]:
            warn(f"{owner.name} keeps their earlier sheet, unless they answer with this code.")
        elif folded(owner.name) != folded(sheet.student):
            warn(f"The sheet of “{sheet.student}” is taken to be that of {owner.name}.")
        papers.open_paper(db, set_id, owner.id, sheet_id)
