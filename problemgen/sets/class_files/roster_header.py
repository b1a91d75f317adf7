"""Find the row of headings in a class list, which may have none."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...files.spreadsheets import Row
from .column_choice import headings_in
from .columns import (
    MOST_NAME_CANDIDATES,
    Column,
    Kind,
    cell_at,
    columns_of,
    is_whole_name,
    kind_of,
    script_of,
)
from .headings import (
    NAME_ROLES,
    Role,
    is_first_choice,
    is_listed,
    naming_words,
    plain_heading,
    role_of,
)

_SEARCH_ROWS = 20
_TITLE_ROWS = 5
_DATA_KINDS = (Kind.EMAIL, Kind.DATE, Kind.NUMBER, Kind.CODE)


@dataclass(frozen=True)
class Header:
    place: int | None
    """Among the table's rows."""
    doubt: str = ""


def find_header(rows: Sequence[Row], choice: str | None) -> Header:
    top = [cells[:MOST_NAME_CANDIDATES] for _, cells in rows[:_SEARCH_ROWS]]
    wanted = headings_in(choice or "")
    for place, (_, cells) in enumerate(rows[:_SEARCH_ROWS]):
        if wanted and wanted & set(map(plain_heading, cells)):
            return Header(place)
    known = [_known_headings(place, top) for place in range(len(top))]
    if any(known):
        return Header(known.index(max(known)))
    for place, cells in enumerate(top[:_TITLE_ROWS]):
        if _is_below_titles(place, top) and (header := _by_contrast(place, cells, rows)):
            return header
    first = columns_of(top[0], rows[1:])[:MOST_NAME_CANDIDATES] if top else []
    if any(map(_stands_out, first)):
        return Header(
            None,
            f"“{top[0][0][:40]}” was taken as a student. If it is a heading, remove it, or give "
            "the heading of the names with --name-column.",
        )
    return Header(None)


def _is_below_titles(place: int, top: list[list[str]]) -> bool:
    return all(sum(map(bool, above)) < sum(map(bool, top[place])) for above in top[:place])


def _is_of_names(title: str) -> bool:
    if role_of(title) is Role.MENTION:
        return any(map(is_first_choice, title.split()))
    return role_of(title) in (*NAME_ROLES, Role.ADDRESS)


def _known_headings(place: int, top: list[list[str]]) -> int:
    """Count them, if one is of names. "Student" down a column of roles is no heading."""
    cells = top[place]
    titles = [
        cell
        for column, cell in enumerate(cells)
        if (_is_of_names(cell) or role_of(cell) in (Role.CODE, Role.OTHER))
        and not any(row != cells and cell_at(row, column) == cell for row in top)
    ]
    naming = list(filter(_is_of_names, titles))
    if not naming or Kind.EMAIL in map(kind_of, cells) or cells[0].isdecimal():
        return 0
    # Some languages' word for "name" is a name in another.
    is_plain = len(titles) > 1 or is_first_choice(naming[0]) or len(naming[0]) > 5
    return len(titles) if is_plain or _is_below_titles(place, top) else 0


def _by_contrast(place: int, cells: list[str], rows: Sequence[Row]) -> Header | None:
    """A heading is a word above numbers, dates or addresses."""
    columns = columns_of(cells, rows[place + 1 :])[:MOST_NAME_CANDIDATES]
    data = [column for column in columns if column.title and column.kind in _DATA_KINDS]
    unlike = [column for column in data if kind_of(column.title) in (Kind.WORDS, Kind.OTHER)]
    if len(columns) == 1:
        if cells[0].endswith((":", "：")):
            return Header(place)
        return _assumed(place, cells) if _reads_as_a_title(columns[0]) else None
    if any(kind_of(c.title) is c.kind is not Kind.CODE for c in data):
        return None
    if len(unlike) > 1 or any(map(_identifies, unlike)):
        return Header(place)
    if unlike or sum(_stands_out(c) or _heads_groups(c) for c in columns) > 1:
        return _assumed(place, cells)
    return None


def _assumed(place: int, cells: list[str]) -> Header:
    shown = ", ".join(filter(None, cells))[:60]
    return Header(place, f"“{shown}” was taken as the headings, and has no sheet.")


def _reads_as_a_title(column: Column) -> bool:
    """Whether it speaks of names, or of a numbered class or year, as no line below it does."""
    if column.kind is not Kind.WORDS or is_listed(column.title, "test_student"):
        return False
    naming = naming_words(column.title)
    # Anna Schüler has capitals, and "Élèves inscrits" has not.
    is_phrase = column.title[0].isupper() and column.title.split()[-1].islower()
    if len(naming) > 1 or (naming and is_phrase):
        return not any(map(naming_words, column.filled))
    roles = [role_of(word) for word in column.title.split() if word.isalpha()]
    is_grouping = Role.OTHER in roles and roles.count(Role.UNKNOWN) < 2
    return is_grouping and _alone_has_digits(column)


def _alone_has_digits(column: Column) -> bool:
    has_digits = any(map(str.isdecimal, column.title))
    return has_digits and all(kind_of(cell) is Kind.WORDS for cell in column.filled)


def _identifies(column: Column) -> bool:
    """Unlike a column of marks, in which a student may be "absent"."""
    if column.role is Role.OTHER:
        return True
    numbers = [int(cell) for cell in column.filled if cell.isdecimal()]
    counts_up = numbers == list(range(1, len(column.filled) + 1))
    return column.kind in (Kind.EMAIL, Kind.DATE) or counts_up or min(numbers, default=0) > 100


def _stands_out(column: Column) -> bool:
    """Whether the top cell is one word above whole names, or alone in its script or digits."""
    if column.kind is not Kind.WORDS or len(column.filled) < 2 or not column.title:
        return False
    is_short = all(map(is_whole_name, column.filled)) and not is_whole_name(column.title)
    scripts = set(map(script_of, column.filled))
    is_foreign = len(scripts) == 1 and script_of(column.title) not in scripts
    return is_short or is_foreign or _alone_has_digits(column) or column.role is Role.MENTION


def _heads_groups(column: Column) -> bool:
    is_grouping = column.role is Role.OTHER or column.repeats
    return bool(column.title and column.filled) and is_grouping and column.title not in column.cells
