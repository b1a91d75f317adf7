"""Replace what the program wrote in a folder, and keep everything else."""

import os
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from .folders import unused_folder
from .records import digest_of, file_digest, record_bytes
from .swap import Swap

KEPT_FOLDER = "kept"


@dataclass
class Replacement:
    record: str
    """The name of the record of these files."""
    files: Mapping[str, bytes]
    own: Mapping[str, str]
    """The digest of each file in the folder that is just as the program wrote it."""
    in_place: dict[str, bytes] = field(default_factory=dict)
    """What must never be missing, and holds all that mattered in the file that it replaces."""
    carried: dict[str, str] = field(default_factory=dict)
    """For a new file's name, someone's file that stands in for it."""
    displaced: list[str] = field(default_factory=list)
    """Someone's files that go aside even if they are not in the way."""
    copies: dict[str, bytes] = field(default_factory=dict)
    """Old files to keep a copy of, with those that go aside."""


def replace_files(swap: Swap, change: Replacement) -> list[str]:
    """Plan the swap, and return what to tell the user once it is made.

    The old files all leave before those in place change, and the new ones come after. So a kill
    leaves some missing, which the record shows, but never old and new side by side.
    """
    written = {(name, digest_of(data)) for name, data in change.files.items()}
    swap.put(change.record, record_bytes({*change.own.items(), *written}, finished=False))
    swap.then()
    staying = {*change.in_place, *(new for new, old in change.carried.items() if new == old)}
    arriving = [name for name in change.files if name not in staying]
    aside = _in_the_way(swap.folder, arriving, {d for _, d in (*written, *change.own.items())})
    aside = list(dict.fromkeys([*change.displaced, *aside]))
    notices = _set_aside(swap, aside, change.copies)
    for name in sorted({*change.own, *arriving}.difference(staying, aside)):
        swap.discard(name)
    for name, data in change.in_place.items():
        swap.then()
        swap.put(name, data)
    swap.then()
    for name in arriving:
        if name not in change.carried:
            swap.put(name, change.files[name])
        elif change.carried[name] in aside:
            swap.put(name, (swap.folder / change.carried[name]).read_bytes())
        else:
            swap.move(change.carried[name], name)
    swap.then()
    swap.put(change.record, record_bytes(written, finished=True))
    return notices


def _in_the_way(folder: Path, names: Iterable[str], own_digests: Collection[str]) -> list[str]:
    return [
        name
        for name in names
        if os.path.lexists(folder / name) and file_digest(folder, name) not in own_digests
    ]


def _set_aside(swap: Swap, names: list[str], copies: Mapping[str, bytes]) -> list[str]:
    if not (names or copies):
        return []
    kept = unused_folder(KEPT_FOLDER, swap.folder)
    for name, data in copies.items():
        swap.put(f"{kept.name}/{name}", data)
    for name in names:
        swap.move(name, f"{kept.name}/{name}")
    moved = [f"Moved {listed(names)} to {kept}, since {_may_be_yours(names)}."] if names else []
    copied = [f"A copy of the old {name} is in {kept}." for name in copies]
    return [" ".join([*moved, *copied])]


def left_alone(swap: Swap, change: Replacement, names: Iterable[str]) -> list[str]:
    """Point out files that could be taken for new ones."""
    handled = {*change.files, *change.own, *change.displaced}
    left = [n for n in names if n not in handled and os.path.lexists(swap.folder / n)]
    if not left:
        return []
    return [f"Left the older {listed(left)} in {swap.folder}, since {_may_be_yours(left)}."]


def _may_be_yours(names: list[str]) -> str:
    return f"{'they' if len(names) > 1 else 'it'} may hold someone's work"


def listed(names: list[str], most: int = 4, between: str = ", ") -> str:
    return between.join(names[:most]) + (f" and {len(names) - most} more" if names[most:] else "")
