"""Who is in a class. Nobody's history goes when they leave or change their name."""

import time
from collections.abc import Iterable, Sequence
from functools import cached_property
from sqlite3 import Connection, Row

from ..errors import ProblemgenError, suggestion
from ..files.names import folded
from ..files.text import printable
from ..sets.class_files.name_index import NameIndex
from .records import NotFoundError, Student, StudentRef

MAX_NAME = 100
MAX_STUDENTS = 2000


def checked_name(text: str, what: str = "A name", longest: int = MAX_NAME) -> str:
    name = " ".join(printable(text).split())
    if not (folded(name) and len(name) <= longest):
        raise ProblemgenError(f"{what} has 1 to {longest} characters: “{name[:40]}” does not.")
    return name


def is_id(value: object) -> bool:
    return isinstance(value, int) and 0 < value < 2**63


def _student(row: Row) -> Student:
    return Student(row["id"], row["name"], row["departed"] is not None)


def everyone(db: Connection, class_id: int) -> list[Student]:
    rows = db.execute("SELECT * FROM students WHERE class_id = ? ORDER BY id", (class_id,))
    return list(map(_student, rows))


def find(db: Connection, class_id: int, who: StudentRef) -> Student:
    if isinstance(who, str):
        names = Names(db, class_id)
        if found := names.match(who):
            return found
        hint = suggestion(who, [student.name for student in names.students])
        raise NotFoundError(f"This class has no student “{printable(who[:MAX_NAME])}”.{hint}")
    number = who.id if isinstance(who, Student) else who
    query = "SELECT * FROM students WHERE id = ? AND class_id = ?"
    if is_id(number) and (row := db.execute(query, (number, class_id)).fetchone()):
        return _student(row)
    raise NotFoundError("This class has no such student.")


class Names:
    """Every name that a class's students have had. A present name comes before a former one."""

    def __init__(self, db: Connection, class_id: int) -> None:
        self.students = everyone(db, class_id)
        by_id = {student.id: student for student in self.students}
        former = db.execute(
            "SELECT student_id, f.name FROM former_names f JOIN students s ON s.id = student_id"
            " WHERE class_id = ? ORDER BY f.rowid",
            (class_id,),
        )
        known = [(name, by_id[number]) for number, name in former]
        known += [(student.name, student) for student in self.students]
        self._known = {folded(name): (name, student) for name, student in known}

    @cached_property
    def _index(self) -> NameIndex:
        return NameIndex(name for name, _ in self._known.values())

    def exactly(self, name: str) -> Student | None:
        return self._known.get(folded(name), (name, None))[1]

    def fitting(self, name: str) -> list[Student]:
        if found := self.exactly(name):
            return [found]
        return list(dict.fromkeys(self._known[folded(n)][1] for n in self._index.fitting(name)))

    def match(self, name: str) -> Student | None:
        found = self.fitting(name)
        return found[0] if len(found) == 1 else None

    def nearest(self, name: str) -> Student | None:
        """The student whose name this may be a slip for. That is no match."""
        return self.exactly(self._index.nearest(name) or "")

    def paired(self, names: Sequence[str]) -> dict[str, Student]:
        """Match a list's names one to one, the surest first."""
        present = {folded(student.name): student for student in self.students}
        pairs = {name: present[folded(name)] for name in names if folded(name) in present}
        for look_up in (self.exactly, self.match):
            claims: dict[Student | None, list[str]] = {}
            for name in names:
                if name not in pairs:
                    claims.setdefault(look_up(name), []).append(name)
            taken = set(pairs.values())
            pairs |= {n[0]: s for s, n in claims.items() if s and s not in taken and len(n) == 1}
        return pairs


def add(db: Connection, class_id: int, names: Iterable[str]) -> list[Student]:
    """A name that the class already has is that student, who comes back if they had left."""
    wanted: dict[str, str] = {}
    for name in map(checked_name, names):
        if folded(name) in wanted:
            raise ProblemgenError(f"Two students are called {name}. Add an initial to one of them.")
        wanted[folded(name)] = name
    db.executemany(
        "INSERT INTO students (class_id, name, folded, joined) VALUES (?, ?, ?, ?)"
        " ON CONFLICT (class_id, folded) DO UPDATE SET departed = NULL",
        [(class_id, name, key, time.time()) for key, name in wanted.items()],
    )
    by_key = {folded(student.name): student for student in everyone(db, class_id)}
    if len(by_key) > MAX_STUDENTS:
        raise ProblemgenError(f"A class has at most {MAX_STUDENTS:,} students. Split it.")
    return [by_key[key] for key in wanted]


def leave(db: Connection, student: Student) -> Student:
    query = "UPDATE students SET departed = coalesce(departed, ?) WHERE id = ?"
    db.execute(query, (time.time(), student.id))
    return Student(student.id, student.name, has_left=True)


def rename(db: Connection, class_id: int, student: Student, new_name: str) -> Student:
    name = checked_name(new_name)
    query = "SELECT 1 FROM students WHERE class_id = ? AND folded = ? AND id != ?"
    if db.execute(query, (class_id, folded(name), student.id)).fetchone():
        raise ProblemgenError(f"This class has, or had, another {name}. Add an initial.")
    db.execute("INSERT OR REPLACE INTO former_names VALUES (?, ?)", (student.id, student.name))
    query = "UPDATE students SET name = ?, folded = ? WHERE id = ?"
    db.execute(query, (name, folded(name), student.id))
    return Student(student.id, name, student.has_left)
