"""What the subcommands of `class` share."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

from ...club.club import Club
from ...club.saved_class import SavedClass
from ...files.text import printable
from ...practice.database import Database, default_folder
from ..parameters import Argument, Option

Name = Annotated[str, Argument(metavar="NAME", help="The class.")]
Who = Annotated[str, Argument(metavar="STUDENT", help="A student's name.")]
WhichSet = Annotated[str, Argument(metavar="SET", help="A set's title, or its number.")]
OneSet = Annotated[str | None, Option("--set", metavar="SET", help="A set's title or number.")]
Sets = Annotated[
    list[str] | None, Option("--set", metavar="SET", help="A set's title or number. Repeatable.")
]

_WIDEST = 60


def club_in(data: Path | None, banks: Sequence[Path] | None = None) -> Club:
    """As `api.open_club`, whose module takes longer to load than a short command to run."""
    return Club(Database(data or default_folder()), tuple(banks or ()))


def class_in(data: Path | None, name: str, banks: Sequence[Path] | None = None) -> SavedClass:
    return club_in(data, banks).open_class(name)


def counted(count: int, thing: str) -> str:
    return f"{count} {thing}{'s' * (count != 1)}"


def say(text: str = "") -> None:
    print(printable(text))


def print_table(rows: Sequence[Sequence[object]]) -> None:
    # Rich knows how wide a name in any script is.
    from rich.cells import cell_len, set_cell_size

    texts = [[printable(str(cell)) for cell in row] for row in rows]
    widths = [min(max(map(cell_len, column)), _WIDEST) for column in zip(*texts, strict=True)]
    for *cells, last in texts:
        print("  ".join([*map(set_cell_size, cells, widths), last]).rstrip())
