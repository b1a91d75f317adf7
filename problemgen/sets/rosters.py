"""Read a class list: any table with a column of names, or just names, one to a line."""

import re
from dataclasses import dataclass
from pathlib import Path

from ..errors import ProblemgenError
from ..files.spreadsheets import Table, read_tables
from .column_choice import chosen_columns
from .layouts import header_of, name_columns, name_in

_HEADER_SEARCH_ROWS = 20


@dataclass(frozen=True)
class Roster:
    names: tuple[str, ...]
    notices: tuple[str, ...]


def read_roster(path: Path, encoding: str | None = None, name_column: str | None = None) -> Roster:
    names: list[str] = []
    notices: list[str] = []
    for table in read_tables(path, encoding):
        found = _names(table, notices, name_column)
        if table.guessed_encoding and (odd := [name for name in found if not name.isascii()]):
            notices.append(
                f"{table.source} is not UTF-8, so a name was read as “{odd[0]}”. If that is "
                "wrong, add --encoding, as in cp1251."
            )
        names += found
    if not names:
        raise ProblemgenError(f"{path} has no names in it. Put one on each line.")
    return Roster(tuple(names), tuple(notices))


def _names(table: Table, notices: list[str], name_column: str | None) -> list[str]:
    header, columns, rows = [], [], table.rows
    for place, (_, cells) in enumerate(table.rows[:_HEADER_SEARCH_ROWS]):
        if any(name_columns(header_of(cells))):
            header, rows = header_of(cells), table.rows[place + 1 :]
            columns = name_columns(header)
            break
    if name_column:
        places = chosen_columns(name_column, header, table.source)
        return [" ".join(c[p] for p in places if p < len(c)) for _, c in rows]
    # An answer file has many rows for each student.
    is_answer_file = {"problem", "part"} <= set(header)
    names = []
    for number, cells in rows:
        if header_of(cells) == header:
            continue
        name = name_in(cells, columns) if len(header) > 1 else _whole_line(cells, table.delimiter)
        if name:
            names.append(name)
        elif not is_answer_file:
            notices.append(f"{table.source}, row {number}: There is no name, so it has no sheet.")
    return list(dict.fromkeys(names)) if is_answer_file else names


def _whole_line(cells: list[str], delimiter: str) -> str:
    """Keep "Surname, Name" whole, and leave out a number or an address beside it."""
    words = [cell for cell in cells if cell and not re.fullmatch(r"[\d.)]+|\S+@\S+", cell)]
    return (", " if delimiter == "," else " ").join(words or filter(None, cells[:1]))
