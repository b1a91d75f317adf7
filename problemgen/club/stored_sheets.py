"""A set's sheets, each in a row of its own so that one loads without the others."""

import json
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from sqlite3 import Connection

from ..problems.schema import Problem
from ..sets.set_file import definition_json, exact_json, read_definition, read_sheet
from ..sets.sheets import Sheet


def parts_text(sheet: Sheet) -> str:
    """What a grid needs of a sheet: each part's problem, letter, name and marks."""
    places = enumerate(sheet.problems, 1)
    return json.dumps([[n, a.letter, a.name, a.marks] for n, i in places for a in i.answers])


def _definitions(db: Connection, set_id: int) -> tuple[str, ...]:
    rows = db.execute("SELECT body FROM definitions WHERE set_id = ? ORDER BY place", (set_id,))
    return tuple(row[0] for row in rows)


def store(db: Connection, set_id: int, sheets: Sequence[Sheet]) -> list[int]:
    """Return the ids of the sheets' new rows."""
    texts, places = list(_definitions(db, set_id)), {}
    for key, problem in {id(i.problem): i.problem for s in sheets for i in s.problems}.items():
        if (text := json.dumps(definition_json(problem))) not in texts:
            db.execute("INSERT INTO definitions VALUES (?, ?, ?)", (set_id, len(texts), text))
            texts.append(text)
        places[key] = texts.index(text)

    def stored(sheet: Sheet) -> int:
        problems = [
            {"code": i.code, "exact": exact_json(i, places[id(i.problem)])} for i in sheet.problems
        ]
        body = {"student": sheet.student, "named": sheet.named, "code": sheet.code}
        text = json.dumps(body | {"paper": sheet.paper, "problems": problems})
        query = "INSERT INTO sheets (set_id, label, parts, body) VALUES (?, ?, ?, ?)"
        return db.execute(query, (set_id, sheet.student, parts_text(sheet), text)).lastrowid or 0

    return list(map(stored, sheets))


def load(db: Connection, sheet_id: int) -> Sheet:
    row = db.execute("SELECT set_id, body FROM sheets WHERE id = ?", (sheet_id,)).fetchone()
    return _sheet(row["body"], _definitions(db, row["set_id"]))


# Keyed by the texts themselves, these caches are never out of date. A sheet that is kept also
# keeps the mistakes that marking has worked out for it.
@lru_cache(maxsize=256)
def _sheet(body: str, definitions: tuple[str, ...]) -> Sheet:
    return read_sheet(json.loads(body, parse_int=float), lambda place: _problem(definitions[place]))


@lru_cache(maxsize=512)
def _problem(definition: str) -> Problem:
    return read_definition(json.loads(definition, parse_int=float), Path("The saved set"))


def has_same_numbers(db: Connection, sheet_id: int, sheet: Sheet) -> bool:
    body = db.execute("SELECT body FROM sheets WHERE id = ?", (sheet_id,)).fetchone()[0]
    stored = [each["exact"]["givens"] for each in json.loads(body)["problems"]]
    return bool(stored == json.loads(json.dumps([dict(i.givens) for i in sheet.problems])))
