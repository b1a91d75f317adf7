"""Check a restored class, in a database that holds nothing else, and work out its totals afresh.

A fault raises ValueError, or whatever reading the faulty value does.
"""

import json
import re
from sqlite3 import Connection

from ..errors import ProblemgenError
from ..files.names import folded
from ..marking.verdicts import Verdict
from ..sets.sheets import MAX_PROBLEMS, Sheet
from . import handing_out, papers, stored_sheets
from .adding_sets import problems_text
from .students import MAX_STUDENTS, checked_name

_TIMES = {
    "classes": "created", "students": "joined", "sets": "added", "papers": "updated",
    "answers": "at", "replaced_answers": "at", "imported_attempts": "at",
}  # fmt: skip
_YEAR_3000 = 32_503_680_000


def _require(holds: object) -> None:
    if not holds:
        raise ValueError("the backup contradicts itself")


def _texts(values: object) -> bool:
    """Whether it is a list of texts that can be saved, as half of a surrogate pair cannot."""
    return isinstance(values, list) and not re.search("[\ud800-\udfff]", "".join(values))


def vet(db: Connection) -> None:
    for table, column in _TIMES.items():
        query = f"SELECT 1 FROM {table} WHERE {column} NOT BETWEEN 0 AND {_YEAR_3000}"
        _require(not db.execute(query).fetchone())
    try:
        _vet_students(db)
        for (set_id,) in db.execute("SELECT id FROM sets").fetchall():
            _vet_set(db, set_id)
    except ProblemgenError as error:
        raise ValueError(error) from None
    _vet_papers(db)
    for answers, codes in db.execute("SELECT answers, codes FROM unmatched"):
        for text, key in ((answers, "[0-9]{1,3}[a-z]"), (codes, "[0-9]{1,3}")):
            found = json.loads(text)
            _require(_texts(list(found.values())))
            _require(all(re.fullmatch(key, each) for each in found))
    for (mistakes,) in db.execute("SELECT mistakes FROM imported_attempts"):
        _require(_texts(json.loads(mistakes)))


def _vet_students(db: Connection) -> None:
    rows = db.execute("SELECT name, folded FROM students").fetchall()
    _require(len(rows) <= MAX_STUDENTS)
    _require(all(name == checked_name(name) and key == folded(name) for name, key in rows))
    for (name,) in db.execute("SELECT name FROM former_names"):
        checked_name(name)


def _vet_set(db: Connection, set_id: int) -> None:
    heading = handing_out.without_sheets(db, set_id).heading
    sections = (title for _, title in heading.sections)
    _require(_texts([heading.club, heading.date, heading.instructions, *sections]))
    _require(heading.minutes is None or isinstance(heading.minutes, int))
    problems, marks = [], []
    for sheet_id in handing_out.sheet_ids(db, set_id):
        _vet_sheet(sheet := stored_sheets.load(db, sheet_id))
        parts = stored_sheets.parts_text(sheet)
        db.execute("UPDATE sheets SET parts = ? WHERE id = ?", (parts, sheet_id))
        problems.append(problems_text(sheet))
        marks.append(sheet.marks)
    query = "UPDATE sets SET problems = ?, out_of = ? WHERE id = ?"
    db.execute(query, (problems[0], max(marks), set_id))


def _vet_sheet(sheet: Sheet) -> None:
    _require(0 < len(sheet.problems) <= MAX_PROBLEMS)
    codes = [sheet.code or "", *(each.code or "" for each in sheet.problems)]
    _require(_texts([sheet.student, sheet.paper, *codes]))
    for instance in sheet.problems:
        _require([answer.name for answer in instance.answers] == list(instance.problem.ask))
        _require(0 <= instance.wording < len(instance.problem.statement))
        _require(isinstance(instance.scenery, dict))
        _require(all(isinstance(answer.tolerance, int | float) for answer in instance.answers))


def _vet_papers(db: Connection) -> None:
    query = "SELECT p.id, updated, p.set_id = s.set_id, parts FROM papers p JOIN sheets s"
    for paper_id, updated, is_its_own, parts in db.execute(
        f"{query} ON s.id = sheet_id"
    ).fetchall():
        _require(is_its_own)
        out_of = {(problem, letter): marks for problem, letter, _, marks in json.loads(parts)}
        for row in db.execute("SELECT * FROM answers WHERE paper_id = ?", (paper_id,)):
            most = out_of.get((row["problem"], row["letter"]), 0)
            _require(0 <= row["automatic"] <= most and 0 <= (row["override"] or 0) <= most)
            _require(
                Verdict(row["verdict"])
                and (row["ticks"] is None or _texts(json.loads(row["ticks"])))
            )
        papers.add_up(db, paper_id)
        db.execute("UPDATE papers SET updated = ? WHERE id = ?", (updated, paper_id))
