"""One class: its sets and its gradebook."""

import json
from collections.abc import Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path
from sqlite3 import Connection
from typing import TYPE_CHECKING

from ..errors import ProblemgenError, suggestion
from ..files.names import folded
from . import gradebook, queue, students
from .class_members import ClassMembers
from .gradebook import Gradebook, HadProblem, Rank
from .records import NotFoundError, SetProblem, Student, StudentRef, Waiting
from .saved_set import SavedSet

if TYPE_CHECKING:
    from ..sets.sheets import ProblemSet
    from .links_printing import ClassLinks

SetRef = SavedSet | int | str
"""A set, its id, or as text its title or its `number`."""

MAX_TITLE = 200


class SavedClass(ClassMembers):
    """Its fields, and the methods for its students, are in class_members.py."""

    @property
    def links(self) -> "ClassLinks":
        from .links_printing import ClassLinks

        return ClassLinks(self)

    def sets(self) -> list[SavedSet]:
        """Oldest first."""
        with self._open() as db:
            return self._sets(db)

    def _sets(self, db: Connection) -> list[SavedSet]:
        rows = db.execute("SELECT * FROM sets WHERE class_id = ? ORDER BY id", (self.id,))
        return [
            SavedSet(
                row["id"], self.id, number, row["title"], row["kind"], bool(row["secret"]),
                row["out_of"], row["added"],
                tuple(SetProblem(*each) for each in json.loads(row["problems"])),
                self.database, self.banks,
            )
            for number, row in enumerate(rows, 1)
        ]  # fmt: skip

    def set(self, which: SetRef) -> SavedSet:
        return _chosen(self.sets(), which)

    def add_set(self, problem_set: "ProblemSet", *, retake: bool = False) -> SavedSet:
        """Keep a set whole. One that the class already has only gains any new sheets.

        A `retake` under another title is a set of its own, although its numbers are the same.
        """
        from .adding_sets import add

        with self._open(write=True) as db:
            set_id = add(db, self.id, problem_set, is_retake=retake)
        return self.set(set_id)

    def with_present_names(self, problem_set: "ProblemSet") -> "ProblemSet":
        """The set with each renamed student's sheet under the name that they have now."""
        with self._open() as db:
            named = [sheet.student for sheet in problem_set.sheets if sheet.named]
            names = {
                old: now.name for old, now in students.Names(db, self.id).paired(named).items()
            }
        sheets = (replace(s, student=names.get(s.student, s.student)) for s in problem_set.sheets)
        return replace(problem_set, sheets=tuple(sheets))

    def rename_set(self, which: SetRef, title: str) -> SavedSet:
        set_id, title = self.set(which).id, students.checked_name(title, "A title", MAX_TITLE)
        with self._open(write=True) as db:
            db.execute("UPDATE sets SET title = ? WHERE id = ?", (title, set_id))
        return self.set(set_id)

    def remove_set(self, which: SetRef, *, force: bool = False) -> None:
        """A set that has answers goes only by `force`, and they go with it."""
        saved = self.set(which)
        with self._open(write=True) as db:
            if not force and has_answers(db, "id", saved.id):
                raise ProblemgenError(
                    f"“{saved.title}” has answers, which would be lost. Back up the class, and "
                    "then remove it with --force."
                )
            db.execute("DELETE FROM sets WHERE id = ?", (saved.id,))

    def gradebook(self) -> Gradebook:
        """Students by sets. Those who have left are in it if they have any marks."""
        with self._open() as db:
            return gradebook.read(db, self.id, self.name, self._sets(db))

    def ranking(self, sets: Iterable[SetRef] = ()) -> list[Rank]:
        """Today's students by their total in some sets, or in all. A missed set earns nothing."""
        book = self.gradebook()
        return book.ranking([_chosen(list(book.sets), each).id for each in _listed(sets)])

    def problems_had(self) -> dict[str, HadProblem]:
        """By the problem's id."""
        return self.gradebook().problems

    def follow_up(
        self, sets: Iterable[SetRef] = (), *, count: int | None = None,
        seed: int | str | None = None, title: str | None = None,
    ) -> SavedSet:  # fmt: skip
        """Draw and keep a set on the weakest problems of some sets, or of the last one marked."""
        from .follow_up import follow_up

        return self.add_set(follow_up(self, _listed(sets), count, seed, title), retake=True)

    def queue(self, which: SetRef | None = None) -> list[Waiting]:
        """What waits for the coach, in every set or in one."""
        set_id = None if which is None else self.set(which).id
        with self._open() as db:
            return [each for each in queue.waiting(db, self.id) if set_id in (None, each.set_id)]

    def settle(
        self, item: Waiting | str, *, typed: str | None = None, marks: float | None = None,
        student: StudentRef | None = None, variant: int | str | None = None, dismiss: bool = False,
    ) -> None:  # fmt: skip
        """Retype or mark an unreadable answer, give a submission its student, or dismiss either."""
        queue.settle(self, item, queue.Decision(typed, marks, student, variant, dismiss))

    def export(self, kind: str) -> bytes:
        """Return the gradebook as "csv" or "xlsx"."""
        from .exporting import exported

        return exported(self, kind)

    def import_progress(
        self, file: str | PathLike[str], student: StudentRef | None = None, *,
        encoding: str | None = None,
    ) -> tuple[Student, int]:  # fmt: skip
        """Take in a file of `progress --csv`. Return whose it is, and how many attempts are new."""
        from .importing import read_progress, store

        progress = read_progress(Path(file), encoding)
        with self._open(write=True) as db:
            return store(db, self.id, progress, student)

    def backup(self) -> bytes:
        """Return the whole class as one file, for `Club.restore`. It holds exams' secrets."""
        from .backups import written

        with self._open() as db:
            return written(db, self.id)


def _listed(sets: Iterable[SetRef]) -> list[SetRef]:
    return [sets] if isinstance(sets, str) else list(sets)


def has_answers(db: Connection, column: str, value: int) -> bool:
    """Whether anything was handed in for the sets that have this value."""
    among = f"set_id IN (SELECT id FROM sets WHERE {column} = :value)"
    query = (
        f"SELECT 1 FROM papers JOIN answers ON paper_id = papers.id WHERE {among}"
        f" UNION ALL SELECT 1 FROM unmatched WHERE {among}"
    )
    return db.execute(query, {"value": value}).fetchone() is not None


def _chosen(sets: list[SavedSet], which: SetRef) -> SavedSet:
    if isinstance(which, str):
        numbered = [each for each in sets if str(each.number) == which.strip()]
        found = numbered or [each for each in sets if folded(each.title) == folded(which)]
    else:
        found = [each for each in sets if each.id == getattr(which, "id", which)]
    if len(found) > 1:
        numbers = " or ".join(str(each.number) for each in found)
        raise ProblemgenError(f"Several sets are called “{which}”. Give its number: {numbers}.")
    if not found:
        name = str(getattr(which, "title", which))[:MAX_TITLE]
        hint = suggestion(name, [each.title for each in sets])
        raise NotFoundError(f"This class has no set “{name}”.{hint} Give its title or its number.")
    return found[0]
