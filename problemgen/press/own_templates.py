"""What a coach's templates may reach: the plain files in their folder, and the page's data."""

import base64
import mimetypes
import stat
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any, NamedTuple

from ..errors import ProblemgenError
from ..files.text import read_bytes, read_text
from ..resources import TEMPLATE_DIR

if TYPE_CHECKING:
    from jinja2 import Environment

MAX_FILE_BYTES = 5_000_000

# Only Python's own table: on Windows, the registry can say anything.
_TYPES = mimetypes.MimeTypes().types_map[True] | {".webp": "image/webp"}


class Source(NamedTuple):
    text: str
    path: Path


def find(folder: Path, name: str) -> Path | None:
    """Return the folder's file of that name, if any. The way to it may not pass through a link."""
    path, parts = folder, PurePath(name).parts
    if not parts or PurePath(name).anchor or ".." in parts:
        return None
    for depth, part in enumerate(parts, 1):
        path /= part
        try:
            found = path.lstat()
        except (FileNotFoundError, NotADirectoryError):
            return None
        except OSError as error:
            raise ProblemgenError(
                f"Cannot read {path}: {error.strerror}. Check the path."
            ) from None
        is_plain = stat.S_ISREG if depth == len(parts) else stat.S_ISDIR
        # Windows's junctions pass for plain folders, and only resolving shows where they lead.
        if not is_plain(found.st_mode) or path.resolve().parent != path.parent.resolve():
            raise ProblemgenError(
                f"{path} is a link, or not a plain file. Put the file itself there."
            )
    return path


def source(folder: Path | None, name: str) -> Source | None:
    """Read the coach's template or style sheet of that name, or else the built-in one."""
    if PurePath(name).name != name:
        return None
    path = (find(folder, name) if folder else None) or TEMPLATE_DIR / name
    return Source(read_text(path, MAX_FILE_BYTES), path) if path.is_file() else None


def image(folder: Path, name: str) -> str:
    kind = _TYPES.get(PurePath(name).suffix.lower(), "")
    path = find(folder, name) if kind.startswith("image/") else None
    if path is None:
        raise ValueError(f"{name} is not a picture inside {folder}")
    return f"data:{kind};base64,{base64.b64encode(read_bytes(path, MAX_FILE_BYTES)).decode()}"


def sandbox() -> "type[Environment]":
    from jinja2.sandbox import SandboxedEnvironment

    class Sandbox(SandboxedEnvironment):
        def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
            return not isinstance(obj, PurePath) and super().is_safe_attribute(obj, attr, value)

    return Sandbox


@contextmanager
def faults_located(folder: Path, template: str) -> Iterator[None]:
    """A template can fail in any way that Python can. Say in which file and line it did."""
    try:
        yield
    except (ProblemgenError, MemoryError):
        raise
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        own = [frame for frame in frames if Path(frame.filename).parent == folder]
        where = f"{own[-1].filename}, line {own[-1].lineno}" if own else template
        raise ProblemgenError(
            f"{where}: {str(error)[:300]}. Put the template right, or remove it."
        ) from None
