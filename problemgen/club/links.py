"""Each student's private link, which stands in for a password."""

import secrets
import time
from collections.abc import Iterable
from dataclasses import dataclass, field
from sqlite3 import Connection

from ..errors import ProblemgenError
from ..practice.database import Database
from .links_codes import GROUP, grouped, new_code, origin_of, plain_code
from .records import Student, StudentRef
from .saved_class import SavedClass

_PRESENT = "FROM links JOIN students ON id = student_id WHERE departed IS NULL"


@dataclass(frozen=True)
class Holder:
    """The student whose link a browser has opened."""

    id: int
    class_id: int
    name: str
    profile: str
    """Of their drills. It outlasts a new name and a new link."""


@dataclass(frozen=True)
class Link:
    student: Student
    code: str | None = field(repr=False)
    """None once it is revoked."""

    def url(self, address: str) -> str:
        return f"{address}/join#{self.code}"


@dataclass(frozen=True)
class Links:
    database: Database

    def issued(self, saved: SavedClass) -> list[Link]:
        """Of the students who are in the class, and have or had one."""
        with self.database.reading() as db:
            rows = db.execute(
                f"SELECT id, name, code {_PRESENT} AND class_id = ? ORDER BY id", (saved.id,)
            )
            return [Link(Student(n, name), code and grouped(code)) for n, name, code in rows]

    def issue(self, saved: SavedClass, only: Iterable[StudentRef] | None = None) -> list[Link]:
        """Return the links that work, after making one for each student who has never had one."""
        wanted = saved.students() if only is None else [_present(saved, who) for who in only]
        with self.database.transaction() as db:
            for student in wanted:
                _insert(db, student)
        ids = {student.id for student in wanted}
        return [link for link in self.issued(saved) if link.code and link.student.id in ids]

    def revoke(self, saved: SavedClass, student: StudentRef) -> Student:
        """Their link stops working, and so does every browser that has opened it."""
        who = saved.student(student)
        self._set(who, None, None)
        return who

    def reissue(self, saved: SavedClass, student: StudentRef) -> Link:
        """Revoke their link, and make another. Their work stays theirs."""
        who, code = _present(saved, student), new_code()
        self._set(who, plain_code(code), secrets.token_urlsafe())
        return Link(who, code)

    def _set(self, student: Student, code: str | None, cookie: str | None) -> None:
        with self.database.transaction() as db:
            _insert(db, student)
            query = "UPDATE links SET code = ?, cookie = ?, changed = ? WHERE student_id = ?"
            db.execute(query, (code, cookie, time.time(), student.id))

    def starting_like(self, typed: str) -> list[tuple[str, str]]:
        """The code and cookie of each working link whose first group is that of `typed`."""
        start = plain_code(typed)[:GROUP]
        with self.database.reading() as db:
            query = f"SELECT code, cookie {_PRESENT} AND code BETWEEN ? AND ?"
            rows = db.execute(query, (start, f"{start}~")) if len(start) == GROUP else ()
            return [(code, cookie) for code, cookie in rows]

    def holder(self, cookie: str) -> Holder | None:
        with self.database.reading() as db:
            query = f"SELECT id, class_id, name, profile {_PRESENT} AND cookie = ?"
            row = db.execute(query, (cookie,)).fetchone()
        return Holder(*row) if row else None

    def remember_address(self, address: str) -> None:
        with self.database.transaction() as db:
            db.execute("REPLACE INTO shared_address VALUES (1, ?)", (origin_of(address),))

    def last_address(self) -> str | None:
        """Where this data folder was last shared."""
        with self.database.reading() as db:
            row = db.execute("SELECT address FROM shared_address").fetchone()
        return str(row[0]) if row else None

    def address(self, given: str | None = None) -> str:
        if address := given or self.last_address():
            return origin_of(address)
        raise ProblemgenError(
            "A link needs the app's address. Run `problemgen serve --share` first, or give "
            "--public-url."
        )


def _present(saved: SavedClass, who: StudentRef) -> Student:
    student = saved.student(who)
    if student.has_left:
        raise ProblemgenError(f"{student.name} has left {saved.name}. Add them again first.")
    return student


def _insert(db: Connection, student: Student) -> None:
    profile = f"{student.name[:45].strip()} #{secrets.token_hex(4)}"
    db.execute(
        "INSERT INTO links VALUES (?, ?, ?, ?, ?) ON CONFLICT (student_id) DO NOTHING",
        (student.id, profile, plain_code(new_code()), secrets.token_urlsafe(), time.time()),
    )
