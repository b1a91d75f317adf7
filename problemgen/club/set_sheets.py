"""The half of a saved set that has its sheets."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from sqlite3 import Connection
from typing import TYPE_CHECKING

from ..errors import ProblemgenError
from ..practice.database import Database
from . import papers, students
from .records import NotFoundError, SetProblem, Student, StudentRef

if TYPE_CHECKING:
    from ..sets.sheets import ProblemSet, Sheet


@dataclass(frozen=True)
class SetSheets:
    """The fields are as they were when it was fetched. The methods read afresh."""

    id: int
    class_id: int
    number: int
    """Its place among the class's sets, from 1."""
    title: str
    kind: str
    """Whether students have their "own" sheets, one "shared" sheet, or "variants"."""
    is_exam: bool
    out_of: int
    added: float
    problems: tuple[SetProblem, ...]
    database: Database = field(repr=False, compare=False)
    banks: tuple[Path, ...] = field(repr=False, compare=False)

    @contextmanager
    def _open(self, *, write: bool = False) -> Iterator[Connection]:
        with self.database.transaction() if write else self.database.reading() as db:
            if not db.execute("SELECT 1 FROM sets WHERE id = ?", (self.id,)).fetchone():
                raise NotFoundError(f"The set “{self.title}” has been removed.")
            yield db

    def _student(self, db: Connection, who: StudentRef) -> Student:
        return students.find(db, self.class_id, who)

    def sheet(self, student: StudentRef) -> "Sheet":
        """The student's own problems. If they have none, see `give_sheet`."""
        from .handing_out import sheet_of

        with self._open() as db:
            return sheet_of(db, self.id, self._student(db, student))

    def variants(self) -> list[str]:
        from .handing_out import sheet_ids

        with self._open() as db:
            return list(sheet_ids(db, self.id).values()) if self.kind == "variants" else []

    def give_sheet(self, student: StudentRef, variant: int | str | None = None) -> "Sheet":
        """Return the student's sheet, after drawing one or dealing a variant if they have none.

        Naming another `variant` moves them to it, and marks their answers again.
        """
        from . import handing_out, stored_sheets
        from .saving import Change

        if variant is not None and self.kind != "variants":
            raise ProblemgenError(f"The set “{self.title}” has no variants.")
        with self._open() as db:
            who, bare = self._student(db, student), handing_out.without_sheets(db, self.id)
            if variant is None and papers.sheet_id_of(db, self.id, who.id):
                return handing_out.sheet_of(db, self.id, who)
        drawn = [handing_out.drawn_for(bare, who, self.banks)] if self.kind == "own" else []
        with self._open(write=True) as db:
            if variant is not None or not papers.sheet_id_of(db, self.id, who.id):
                new = stored_sheets.store(db, self.id, drawn)
                sheet_id = new[0] if new else handing_out.variant_id(db, self.id, variant)
                Change(self.id, who, {}, "", sheet_id=sheet_id).write(db)
        return self.sheet(who)

    def problem_set(self, only: Iterable[StudentRef] | None = None) -> "ProblemSet":
        """The set for printing or export: the sheets of today's students, or of `only` some."""
        from . import handing_out, stored_sheets

        with self._open() as db:
            if only is not None:
                sheets = [handing_out.sheet_of(db, self.id, self._student(db, s)) for s in only]
            elif self.kind == "own":
                present = (s for s in students.everyone(db, self.class_id) if not s.has_left)
                having = (s for s in present if papers.sheet_id_of(db, self.id, s.id))
                sheets = [handing_out.sheet_of(db, self.id, student) for student in having]
            else:
                sheets = [stored_sheets.load(db, n) for n in handing_out.sheet_ids(db, self.id)]
            return replace(handing_out.without_sheets(db, self.id), sheets=tuple(sheets))
