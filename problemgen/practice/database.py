"""The progress database. docs/formats.md describes it."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ..errors import ProblemgenError

FILE_NAME = "progress.sqlite3"
FORMAT = 2

_APPLICATION_ID = 0x5047454E
_UPGRADES = Path(__file__).with_name("upgrades")
"""The files that start with a format's number bring a database from the one before to it."""


def default_folder() -> Path:
    from platformdirs import user_data_path

    return user_data_path("problemgen", appauthor=False)


class Database:
    """Each transaction has its own connection, so threads and processes can share the file."""

    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE_NAME
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise ProblemgenError(
                f"Cannot keep progress in {folder}: {error.strerror}. Choose another with --data."
            ) from None
        with self.transaction() as db:
            owner, version = (
                db.execute(f"PRAGMA {name}").fetchone()[0]
                for name in ("application_id", "user_version")
            )
            is_new = not (owner or version or db.execute("SELECT 1 FROM sqlite_master").fetchone())
            if version > FORMAT:
                raise ProblemgenError(
                    f"{self.path} comes from a newer problemgen, and was left as it is. Upgrade to "
                    "open it."
                )
            is_ours = owner == _APPLICATION_ID and version > 0
            if not (is_new or (is_ours and db.execute("PRAGMA quick_check").fetchone()[0] == "ok")):
                raise sqlite3.DatabaseError("it is not a whole progress database")
            # All in this one transaction, so that a failure leaves the old format whole.
            for reached in range(version + 1, FORMAT + 1):
                for file in sorted(_UPGRADES.glob(f"{reached}-*.sql")):
                    for statement in file.read_text("utf-8").split(";\n"):
                        db.execute(statement)
                db.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                db.execute(f"PRAGMA user_version = {reached}")

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(self.path, timeout=30, isolation_level=None)) as db:
                db.row_factory = sqlite3.Row
                db.execute("BEGIN IMMEDIATE")
                yield db
                db.execute("COMMIT")
        except sqlite3.DatabaseError as error:
            is_access = isinstance(error, sqlite3.OperationalError) and "no such" not in str(error)
            state, advice = (
                ("cannot be used", "Check the disk and the folder's permissions")
                if is_access
                else ("is damaged", "Restore it from a copy, or move it away to start afresh")
            )
            raise ProblemgenError(
                f"{self.path} {state} ({error}), and was left as it is. {advice}, or use another "
                "folder with --data."
            ) from None
