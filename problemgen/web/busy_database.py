"""The database as a whole class uses it at once."""

import sqlite3
import threading
import weakref
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ..errors import ProblemgenError
from ..practice.database import Database

_WAIT_SECONDS = 30


class _Kept(sqlite3.Connection):
    """A query that is left half read would hold the connection at that moment of the past."""

    cursors: list[sqlite3.Cursor]

    def execute(self, *given: Any) -> sqlite3.Cursor:
        self.cursors.append(super().execute(*given))
        return self.cursors[-1]

    def finish(self) -> None:
        while self.cursors:
            self.cursors.pop().close()
        self.rollback()


def _close_all(*pools: list[_Kept]) -> None:
    for pool in pools:
        while pool:
            pool.pop().close()


class BusyDatabase(Database):
    """Keeps its connections, since opening one parses every table and outweighs a request."""

    def __init__(self, folder: Path) -> None:
        self._readers: list[_Kept] = []
        self._writers: list[_Kept] = []
        self._turn = threading.Lock()
        weakref.finalize(self, _close_all, self._readers, self._writers)
        super().__init__(folder)

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        with self._borrowed(self._readers, "query_only = ON") as db:
            db.execute("BEGIN")
            yield db

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        with self._borrowed(self._writers, "foreign_keys = ON", "synchronous = FULL") as db:
            if not self._turn.acquire(timeout=_WAIT_SECONDS):
                raise sqlite3.OperationalError("database is locked")
            try:
                db.execute("BEGIN IMMEDIATE")
                yield db
                db.execute("COMMIT")
            finally:
                self._turn.release()

    @contextmanager
    def _borrowed(self, pool: list[_Kept], *pragmas: str) -> Iterator[sqlite3.Connection]:
        try:
            try:
                db = pool.pop()
            except IndexError:
                db = self._opened(pragmas)
            try:
                yield db
            finally:
                db.finish()
                pool.append(db)
        except sqlite3.DatabaseError as error:
            raise ProblemgenError(
                f"The app's database cannot be used ({error}). The coach should check the disk, "
                "and restart the app."
            ) from None

    def _opened(self, pragmas: tuple[str, ...]) -> _Kept:
        db = sqlite3.connect(
            self.path, _WAIT_SECONDS, isolation_level=None, check_same_thread=False, factory=_Kept
        )
        db.cursors, db.row_factory = [], sqlite3.Row
        for pragma in pragmas:
            db.execute(f"PRAGMA {pragma}")
        return db
