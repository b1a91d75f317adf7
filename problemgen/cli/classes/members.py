"""Make, change and delete classes."""

from pathlib import Path
from typing import Annotated

from ...errors import ProblemgenError
from ...files.replacing import listed
from ..parameters import Argument, Option
from ..shared import AsJson, Data, Encoding, NameColumn, flag, print_json
from .shared import Name, OneSet, Who, class_in, club_in, counted, print_table, say

Roster = Annotated[Path | None, Option("--students", metavar="FILE", help="A class list.")]


def _names(roster: Path | None, encoding: str | None, name_column: str | None) -> list[str]:
    from ...api import read_roster

    return read_roster(roster, encoding=encoding, name_column=name_column) if roster else []


def create(
    name: Name, students: Roster = None, name_column: NameColumn = None,
    encoding: Encoding = None, data: Data = None, as_json: AsJson = False,
) -> None:  # fmt: skip
    """Save a new class."""
    names = _names(students, encoding, name_column)
    group = club_in(data).create_class(name, names)
    if as_json:
        print_json({"name": group.name, "students": [each.name for each in group.students()]})
        return
    who = f": {listed(names, between='; ')}" if names else ""
    say(f"{group.name} has {counted(len(names), 'student')}{who}")


def list_classes(data: Data = None, as_json: AsJson = False) -> None:
    """List the saved classes."""
    rows = [(each.name, len(each.students()), len(each.sets())) for each in club_in(data).classes()]
    if as_json:
        print_json([dict(zip(("name", "students", "sets"), row, strict=True)) for row in rows])
    elif rows:
        print_table([("Class", "Students", "Sets"), *rows])
    else:
        say("There are no classes. Make one: problemgen class create NAME --students FILE")


def add(
    name: Name,
    names: Annotated[list[str] | None, Argument(metavar="[STUDENT]...", help="Names.")] = None,
    students: Roster = None, name_column: NameColumn = None, encoding: Encoding = None,
    data: Data = None,
) -> None:  # fmt: skip
    """Add students, or bring back one who left."""
    group, wanted = class_in(data, name), [*(names or ()), *_names(students, encoding, name_column)]
    if not wanted:
        raise ProblemgenError("Give the students' names, or a class list with --students.")
    before = group.students()
    new = [each.name for each in group.add_students(wanted) if each not in before]
    say(f"Added {listed(new, most=20, between='; ')}." if new else "They are all in the class.")


def remove(name: Name, student: Who, data: Data = None) -> None:
    """Record that a student has left. Their marks stay."""
    left = class_in(data, name).remove_student(student)
    say(f"{left.name} has left. Their marks stay, and `problemgen class add` brings them back.")


def rename(
    name: Name,
    new_name: Annotated[str, Argument(metavar="NEW_NAME", help="The new name or title.")],
    student: Annotated[str | None, Option(metavar="NAME", help="A student's old name.")] = None,
    which: OneSet = None, data: Data = None,
) -> None:  # fmt: skip
    """Rename a class, or one of its students or sets."""
    club = club_in(data)
    group = club.open_class(name)
    if student is not None and which is not None:
        raise ProblemgenError("Rename a student or a set, not both at once.")
    if student is not None:
        old, new = group.student(student).name, group.rename_student(student, new_name).name
    elif which is not None:
        old, new = group.set(which).title, group.rename_set(which, new_name).title
    else:
        old, new = group.name, club.rename_class(group, new_name).name
    say(f"{old} is now {new}.")


def delete(
    name: Name, which: OneSet = None,
    force: Annotated[bool, flag("--force", "Even if it has answers, which go with it.")] = False,
    data: Data = None,
) -> None:  # fmt: skip
    """Delete a class, or one of its sets."""
    club = club_in(data)
    group = club.open_class(name)
    if which is None:
        club.delete_class(group, force=force)
        say(f"Deleted {group.name}.")
    else:
        saved = group.set(which)
        group.remove_set(saved, force=force)
        say(f"Deleted “{saved.title}” from {group.name}.")
