"""Write a group of files whole or not at all."""

import contextlib
import os
import tempfile
from collections.abc import Iterable, Mapping
from itertools import count
from pathlib import Path

from ..errors import ProblemgenError


def unused_folder(name: str) -> Path:
    """Return the first of `name`, `name-2`, `name-3`… that does not exist."""
    paths = (Path(name if number == 1 else f"{name}-{number}") for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))


def refuse_to_overwrite(
    folder: Path,
    names: Iterable[str],
    advice: str = "Choose another folder with -o, or add --force to replace them.",
) -> None:
    if present := [name for name in names if os.path.lexists(folder / name)]:
        raise ProblemgenError(f"{folder} already has {', '.join(present[:4])}. {advice}")


def refuse_unwritable(folder: Path) -> None:
    """Find out before a long run, and not after it."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
        raise ProblemgenError(
            f"Cannot write to {folder}. Choose a folder that you can write to with -o."
        )


def write_together(folder: Path, files: Mapping[str, bytes], outdated: Iterable[str] = ()) -> None:
    """Put the files in the folder and remove the outdated ones, or leave it as it was."""
    inner = sorted({(folder / name).parent for name in files} - {folder})
    created = [path for path in (*inner, folder, *folder.parents) if not os.path.lexists(path)]
    try:
        for path in (folder, *inner):
            path.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".problemgen-", dir=folder) as staging:
            _swap_in(folder, Path(staging), files, {*files, *outdated})
    except BaseException as error:
        for path in created:
            with contextlib.suppress(OSError):
                path.rmdir()
        if not isinstance(error, OSError):
            raise
        cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
        raise ProblemgenError(
            f"Cannot write to {folder}: {cause}. Choose a folder that you can write to with -o, "
            "and close any of its files that are open."
        ) from None


def _swap_in(folder: Path, staging: Path, files: Mapping[str, bytes], replaced: set[str]) -> None:
    new = {name: staging / f"new-{place}" for place, name in enumerate(files)}
    for name, data in files.items():
        new[name].write_bytes(data)
    present = [name for name in sorted(replaced) if os.path.lexists(folder / name)]
    for name in present:
        if (folder / name).is_dir():
            raise IsADirectoryError(0, f"{name} is a folder")
    moves = [(folder / name, staging / f"old-{place}") for place, name in enumerate(present)]
    moves += [(new[name], folder / name) for name in files]
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            done.append((source, target))
            source.replace(target)
    except BaseException:
        for source, target in reversed(done):
            if os.path.lexists(target) and not os.path.lexists(source):
                target.replace(source)
        raise
