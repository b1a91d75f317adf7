"""The database of progress and classes. docs/formats.md describes it."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from ..errors import ProblemgenError

FILE_NAME = "progress.sqlite3"
FORMAT = 2

_APPLICATION_ID = 0x5047454E
_UPGRADES = Path(__file__).with_name("upgrades")
"""The files that start with a format's number bring a database from the one before to it."""
_WAIT_SECONDS = 30
_CHECKED_UP_TO_BYTES = 2_000_000
"""A check reads every page, so a larger file has one only before it is upgraded."""
_WRITERS: dict[Path, threading.Lock] = {}
"""Threads queue here, since SQLite's own waiting is by ever longer sleeps."""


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
        self._writer = _WRITERS.setdefault(self.path.absolute(), threading.Lock())
        with self.reading() as db:
            version = self._checked_format(db)
            has_log = db.execute("PRAGMA journal_mode").fetchone()[0] == "wal"
        if version < FORMAT:
            self._upgrade()
        if not has_log:
            # With a write-ahead log, readers and the writer never wait for each other. If the
            # file is busy now, the next opening changes it.
            with self._connection() as db, suppress(sqlite3.OperationalError):
                db.execute("PRAGMA journal_mode = WAL")

    def _checked_format(self, db: sqlite3.Connection) -> int:
        owner, version, pages, page_size = (
            int(db.execute(f"PRAGMA {name}").fetchone()[0])
            for name in ("application_id", "user_version", "page_count", "page_size")
        )
        if not (owner or version or db.execute("SELECT 1 FROM sqlite_master").fetchone()):
            return 0
        if version > FORMAT:
            raise ProblemgenError(
                f"{self.path} comes from a newer problemgen, and was left as it is. Upgrade to "
                "open it."
            )
        is_ours = owner == _APPLICATION_ID and version > 0
        is_trusted = version == FORMAT and pages * page_size > _CHECKED_UP_TO_BYTES
        if not (is_ours and (is_trusted or db.execute("PRAGMA quick_check").fetchone()[0] == "ok")):
            raise sqlite3.DatabaseError("it is not a whole progress database")
        return version

    def _upgrade(self) -> None:
        """All in one transaction, so that a failure leaves the old format whole."""
        with self.transaction() as db:
            for reached in range(self._checked_format(db) + 1, FORMAT + 1):
                for file in sorted(_UPGRADES.glob(f"{reached}-*.sql")):
                    for statement in file.read_text("utf-8").split(";\n"):
                        db.execute(statement)
                db.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                db.execute(f"PRAGMA user_version = {reached}")

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """Write all or nothing. It is on the disk when the block ends. Never nest two."""
        with self._connection() as db:
            db.execute("PRAGMA foreign_keys = ON")
            db.execute("PRAGMA synchronous = FULL")
            if not self._writer.acquire(timeout=_WAIT_SECONDS):
                raise sqlite3.OperationalError("database is locked")
            try:
                db.execute("BEGIN IMMEDIATE")
                yield db
                db.execute("COMMIT")
            finally:
                self._writer.release()

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """See the database as it is at one moment, without holding up those who write."""
        with self._connection() as db:
            db.execute("PRAGMA query_only = ON")
            db.execute("BEGIN")
            yield db

    @contextmanager
    def _connection(self) -> Iterator[sqlite3.Connection]:
        try:
            opened = sqlite3.connect(self.path, timeout=_WAIT_SECONDS, isolation_level=None)
            with closing(opened) as db:
                db.row_factory = sqlite3.Row
                yield db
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
