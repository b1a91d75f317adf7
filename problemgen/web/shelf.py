"""Previews, reports and their files, kept in memory under tokens that cannot be guessed."""

import io
import secrets
import tempfile
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from flask import Response, abort, send_file

from .rules import Pages, Rule
from .settings import settings

MAX_ITEMS = 30

pages = Pages("shelf", __name__, Rule.COACH)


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


@pages.get("/files/<token>/<int:number>")
def file(token: str, number: int) -> Response:
    files = list(get(token, Shelved).files.items())
    name, data = files[number] if number < len(files) else abort(404)
    return send_file(io.BytesIO(data), as_attachment=True, download_name=name.rpartition("/")[2])


@pages.get("/files/<token>/all")
def archive(token: str) -> Response:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as bundle:
        for name, data in get(token, Shelved).files.items():
            bundle.writestr(name, data)
    packed.seek(0)
    return send_file(packed, as_attachment=True, download_name="problemgen.zip")
