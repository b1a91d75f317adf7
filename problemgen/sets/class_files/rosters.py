"""Read a class list: any table with a column of names, or just names, one to a line."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...errors import ProblemgenError
from ...files.spreadsheets import Row, Table, read_tables
from ..building import MAX_SHEETS
from .column_choice import chosen_columns
from .columns import MOST_NAME_CANDIDATES, Column, Kind, columns_of
from .gradebook_rows import added_rows
from .headings import Role, plain_heading
from .name_columns import NameColumns, find_names, joined, taken_from
from .name_guessing import guessed_columns
from .roster_header import find_header


@dataclass(frozen=True)
class Roster:
    names: tuple[str, ...]
    notices: tuple[str, ...]


def read_roster(path: Path, encoding: str | None = None, name_column: str | None = None) -> Roster:
    names: list[str] = []
    notices: list[str] = []
    refusals: list[ProblemgenError] = []
    for table in read_tables(path, encoding):
        notices += table.notices
        try:
            found = _names(table, name_column, notices) if table.rows else []
        except ProblemgenError as error:
            refusals.append(error)
            continue
        if table.guessed_encoding and (odd := [name for name in found if not name.isascii()]):
            notices.append(
                f"{table.source} is not UTF-8, so a name was read as “{odd[0]}”. If that is "
                "wrong, add --encoding, as in cp1251."
            )
        names += found
    if not names:
        empty = ProblemgenError(
            f"{path} has no names in it. Put one on each line, or give --name-column."
        )
        raise refusals[0] if refusals else empty
    return Roster(tuple(names), (*map(str, refusals), *notices))


def _names(table: Table, choice: str | None, notices: list[str]) -> list[str]:
    header = find_header(table.rows, choice)
    titles, rows = _split(table, header.place, notices)
    # An answer file has many rows for each student.
    is_answer_file = {"problem", "part"} <= set(map(plain_heading, titles))
    if len(rows) > 2 * MAX_SHEETS and not is_answer_file:
        raise ProblemgenError(
            f"{table.source} has {len(rows):,} rows, and a set has from 1 to {MAX_SHEETS} sheets. "
            "Split the class."
        )
    columns = columns_of(titles, rows)
    likely = [column for column in columns if column.filled][:MOST_NAME_CANDIDATES]
    if choice:
        where = joined(chosen_columns(choice, columns, table.source))
    elif len(titles) > 1:
        where = _below_headings(likely, is_answer_file=is_answer_file)
    else:
        where = _without_headings(likely, ", " if table.delimiter == "," else " ")
    notices += [f"{table.source}: {doubt}" for doubt in (header.doubt, where.doubt) if doubt]
    if is_answer_file:
        return list(dict.fromkeys(filter(None, (where.name_in(cells) for _, cells in rows))))
    labelled, shaped = added_rows(titles, rows, where)
    names = []
    for number, cells in rows:
        name, row = where.name_in(cells), f"{table.source}, row {number}"
        # Canvas has a row without a name above its Points Possible.
        if number in labelled or (not name and number + 1 in labelled | shaped):
            continue
        if not any(map(str.isalnum, name)):
            notices.append(f"{row}: There is no name, so it has no sheet.")
        elif number in shaped:
            notices.append(f"{row}: “{name}” seems not to be a student, so it has no sheet.")
        else:
            names.append(name)
    return names


def _split(table: Table, header: int | None, notices: list[str]) -> tuple[list[str], list[Row]]:
    """Return the headings and the rows below them, leaving out any repeat of the headings."""
    if header is None:
        return [], table.rows
    number, titles = table.rows[header]
    if sum(len(cells) >= len(titles) for _, cells in table.rows[:header]) > 1:
        notices.append(
            f"{table.source}: The rows above the headings in row {number} have no sheets."
        )
    return titles, [row for row in table.rows[header + 1 :] if not _same(row[1], titles)]


def _same(cells: list[str], titles: list[str]) -> bool:
    return len(cells) == len(titles) and all(
        plain_heading(cell) == plain_heading(title)
        for cell, title in zip(cells, titles, strict=True)
    )


def _below_headings(columns: Sequence[Column], *, is_answer_file: bool) -> NameColumns:
    names = find_names(columns, [] if is_answer_file else columns)
    chosen = [column for column in columns if column.place in names.places]
    is_half = len(chosen) == 1 and chosen[0].role in (Role.FIRST, Role.LAST, Role.FAMILY)
    if is_half and not chosen[0].has_whole_names:
        for rival in guessed_columns(columns)[0][:1]:
            names.doubt = taken_from(chosen, rival)
    return names


def _without_headings(columns: Sequence[Column], joiner: str) -> NameColumns:
    """Keep "Surname, Name" whole, and leave out a number, group or address beside it."""
    untitled = [Column(column.place, "", column.cells) for column in columns]
    chosen, rival = guessed_columns(untitled)
    if not chosen:
        lettered = [column for column in untitled if column.kind is Kind.CODE]
        chosen = (lettered or untitled)[:1]
    is_unsure = rival or (len(chosen) > 1 and chosen[0].has_whole_names)
    names = joined(chosen, joiner, taken_from(chosen, rival) if is_unsure else "")
    # A line with one cell, among lines that are numbered.
    names.address = [column.place for column in untitled[:1]]
    return names
