"""Find the header of a table of answers, and so its layout and its students' names."""

import re
from collections.abc import Sequence

from ...files.spreadsheets import Row, Table
from ..sheets import Sheet
from .answer_names import name_columns
from .column_choice import chosen_columns
from .columns import MOST_NAME_CANDIDATES, Column, columns_of
from .headings import NAME_ROLES, Role, plain_heading, role_of
from .name_columns import NameColumns, joined
from .name_index import NameIndex
from .numbered_answers import relabelled
from .part_columns import Parts, quiz_columns
from .submission_rows import ByPart, ByStudent
from .submissions import HandedIn, Submission, Unmarked, refuse_a_crowd

_HEADER_SEARCH_ROWS = 50
_BY_PART = {"problem", "part", "answer"}


class Layouts:
    """Reads tables for one set, and reports in `log` what it cannot use."""

    def __init__(self, sheets: Sequence[Sheet], name_column: str | None, log: HandedIn) -> None:
        self._parts, self._choice, self._log = Parts(sheets), name_column, log
        self._index = NameIndex(sheet.student for sheet in sheets if sheet.named)

    def submissions(self, table: Table) -> list[Submission] | None:
        """Return None if the table has no header of either layout."""
        top = [cells for _, cells in table.rows[:_HEADER_SEARCH_ROWS]]
        for place, cells in enumerate(top):
            if set(map(plain_heading, cells)) >= _BY_PART:
                return self._by_part(table, place)
        refuse_a_crowd(len(table.rows), table.source)
        labels = [self._labels(cells) for cells in top]
        for place, row in enumerate(labels):
            if not all(label[-1].isdigit() for label in row):
                break
            if numbered := relabelled(table, place, self._parts):
                return self._by_student(numbered, place)
        if not any(labels):
            return None
        return self._by_student(table, labels.index(max(labels, key=len)))

    def _labels(self, cells: list[str]) -> list[str]:
        """Return the cells that name a part, if the row can be the header."""
        slots = self._parts.of_titles(cells)
        labels = [cell for cell, slot in zip(cells, slots, strict=True) if slot]
        # Bare numbers could as well be answers, and so could one "2 km".
        is_clear = sum(not label[-1].isdigit() for label in labels) > 1 or any(
            re.search(r"\d\W*[^\W\d]\b", label) for label in labels
        )
        has_names = labels and any(role_of(cell) in (*NAME_ROLES, Role.ADDRESS) for cell in cells)
        return labels if is_clear or has_names else []

    def _by_part(self, table: Table, header: int) -> list[Submission]:
        titles, rows = table.rows[header][1], self._rows_below(table, header)
        # A student has many rows, and a name may be written on any one of them.
        fixed = {p for p, t in enumerate(titles) if plain_heading(t) in (*_BY_PART, "asked")}
        others = [place for place in range(len(titles)) if place not in fixed][:30]
        varied = {tuple(c[p] for p in others if p < len(c)): (n, c) for n, c in rows}
        names = self._names(table, columns_of(titles, list(varied.values())), fixed, min(fixed))
        return ByPart(table, titles, self._parts, self._log).submissions(rows, names)

    def _by_student(self, table: Table, header: int) -> list[Submission]:
        titles, rows = table.rows[header][1], self._rows_below(table, header)
        slots, columns = self._parts.of_titles(titles), columns_of(titles, rows)[: len(titles)]
        answers, added = {place for place, slot in enumerate(slots) if slot}, quiz_columns(titles)
        names = self._names(table, columns, answers | added, min(answers))
        reader = ByStudent(table, [c for c in columns if c.place not in added], slots, self._log)
        reader.report_stray_columns(names, all_parts=set(self._parts.slots) <= set(slots))
        return reader.submissions(rows, names)

    def _rows_below(self, table: Table, header: int) -> list[Row]:
        """Leave out any repeat of the header."""
        self._log.notices += table.notices
        for number, cells in table.rows[:header]:
            if sum(map(bool, cells)) > 3:
                where = f"{table.source}, row {number}"
                self._log.leave_out(Unmarked("", where, "it is above the header."))
        titles = list(map(plain_heading, table.rows[header][1]))
        return [
            (number, cells)
            for number, cells in table.rows[header + 1 :]
            if plain_heading(cells[0]) != titles[0] or list(map(plain_heading, cells)) != titles
        ]

    def _names(
        self, table: Table, columns: list[Column], nameless: set[int], first_answer: int
    ) -> NameColumns:
        if self._choice:
            return joined(chosen_columns(self._choice, columns, table.source))
        others = [column for column in columns if column.place not in nameless and column.filled]
        names = name_columns(others[:MOST_NAME_CANDIDATES], first_answer, self._index)
        if names.doubt:
            self._log.notices.append(f"{table.source}: {names.doubt}")
        return names
