"""Write a group of files whole or not at all, and say plainly why it cannot be done."""

import errno
import os
import signal
import sys
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from ..errors import ProblemgenError
from .swap import swapping

_USUAL_ADVICE = "Choose a folder that you can write to, and close any of its files that are open."
_FREE_SPACE = "Free some space, or write to another disk."
_ADVICE = {
    errno.ENOSPC: _FREE_SPACE,
    errno.EDQUOT: _FREE_SPACE,
    errno.EFBIG: _FREE_SPACE,
    errno.ENAMETOOLONG: "Choose a shorter path.",
}


def unused_folder(name: str, parent: Path = Path()) -> Path:
    """Return the first of `name`, `name-2`, `name-3`… that does not exist."""
    paths = (parent / (name if number == 1 else f"{name}-{number}") for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))


def refuse_to_overwrite(
    folder: Path,
    names: Iterable[str],
    advice: str = "Choose another folder with -o, or add --force to replace them.",
) -> None:
    if present := [name for name in names if os.path.lexists(folder / name)]:
        raise ProblemgenError(f"{folder} already has {', '.join(present[:4])}. {advice}")


def refuse_to_replace_inputs(folder: Path, names: Iterable[str], inputs: Iterable[Path]) -> None:
    """Files are compared, not names, since a link or another case can name the same one."""
    inputs = list(inputs)
    for path in filter(os.path.lexists, (folder / name for name in names)):
        for source in inputs:
            with suppress(OSError):
                if path.samefile(source):
                    raise ProblemgenError(
                        f"{path} is an input of this command, and would be replaced. Rename it, "
                        "or write somewhere else."
                    )


def refuse_unwritable(folder: Path) -> None:
    """Find out before a long run, and not after it."""
    with writing_to(folder):
        for path in (folder, *folder.absolute().parents):
            with suppress(FileNotFoundError):
                path.lstat()
                if path.is_dir() and os.access(path, os.W_OK):
                    return
                raise ProblemgenError(
                    f"Cannot write to {folder}. Choose a folder that you can write to with -o."
                )


def write_together(folder: Path, files: Mapping[str, bytes]) -> None:
    """Put the files in the folder, or leave it as it was."""
    with writing_to(folder), swapping(folder) as swap:
        for name, data in files.items():
            swap.put(name, data)


@contextmanager
def writing_to(path: Path) -> Iterator[None]:
    """Give any failure of the disk one plain message."""
    try:
        with _tidy_on_termination():
            yield
    except OSError as error:
        advice = _ADVICE.get(error.errno or 0, _USUAL_ADVICE)
        raise ProblemgenError(
            f"Cannot write to {path}: {error.strerror or error}. {advice}"
        ) from None


@contextmanager
def _tidy_on_termination() -> Iterator[None]:
    """Python runs no `finally` on SIGTERM unless it has a handler. A caller's own is left alone."""
    in_main_thread = threading.current_thread() is threading.main_thread()
    stops = [
        number
        for number in signal.Signals
        if number.name in ("SIGTERM", "SIGHUP")
        and in_main_thread
        and signal.getsignal(number) is signal.SIG_DFL
    ]
    for stop in stops:
        signal.signal(stop, lambda number, _: sys.exit(128 + number))
    try:
        yield
    finally:
        for stop in stops:
            signal.signal(stop, signal.SIG_DFL)
