"""One set of a class: everyone's answers and marks."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from sqlite3 import Connection
from typing import TYPE_CHECKING

from . import papers, students
from .records import Paper, Part, Replaced, Step, StudentRef
from .set_sheets import SetSheets

if TYPE_CHECKING:
    from ..marking.verdicts import Marks
    from ..sets.class_files.grading import Grading
    from ..sets.class_files.submissions import HandedIn
    from .homework import Homework
    from .saving import Change


class SavedSet(SetSheets):
    """Its fields, and the methods for its sheets, are in set_sheets.py."""

    @property
    def homework(self) -> "Homework":
        from .homework import Homework

        return Homework(self)

    def paper(self, student: StudentRef) -> Paper:
        with self._open() as db:
            return papers.read(db, self.id, self._student(db, student))

    def papers(self) -> list[Paper]:
        """The grid: everyone in the class, and those who have left but handed something in."""
        with self._open() as db:
            found = [papers.read(db, self.id, s) for s in students.everyone(db, self.class_id)]
        return [paper for paper in found if paper.handed_in or not paper.student.has_left]

    def replaced(self, student: StudentRef) -> list[Replaced]:
        """The student's earlier answers, oldest first."""
        with self._open() as db:
            return papers.replaced(db, self.id, self._student(db, student))

    def save(
        self, student: StudentRef, answers: Mapping[str, str | float], *, source: str = "paper",
        also: Callable[[Connection, Paper], object] | None = None,
    ) -> Paper:  # fmt: skip
        """Mark and keep answers, as in {"1a": "52.3"}. Blanks are passed over.

        `also` runs last in the same transaction, to write rows of its own, or to raise and so
        undo it all.
        """
        from .saving import checked_text

        filled = {key: str(text) for key, text in answers.items() if checked_text(str(text))}
        return self._apply(self._change(student, filled, source), also)

    def save_cell(
        self, student: StudentRef, part: str, typed: str, *, source: str = "paper"
    ) -> list[Part]:
        """Save one answer, and return all the parts of its problem, which is marked again."""
        return _problem_of(self.save(student, {part: typed}, source=source), part)

    def erase(self, student: StudentRef, part: str) -> list[Part]:
        """Make a part blank, as `save_cell` will not. Its answer goes among the `replaced`."""
        return _problem_of(self._apply(self._change(student, {part: ""}, "paper")), part)

    def upload(
        self, files: str | PathLike[str] | Iterable[str | PathLike[str]], *,
        student: StudentRef | None = None, encoding: str | None = None,
        name_column: str | None = None,
    ) -> "Grading":  # fmt: skip
        """Mark and keep files of answers. Return the marks that their students now have.

        Answers that come without a name are those of `student`.
        """
        from ..sets.class_files.handing_in import read_files
        from .handing_out import sheets_for_reading

        paths = [Path(files)] if isinstance(files, str | PathLike) else list(map(Path, files))
        with self._open() as db:
            sheets = sheets_for_reading(db, self.id, self.class_id)
        return self.record(read_files(sheets, paths, encoding, name_column), student)

    def record(self, handed_in: "HandedIn", student: StudentRef | None = None) -> "Grading":
        """The same, for files that have been read. What finds no student joins the queue."""
        from .uploads import Upload

        with self._open() as db:
            name = "" if student is None else self._student(db, student).name
            upload = Upload(db, self, handed_in, name)
        with self._open(write=True) as db:
            upload.write(db)
        with self._open() as db:
            return upload.grading(db)

    def remark(self) -> None:
        """Mark every answer again, as after an upgrade. What the coach has given stays."""
        for paper in self.papers():
            if paper.handed_in:
                self._apply(replace(self._change(paper.student, {}, ""), remark=True))

    def _change(self, student: StudentRef, answers: Mapping[str, str], source: str) -> "Change":
        from .saving import Change

        with self._open() as db:
            return Change(self.id, self._student(db, student), answers, source)

    def _apply(
        self, change: "Change", also: Callable[[Connection, Paper], object] | None = None
    ) -> Paper:
        with self._open() as db:
            change.prepare(db)
        with self._open(write=True) as db:
            paper = change.write(db)
            if also:
                also(db, paper)
        return paper

    def override(self, student: StudentRef, part: str, marks: float | None) -> Part:
        """Give a part these marks, whatever its answer. None goes back to the automatic ones."""
        from .judging import override

        with self._open(write=True) as db:
            return override(db, self.id, self._student(db, student), part, marks)

    def scheme(self, student: StudentRef, part: str) -> list[Step]:
        """The steps of an unguided goal, a proof or a sketch. Other parts have none."""
        from .judging import steps_of

        return steps_of(self.sheet(student), self.paper(student).part(part))

    def tick(self, student: StudentRef, part: str, steps: Iterable[str]) -> Part:
        """Override a part with the marks of these steps of its `scheme`, named by their keys."""
        from .judging import override, ticked

        done = ticked(self.scheme(student, part), steps, self.paper(student).part(part))
        marks, keys = sum(step.marks for step in done), [step.key for step in done]
        with self._open(write=True) as db:
            return override(db, self.id, self._student(db, student), part, marks, keys)

    def comment(self, student: StudentRef, part: str | None, text: str) -> None:
        """Comment on a part, or with None on the whole paper. An empty text takes it away."""
        from .judging import comment

        with self._open(write=True) as db:
            comment(db, self.id, self._student(db, student), part, text)

    def marks(self, student: StudentRef) -> "Marks":
        """The paper as feedback pages take it, with the coach's marks and comments."""
        from .judging import as_marks

        return as_marks(self.paper(student), self.sheet(student))


def _problem_of(paper: Paper, key: str) -> list[Part]:
    place = paper.part(key).problem
    return [part for part in paper.parts if part.problem == place]
