"""Change a folder by renames that are all made, or all taken back.

Only a kill can stop them part-way. The staging folder never holds the one copy of anything that
matters, so the next run need only delete it.
"""

import errno
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from .locks import locked

# Not from tempfile: on Windows its folders are owner-only, and so is every file moved out of one.
STAGING = ".problemgen-staging"

Move = tuple[Path, Path]


class Swap:
    """The renames to make. Nothing outside the staging folder changes until `commit`."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._phases: list[list[Move]] = [[]]
        self._numbers = count()

    def put(self, name: str, data: bytes) -> None:
        """Write a file. One that is there is replaced in a single step."""
        staged = self._spare_path()
        with staged.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        self._phases[-1].append((staged, self._file(name)))

    def move(self, name: str, new_name: str) -> None:
        self._phases[-1].append((self._file(name), self._file(new_name)))

    def discard(self, name: str) -> None:
        self._phases[-1].append((self._file(name), self._spare_path()))

    def then(self) -> None:
        """Have the renames so far reach the disk before the next ones, in case the power fails."""
        self._phases.append([])

    def commit(self) -> None:
        undoing: list[Move] = []
        with _made_for([target.parent for phase in self._phases for _, target in phase]):
            try:
                for phase in self._phases:
                    for source, target in phase:
                        self._rename(source, target, undoing)
                    for folder in {path.parent for move in phase for path in move}:
                        _sync(folder)
            except BaseException:
                _undo(undoing)
                raise

    def _rename(self, source: Path, target: Path, undoing: list[Move]) -> None:
        # Where case is ignored, two names that were to go may have been one file.
        if os.path.lexists(source):
            is_taken = os.path.lexists(target)
            undoing.append((self._backup(target), target) if is_taken else (target, source))
            source.replace(target)

    def _backup(self, path: Path) -> Path:
        backup = self._spare_path()
        try:
            os.link(path, backup, follow_symlinks=False)
        except (OSError, NotImplementedError):
            import shutil

            shutil.copyfile(path, backup, follow_symlinks=False)
        return backup

    def _spare_path(self) -> Path:
        return self.folder / STAGING / f"{next(self._numbers)}.tmp"

    def _file(self, name: str) -> Path:
        if (self.folder / name).is_dir():
            raise IsADirectoryError(errno.EISDIR, f"{name} is a folder")
        return self.folder / name


@contextmanager
def swapping(folder: Path) -> Iterator[Swap]:
    """Have the folder to oneself, and commit at the end of the block."""
    staging = folder / STAGING
    with _made_for([folder]), locked(folder):
        _clear(staging)
        try:
            # It outlives the clearing if, say, a file manager has put its index there.
            staging.mkdir(exist_ok=not staging.is_symlink())
            swap = Swap(folder)
            yield swap
            swap.commit()
        finally:
            _clear(staging)


def _undo(moves: list[Move]) -> None:
    """Stopping at a failure leaves a state that a kill could have left, which is safe."""
    with suppress(OSError):
        for source, target in reversed(moves):
            if os.path.lexists(source):
                source.replace(target)


@contextmanager
def _made_for(folders: list[Path]) -> Iterator[None]:
    """Make folders, and remove the new ones again if the block fails."""
    wanted = {path for folder in set(folders) for path in (folder, *folder.parents)}
    missing = sorted(path for path in wanted if not os.path.lexists(path))
    try:
        for path in missing:
            path.mkdir(exist_ok=True)
        yield
    except BaseException:
        for path in reversed(missing):
            with suppress(OSError):
                path.rmdir()
        raise


def _clear(staging: Path) -> None:
    with suppress(OSError):
        if not staging.is_symlink():
            for path in staging.iterdir():
                if re.fullmatch(r"\d+\.tmp", path.name):
                    path.unlink()
            staging.rmdir()


def _sync(folder: Path) -> None:
    # Windows and some network drives cannot sync a folder.
    with suppress(OSError):
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)
