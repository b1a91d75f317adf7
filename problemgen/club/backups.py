"""A class as one file: gzipped lines of JSON. docs/classes.md describes it."""

import gzip
import io
import json
import sqlite3
import tempfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..errors import ProblemgenError
from ..files.names import folded
from ..files.text import read_bytes
from ..practice.database import Database
from .class_tables import Rows, insert, rows_of
from .students import checked_name

FORMAT = 1
SUFFIX = ".pgclass"
MAX_BYTES = 200_000_000
MAX_UNPACKED_BYTES = 1_000_000_000
MAX_ROWS = 3_000_000

_KIND = "problemgen class"
_LONGEST_LINE = 4_000_000
_FAULTS = (
    ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError, EOFError,
    zlib.error, gzip.BadGzipFile, sqlite3.IntegrityError,
)  # fmt: skip


def written(db: sqlite3.Connection, class_id: int) -> bytes:
    def lines() -> Iterator[object]:
        yield {"kind": _KIND, "format": FORMAT}
        last, count = "", 0
        for table, columns, values in rows_of(db, class_id):
            if table != last:
                yield {"table": table, "columns": columns}
            yield [{"hex": each.hex()} if isinstance(each, bytes) else each for each in values]
            last, count = table, count + 1
        yield {"rows": count}

    file = io.BytesIO()
    with gzip.open(file, "wt", compresslevel=6, encoding="ascii", newline="\n") as packed:
        packed.writelines(json.dumps(line) + "\n" for line in lines())
    return file.getvalue()


def _lines(data: bytes) -> Iterator[Any]:
    """Some browsers unpack what they download."""
    stream = gzip.open(io.BytesIO(data)) if data.startswith(b"\x1f\x8b") else io.BytesIO(data)  # noqa: SIM115
    for _ in range(MAX_ROWS):
        if not (line := stream.readline(_LONGEST_LINE)):
            return
        if stream.tell() > MAX_UNPACKED_BYTES:
            break
        yield json.loads(line)
    raise ValueError("it is too large")


def _rows(data: bytes, path: Path) -> Rows:
    lines, count = _lines(data), 0
    table: dict[str, Any] = {}
    first: Any = next(lines, {})
    if first["kind"] != _KIND:
        raise ValueError("it is of another kind")
    if first["format"] > FORMAT:
        raise ProblemgenError(f"{path} comes from a newer problemgen. Upgrade to open it.")
    for line in lines:
        if isinstance(line, dict):
            table = line
            continue
        values = [bytes.fromhex(each["hex"]) if isinstance(each, dict) else each for each in line]
        yield table["table"], table["columns"], values
        count += 1
    if table != {"rows": count}:
        raise ValueError("it is cut short")


def restore(database: Database, path: Path, name: str | None, *, force: bool) -> int:
    """The file is unpacked and checked in a database of its own, before the real one sees it."""
    from .vetting import vet

    data = read_bytes(path, MAX_BYTES)
    with tempfile.TemporaryDirectory() as folder, Database(Path(folder)).transaction() as trial:
        try:
            class_id = insert(trial, _rows(data, path))
            saved_name = trial.execute("SELECT name FROM classes").fetchone()[0]
            name = checked_name(saved_name if name is None else name, "A class's name")
            with database.reading() as db:
                _refuse_to_replace(db, name, force)
            vet(trial)
        except _FAULTS:
            raise ProblemgenError(
                f"{path} is damaged or is not a class's backup, and nothing was restored. Use "
                "another copy."
            ) from None
        trial.execute("UPDATE classes SET name = ?, folded = ?", (name, folded(name)))
        with database.transaction() as db:
            _refuse_to_replace(db, name, force)
            db.execute("DELETE FROM classes WHERE folded = ?", (folded(name),))
            try:
                return insert(db, rows_of(trial, class_id))
            except sqlite3.IntegrityError as error:
                raise ProblemgenError(
                    f"{path} clashes with a class that is here ({error}), and nothing was "
                    "restored. Restore it in another folder, with --data."
                ) from None


def _refuse_to_replace(db: sqlite3.Connection, name: str, force: bool) -> None:
    if (
        not force
        and db.execute("SELECT 1 FROM classes WHERE folded = ?", (folded(name),)).fetchone()
    ):
        raise ProblemgenError(
            f"There is already a class called {name}. Restore beside it with --name, or replace "
            "it and all its marks with --force."
        )
