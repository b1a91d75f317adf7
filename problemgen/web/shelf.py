"""Previews, reports and their files, kept in memory under tokens that cannot be guessed."""

import secrets
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from flask import abort

from .settings import settings

MAX_ITEMS = 30


@dataclass(kw_only=True)
class Shelved:
    token: str = field(default_factory=secrets.token_urlsafe)
    files: dict[str, bytes] = field(default_factory=dict)
    notices: list[str] = field(default_factory=list)

    def take_files(self, write: Callable[[Path], list[Path]]) -> None:
        with tempfile.TemporaryDirectory(prefix="problemgen-") as folder:
            written = write(Path(folder))
            self.files = {
                path.relative_to(folder).as_posix(): path.read_bytes() for path in written
            }


Item = TypeVar("Item", bound=Shelved)


def put(item: Shelved) -> str:
    shelf = settings().shelf
    shelf[item.token] = item
    for token in list(shelf)[:-MAX_ITEMS]:
        shelf.pop(token, None)
    return item.token


def get(token: str, kind: type[Item]) -> Item:
    item = settings().shelf.get(token)
    return item if isinstance(item, kind) else abort(404)
