"""What the app was started with, and what its pages share."""

import re
import secrets
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, cast

from flask import current_app, g, has_request_context, request
from werkzeug.datastructures import FileStorage

from ..club.links import Holder, Links
from ..errors import ProblemgenError
from ..practice.student import Practice
from ..problems.schema import LEVELS
from ..sets.plans import plan_names
from .own_practice import OwnPractice
from .sharing import Sharing


@dataclass(frozen=True)
class Visitor:
    """A stranger, unless one of these says otherwise."""

    is_coach: bool = False
    student: Holder | None = None


@dataclass
class Settings:
    practice: Practice
    banks: tuple[Path, ...]
    templates: Path | None
    shelf: dict[str, Any] = field(default_factory=dict)
    sharing: Sharing | None = None
    visitor: Visitor = field(default_factory=lambda: Visitor(is_coach=True))

    @property
    def links(self) -> Links:
        return Links(self.practice.database)


def settings() -> Settings:
    """Anyone but the coach gets only their own practice and an empty shelf, on every page."""
    found: Settings = current_app.extensions["problemgen"]
    if found.sharing is None or not has_request_context():
        return found
    visitor: Visitor = g.setdefault("visitor", Visitor())
    if visitor.is_coach:
        return found
    if "own_settings" in g and g.own_settings.visitor is visitor:
        return cast(Settings, g.own_settings)
    whole, student = found.practice, visitor.student
    practice = OwnPractice(
        whole.database, whole.bank, rng=whole.rng, clock=whole.clock,
        bound_to=student.profile if student else secrets.token_hex(),
        name=student.name if student else "",
    )  # fmt: skip
    g.own_settings = own = replace(found, practice=practice, shelf={}, visitor=visitor)
    return own


def whole_number(name: str) -> int | None:
    text = request.values.get(name, "").strip()
    if text and not (text.isdecimal() and len(text) < 10):
        raise ProblemgenError(f"“{text[:20]}” is not a whole number.")
    return int(text) if text else None


def text_field(name: str) -> str | None:
    return request.form.get(name, "").strip() or None


def levels() -> list[int]:
    return [int(text) for text in request.values.getlist("level") if text in map(str, LEVELS)]


def built_in_plan() -> str | None:
    """A request may name a plan, but never a file."""
    name = request.values.get("plan")
    if name and name not in plan_names():
        raise ProblemgenError(f"Choose one of the plans {', '.join(plan_names())}.")
    return name or None


class Uploads:
    """Uploaded files, kept for one request under names made here."""

    def __init__(self, folder: Path) -> None:
        self.folder, self._count = folder, 0

    def saved(self, name: str) -> list[Path]:
        return [self._save(file) for file in request.files.getlist(name) if file.filename]

    def _save(self, file: FileStorage) -> Path:
        # Messages quote the file's name, and it can stand for a student's, so its letters are kept.
        last = (file.filename or "").replace("\\", "/").rpartition("/")[2][-50:]
        name = "".join(c if unicodedata.category(c)[0] in "LMN" or c in ". " else "-" for c in last)
        self._count += 1
        path = self.folder / f"upload {self._count}" / (name.strip(". ") or "file")
        path.parent.mkdir()
        file.save(path)
        return path

    def without_folder(self, text: str) -> str:
        """Reword a message of the command line's for someone who has filled in a form."""
        short = re.sub(re.escape(str(self.folder)) + r"[/\\]upload \d+[/\\]", "", text)
        return short.replace("--name-column", "the “Name column” field")


@contextmanager
def uploads() -> Iterator[Uploads]:
    with tempfile.TemporaryDirectory(prefix="problemgen-") as folder:
        kept = Uploads(Path(folder))
        try:
            yield kept
        except ProblemgenError as error:
            raise ProblemgenError(kept.without_folder(str(error))) from None
