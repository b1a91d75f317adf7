"""The half of a saved class that has its students."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from sqlite3 import Connection

from ..practice.database import Database
from . import students
from .records import NotFoundError, Student, StudentRef


@dataclass(frozen=True)
class ClassMembers:
    id: int
    name: str
    database: Database = field(repr=False, compare=False)
    banks: tuple[Path, ...] = field(repr=False, compare=False)

    @contextmanager
    def _open(self, *, write: bool = False) -> Iterator[Connection]:
        with self.database.transaction() if write else self.database.reading() as db:
            if not db.execute("SELECT 1 FROM classes WHERE id = ?", (self.id,)).fetchone():
                raise NotFoundError(f"The class “{self.name}” has been deleted.")
            yield db

    def students(self, *, include_left: bool = False) -> list[Student]:
        """In the order in which they joined."""
        with self._open() as db:
            return [s for s in students.everyone(db, self.id) if include_left or not s.has_left]

    def student(self, student: StudentRef) -> Student:
        """A name may be a former one, or spelt another way if it fits only one student."""
        with self._open() as db:
            return students.find(db, self.id, student)

    def add_students(self, names: str | Iterable[str]) -> list[Student]:
        """One who had left comes back, with their history. One who is here stays as they are."""
        with self._open(write=True) as db:
            return students.add(db, self.id, [names] if isinstance(names, str) else names)

    def remove_student(self, student: StudentRef) -> Student:
        """They get no more sheets, and keep their marks."""
        with self._open(write=True) as db:
            return students.leave(db, students.find(db, self.id, student))

    def rename_student(self, student: StudentRef, name: str) -> Student:
        """They keep their sheets and marks, and files with the old name still find them."""
        with self._open(write=True) as db:
            return students.rename(db, self.id, students.find(db, self.id, student), name)
