"""All the classes in one data folder."""

import time
from collections.abc import Iterable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from sqlite3 import Connection

from ..errors import ProblemgenError, suggestion
from ..files.names import folded
from ..practice.database import Database
from .records import NotFoundError
from .saved_class import SavedClass, has_answers
from .students import add, checked_name

ClassRef = SavedClass | int | str
"""A class, its id or its name."""


@dataclass(frozen=True)
class Club:
    database: Database
    banks: tuple[Path, ...] = ()
    """Folders of the club's own problems. Only the drawing of new sheets needs them."""

    def classes(self) -> list[SavedClass]:
        with self.database.reading() as db:
            rows = db.execute("SELECT id, name FROM classes ORDER BY folded")
            return [SavedClass(number, name, self.database, self.banks) for number, name in rows]

    def open_class(self, which: ClassRef) -> SavedClass:
        classes = self.classes()
        for each in classes:
            if isinstance(which, str) and folded(each.name) == folded(which):
                return each
            if each.id == getattr(which, "id", which):
                return each
        name = str(getattr(which, "name", which))[:100]
        hint = suggestion(name, [each.name for each in classes])
        raise NotFoundError(
            f"There is no class “{name}” in {self.database.path.parent}."
            + (hint or " Make it with `problemgen class create`, or give its folder with --data.")
        )

    def create_class(self, name: str, students: str | Iterable[str] = ()) -> SavedClass:
        with self.database.transaction() as db:
            name = _free_name(db, name)
            query = "INSERT INTO classes (name, folded, created) VALUES (?, ?, ?)"
            number = db.execute(query, (name, folded(name), time.time())).lastrowid or 0
            add(db, number, [students] if isinstance(students, str) else students)
        return SavedClass(number, name, self.database, self.banks)

    def rename_class(self, which: ClassRef, name: str) -> SavedClass:
        number = self.open_class(which).id
        with self.database.transaction() as db:
            name = _free_name(db, name, number)
            query = "UPDATE classes SET name = ?, folded = ? WHERE id = ?"
            db.execute(query, (name, folded(name), number))
        return self.open_class(number)

    def delete_class(self, which: ClassRef, *, force: bool = False) -> None:
        """A class that has answers goes only by `force`, and they go with it."""
        saved = self.open_class(which)
        with self.database.transaction() as db:
            if not force and has_answers(db, "class_id", saved.id):
                raise ProblemgenError(
                    f"{saved.name} has answers, which would be lost. Back it up, and then delete "
                    "it with --force."
                )
            db.execute("DELETE FROM classes WHERE id = ?", (saved.id,))

    def restore(
        self, file: str | PathLike[str], *, name: str | None = None, force: bool = False
    ) -> SavedClass:
        """Bring back a backup, under its own name or another. Only `force` replaces a class."""
        from .backups import restore

        return self.open_class(restore(self.database, Path(file), name, force=force))


def _free_name(db: Connection, text: str, own_id: int = 0) -> str:
    name = checked_name(text, "A class's name")
    query = "SELECT name FROM classes WHERE folded = ? AND id != ?"
    if taken := db.execute(query, (folded(name), own_id)).fetchone():
        raise ProblemgenError(f"There is already a class called {taken[0]}. Choose another name.")
    return name
