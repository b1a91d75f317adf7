"""A set that is being built, with its history, kept in the database."""

import json
import secrets
import time
from dataclasses import asdict, dataclass, field, replace
from sqlite3 import Row
from typing import Any

from ...practice.database import Database
from ...sets.codes import Code, Conventions, Slot
from ...sets.outlines import Outline
from ...sets.set_file import read_heading

MOST_DRAFTS = 100
MOST_UNDONE = 50


@dataclass(frozen=True)
class Handout:
    """Who gets the set, and how it is printed."""

    class_id: int | None = None
    students: list[str] | None = None
    variants: int | None = None
    paper: str = "a4"
    split: bool = False


@dataclass(frozen=True)
class State:
    outline: Outline
    handout: Handout
    deed: str = ""
    """What brought it about, as in "remove problem 2"."""


@dataclass(frozen=True)
class Draft:
    states: tuple[State, ...]
    """Oldest first. Those after the present one have been undone."""
    present: int = 0
    notices: list[str] = field(default_factory=list)
    token: str = field(default_factory=secrets.token_urlsafe)
    version: int = 0
    changed: float = field(default_factory=time.time)

    @property
    def outline(self) -> Outline:
        return self.states[self.present].outline

    @property
    def handout(self) -> Handout:
        return self.states[self.present].handout

    @property
    def title(self) -> str:
        return self.outline.heading.title

    @property
    def to_undo(self) -> str:
        return self.states[self.present].deed if self.present else ""

    @property
    def to_redo(self) -> str:
        return next((state.deed for state in self.states[self.present + 1 :]), "")

    def after(self, deed: str, outline: Outline, handout: Handout | None = None) -> "Draft":
        new = State(outline, handout or self.handout, deed)
        states = (*self.states[: self.present + 1][-MOST_UNDONE:], new)
        return replace(self, states=states, present=len(states) - 1)

    def stepped(self, by: int) -> "Draft":
        """Undo with −1, and redo with 1."""
        return replace(self, present=min(max(self.present + by, 0), len(self.states) - 1))


@dataclass(frozen=True)
class Drafts:
    database: Database

    def add(self, draft: Draft) -> None:
        with self.database.transaction() as db:
            row = (draft.token, draft.version, draft.changed, _body(draft))
            db.execute("INSERT INTO drafts VALUES (?, ?, ?, ?)", row)
            newest = "SELECT token FROM drafts ORDER BY changed DESC LIMIT ?"
            db.execute(f"DELETE FROM drafts WHERE token NOT IN ({newest})", (MOST_DRAFTS,))

    def save(self, draft: Draft) -> bool:
        """Return False, and save nothing, if it has changed since it was read."""
        query = (
            "UPDATE drafts SET version = version + 1, changed = ?, body = ?"
            " WHERE token = ? AND version = ?"
        )
        with self.database.transaction() as db:
            values = (time.time(), _body(draft), draft.token, draft.version)
            return db.execute(query, values).rowcount == 1

    def get(self, token: str) -> Draft | None:
        with self.database.reading() as db:
            row = db.execute("SELECT * FROM drafts WHERE token = ?", (token,)).fetchone()
        return _draft(row) if row else None

    def all(self) -> list[Draft]:
        """The last to be changed is first."""
        with self.database.reading() as db:
            return list(map(_draft, db.execute("SELECT * FROM drafts ORDER BY changed DESC")))

    def discard(self, token: str) -> None:
        with self.database.transaction() as db:
            db.execute("DELETE FROM drafts WHERE token = ?", (token,))


def _body(draft: Draft) -> str:
    states = list(map(asdict, draft.states))
    return json.dumps({"states": states, "present": draft.present, "notices": draft.notices})


def _draft(row: Row) -> Draft:
    body = json.loads(row["body"])
    states = (
        State(_outline(s["outline"]), Handout(**s["handout"]), s["deed"]) for s in body["states"]
    )
    return Draft(
        tuple(states), body["present"], body["notices"],
        row["token"], row["version"], row["changed"],
    )  # fmt: skip


def _outline(saved: dict[str, Any]) -> Outline:
    code = saved["code"]
    slots, conventions = tuple(Slot(*s) for s in code["slots"]), Conventions(**code["conventions"])
    whole = Code(code["seed"], slots, conventions, code["format"])
    return Outline(read_heading(saved["heading"]), whole, saved["secret"])
