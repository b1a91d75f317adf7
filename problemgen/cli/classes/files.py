"""Take a class's marks out to files, and in from them."""

from pathlib import Path
from typing import Annotated

from ...club.backups import SUFFIX
from ...club.saved_class import SavedClass
from ...files.folders import refuse_to_overwrite, refuse_to_replace_inputs, write_together
from ...files.names import file_stem
from ..parameters import Argument, Option
from ..shared import Data, Encoding, flag
from .shared import Name, class_in, club_in, counted, say

Out = Annotated[
    Path | None, Option("-o", "--out", metavar="FILE", help="[default: named for the class]")
]
Force = Annotated[bool, flag("--force", "Replace the file.")]


def _named_for(group: SavedClass, suffix: str) -> Path:
    return Path((file_stem(0, group.name).partition("-")[2] or "class") + suffix)


def _write(group: SavedClass, path: Path, content: bytes, force: bool) -> None:
    refuse_to_replace_inputs(path.parent, [path.name], [group.database.path])
    if not force:
        refuse_to_overwrite(path.parent, [path.name], "Choose another with -o, or add --force.")
    write_together(path.parent, {path.name: content})
    say(f"Wrote {path}")


def export(name: Name, out: Out = None, force: Force = False, data: Data = None) -> None:
    """Save the gradebook as xlsx, or as CSV if FILE ends in .csv."""
    group = class_in(data, name)
    path = out or _named_for(group, ".xlsx")
    _write(group, path, group.export(path.suffix.lower().lstrip(".")), force)


def import_progress(
    name: Name,
    file: Annotated[Path, Argument(metavar="FILE", help="From `problemgen progress --csv`.")],
    student: Annotated[
        str | None, Option(metavar="NAME", help="Whose it is. [default: the file's profile]")
    ] = None,
    encoding: Encoding = None, data: Data = None,
) -> None:  # fmt: skip
    """Add a student's own drills to their mastery."""
    who, count = class_in(data, name).import_progress(file, student, encoding=encoding)
    say(f"{who.name}: {counted(count, 'new attempt')}.")


def backup(name: Name, out: Out = None, force: Force = False, data: Data = None) -> None:
    """Save a whole class as one file."""
    group = class_in(data, name)
    _write(group, out or _named_for(group, SUFFIX), group.backup(), force)
    say("It holds names, marks and the keys of exams. Keep it to yourself.")


def restore(
    file: Annotated[Path, Argument(metavar="FILE", help="From `problemgen class backup`.")],
    name: Annotated[str | None, Option("--name", metavar="NAME", help="Another name.")] = None,
    force: Annotated[bool, flag("--force", "Replace a class of that name.")] = False,
    data: Data = None,
) -> None:
    """Bring back a class from its backup."""
    group = club_in(data).restore(file, name=name, force=force)
    has = counted(len(group.students()), "student"), counted(len(group.sets()), "set")
    say(f"Restored {group.name}: {', '.join(has)}.")
