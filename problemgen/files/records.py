"""The record of what was written in a folder, format 1. docs/formats.md describes it."""

import hashlib
import json
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from ..errors import ProblemgenError
from .text import read_text

FORMAT = 1
MAX_BYTES = 20_000_000

Entry = tuple[str, str]
"""A file's name, and the SHA-256 of what was written under it."""


@dataclass(frozen=True)
class Record:
    files: frozenset[Entry]
    finished: bool = True
    format: float = FORMAT


def read_record(path: Path) -> Record | None:
    """Return None if it is missing or damaged."""
    try:
        content = json.loads(read_text(path, MAX_BYTES))
        if content["format"] > FORMAT:
            return Record(frozenset(), format=content["format"])
        files = frozenset((str(name), str(digest)) for name, digest in content["files"])
        return Record(files, content["finished"] is True)
    except (ProblemgenError, ValueError, KeyError, TypeError, RecursionError):
        return None


def record_bytes(files: Iterable[Entry], *, finished: bool) -> bytes:
    return json.dumps({"format": FORMAT, "finished": finished, "files": sorted(files)}).encode()


def unchanged_files(path: Path, names: re.Pattern[str]) -> dict[str, str] | None:
    """Return the recorded files that are as they were written, or None if there is no record.

    Anyone can edit a record, so only the `names` that its writer could have used are believed.
    """
    if (record := read_record(path)) is None:
        return None
    if record.format > FORMAT:
        raise ProblemgenError(
            f"{path.parent} was written by a newer problemgen. Upgrade, or choose another folder."
        )
    return {
        name: digest
        for name, digest in record.files
        if names.fullmatch(name) and file_digest(path.parent, name) == digest
    }


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def is_plain_file(folder: Path, name: str) -> bool:
    """The program makes no links, so what lies behind one is never its own."""
    on_the_way = (folder / part for part in (Path(name), *Path(name).parents[:-1]))
    # Unlike Path's methods, these return False for a name that is too long.
    return os.path.isfile(folder / name) and not any(map(os.path.islink, on_the_way))  # noqa: PTH113


def file_digest(folder: Path, name: str) -> str | None:
    if not is_plain_file(folder, name):
        return None
    try:
        with (folder / name).open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None
