"""Tell the students from the rows that Canvas, Google Classroom and Moodle add to an export."""

import re
from collections.abc import Sequence

from ...files.spreadsheets import Row
from .columns import Column, Kind, cell_at, columns_of, kind_of
from .headings import is_listed
from .name_columns import NameColumns

_EDGE_ROWS = 4
_CANVAS_COLUMNS = 3
"""Every student there has an id, a login and a section."""
_MARK = re.compile(r"\d+[.,]\d+ ?%?|\(\D+\)")
"""An average, the points possible, or Canvas's "(read only)"."""


def added_rows(
    titles: Sequence[str], rows: Sequence[Row], names: NameColumns
) -> tuple[set[int], set[int]]:
    """Return the numbers of the rows known by their labels, and of those known by their shape."""
    if len(titles) < 2:
        return set(), set()
    labelled = {n for n, cells in rows if _is_summary(names.name_in(cells), cells)}
    shaped = _shaped(titles, rows, names) - labelled
    is_canvas = any("SIS" in title.split() for title in titles)
    others = [row for row in rows if row[0] not in labelled | shaped]
    if others and (is_canvas or rows[0][0] in labelled | shaped):
        labelled |= {n for n, cells in others if _is_test_student(names.name_in(cells))}
        if is_canvas and others[-1][0] not in labelled and _has_made_up_login(others):
            shaped.add(others[-1][0])
    return labelled, shaped


def _is_summary(name: str, cells: Sequence[str]) -> bool:
    """A total may stand among the names, with its label beside it."""
    labels = cells if kind_of(name) is Kind.NUMBER else [name]
    return any(is_listed(label, "summary_rows") for label in labels)


def _shaped(titles: Sequence[str], rows: Sequence[Row], names: NameColumns) -> set[int]:
    """They come first or last, and lack the address or id that every student has."""
    columns = [c for c in columns_of(titles, rows) if c.place not in names.places]
    identity = next(filter(_identifies, sorted(columns, key=lambda c: c.kind.value)), None)
    if identity is None:
        return set()
    known = [n for n, (_, c) in enumerate(rows) if _is_of(identity, cell_at(c, identity.place))]
    before, after = rows[: known[0]], rows[known[-1] + 1 :]
    if len(known) < len(rows) - len(before) - len(after) or len(before) > _EDGE_ROWS:
        return set()

    def has_mark(cells: list[str]) -> bool:
        return any(map(_MARK.fullmatch, cells[identity.place :]))

    def has_half_a_name(cells: list[str]) -> bool:
        return sum(bool(cell_at(cells, place)) for place in names.places) < min(
            2, len(names.places)
        )

    def lacks_canvas_columns(cells: list[str]) -> bool:
        usual = (c for c in columns if all(cell_at(rows[n][1], c.place) for n in known[:20]))
        return sum(not cell_at(cells, column.place) for column in usual) >= _CANVAS_COLUMNS

    found = {n for n, cells in (*before, *after) if has_half_a_name(cells) and has_mark(cells)}
    found |= {n for n, cells in before if has_mark(cells) and lacks_canvas_columns(cells)}
    if len(before) > 1 and all(has_half_a_name(cells) for _, cells in before):
        # Google Classroom's date and points.
        found |= {number for number, _ in before}
    return found


def _is_of(column: Column, cell: str) -> bool:
    return kind_of(cell) is column.kind


def _identifies(column: Column) -> bool:
    is_id = column.kind is Kind.NUMBER and all(map(str.isdecimal, column.filled))
    return column.kind is Kind.EMAIL or (is_id and len(set(column.filled)) == len(column.filled))


def _is_test_student(name: str) -> bool:
    last, _, first = name.partition(",")
    return is_listed(f"{first} {last}", "test_student") or is_listed(name, "test_student")


def _has_made_up_login(rows: Sequence[Row]) -> bool:
    """Canvas lists its test student last, with random hex digits for a login and no SIS id."""
    *others, (_, last) = rows
    for place, cell in enumerate(last[:8]):
        is_hex = re.fullmatch(r"(?=.*\d)(?=.*[a-f])[0-9a-f]{8,}", cell)
        if is_hex and not any(re.fullmatch("[0-9a-f]+", cell_at(c, place)) for _, c in others):
            lacks_id = not last[place - 1] and all(cell_at(c, place - 1) for _, c in others)
            return len(cell) >= 32 or lacks_id
    return False
