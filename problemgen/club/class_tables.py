"""Copy a class's rows out of a database and into one, by what the tables declare."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from graphlib import TopologicalSorter
from sqlite3 import Connection

_PRIVATE = "not in backups"
_TYPES: dict[str, tuple[type, ...]] = {"INTEGER": (int,), "REAL": (int, float), "TEXT": (str,)}

Rows = Iterator[tuple[str, Sequence[str], Sequence[object]]]
"""Each row's table, columns and values. A row comes after those that it refers to."""


@dataclass(frozen=True)
class Table:
    types: dict[str, str]
    key: str | None
    """The column that SQLite numbers."""
    references: dict[str, str | None]
    """The table whose key each column holds. None for a table that is not the class's."""
    condition: str
    """It picks the rows of the class :id."""


def class_tables(db: Connection) -> dict[str, Table]:
    """The tables whose rows are deleted with a class, each after those that it refers to."""
    query = "SELECT name FROM sqlite_master WHERE type = 'table' AND instr(sql, ?) = 0"
    names = [row[0] for row in db.execute(query, (_PRIVATE,))]
    links = {
        n: db.execute("SELECT * FROM pragma_foreign_key_list(?)", (n,)).fetchall() for n in names
    }
    parents = {name: {link["table"] for link in links[name]} - {name} for name in names}
    tables: dict[str, Table] = {}
    keys: dict[str, list[str]] = {}
    for name in TopologicalSorter(parents).static_order():
        owners = [
            k for k in links.get(name, ()) if k["table"] in tables and k["on_delete"] == "CASCADE"
        ]
        if not owners and name != "classes":
            continue
        columns = db.execute("SELECT * FROM pragma_table_info(?) ORDER BY pk", (name,)).fetchall()
        types = {c["name"]: c["type"].upper() for c in sorted(columns, key=lambda c: c["cid"])}
        keys[name] = [column["name"] for column in columns if column["pk"]]
        references: dict[str, str | None] = {}
        conditions = {"id": "id = :id"} if name == "classes" else {}
        for link in links[name]:
            if (parent := tables.get(link["table"])) is None:
                references[link["from"]] = None
                continue
            target = link["to"] or keys[link["table"]][link["seq"]]
            if root := link["table"] if target == parent.key else parent.references.get(target):
                references[link["from"]] = root
            if link in owners and (root or len(keys[link["table"]]) == 1):
                chosen = f'SELECT "{target}" FROM "{link["table"]}" WHERE {parent.condition}'
                conditions[link["from"]] = f'"{link["from"]}" IN ({chosen})'
        own = [key for key in keys[name] if key not in references and types[key] == "INTEGER"]
        key = own[0] if own and len(keys[name]) == 1 else None
        # A reference that may be null does not reach every row.
        firm = [conditions[c["name"]] for c in columns if c["notnull"] and c["name"] in conditions]
        tables[name] = Table(types, key, references, " OR ".join(firm[:1] or conditions.values()))
    return tables


def rows_of(db: Connection, class_id: int) -> Rows:
    for name, table in class_tables(db).items():
        columns = list(table.types)
        order = f' ORDER BY "{table.key}"' if table.key else ""
        for row in db.execute(
            f'SELECT * FROM "{name}" WHERE {table.condition}{order}', {"id": class_id}
        ):
            yield name, columns, tuple(row)


def _fits(value: object, declared: str) -> bool:
    if isinstance(value, int | float) and not (abs(value) < 2**63 and math.isfinite(value)):
        return False
    return value is None or type(value) in _TYPES.get(declared, (int, float, str, bytes))


def insert(db: Connection, rows: Iterable[tuple[str, Sequence[str], Sequence[object]]]) -> int:
    """Insert one class under new ids, and return its own.

    No name or id is taken on trust: a row can refer only to one that came before it.
    """
    tables = class_tables(db)
    ids: dict[str, dict[object, int]] = {name: {} for name in tables}
    for name, columns, values in rows:
        table, row = tables[name], dict(zip(columns, values, strict=True))
        if not all(_fits(value, table.types[column]) for column, value in row.items()):
            raise ValueError(f"a value in {name} is of the wrong type")
        for column, parent in table.references.items():
            is_kept = parent is not None and row.get(column) is not None
            row[column] = ids[parent or ""][row[column]] if is_kept else None
        old_id = row.pop(table.key) if table.key else None
        if not row:
            raise ValueError(f"a row of {name} is empty")
        names, marks = ", ".join(f'"{column}"' for column in row), ", ".join("?" * len(row))
        new = db.execute(f'INSERT INTO "{name}" ({names}) VALUES ({marks})', tuple(row.values()))
        if table.key:
            ids[name][old_id] = new.lastrowid or 0
    (class_id,) = ids["classes"].values()
    return class_id
