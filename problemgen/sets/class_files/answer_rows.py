"""Add and remove students in a filled-in answers.csv, leaving every typed byte as it is."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...errors import ProblemgenError
from ...files.names import folded
from ...files.spreadsheets import MAX_BYTES, csv_bytes, read_tables
from ...files.text import read_bytes
from ..sheets import Sheet
from .answer_files import COLUMNS, blank_rows

# UTF-32's marks come first because its little-endian one starts with UTF-16's.
_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_CODE_PAGES = (
    *(f"cp{number}" for number in (1252, 1250, 1251, *range(1253, 1259), 874, 932, 936, 949, 950)),
    *("mac-roman", "cp850", "cp866", "koi8-r", "iso8859-2"),
)


@dataclass
class TypedFile:
    """A file with a row for each part, in the form in which someone last saved it."""

    text: str
    encoding: str
    delimiter: str
    header: list[str]

    def has_rows_of(self, sheet: Sheet) -> bool:
        return f"[{sheet.problems[0].code or sheet.paper}]" in self.text or any(
            sheet.student in self._cells(line, sheet) for line in self._lines()
        )

    def remove_if_blank(self, sheet: Sheet) -> None:
        """A note in any column of any of the student's rows keeps them all."""
        blank = [sorted(str(cell) for cell in row if cell) for row in blank_rows(sheet)]
        theirs = [line for line in self._lines() if sheet.student in self._cells(line, sheet)]
        if sorted(sorted(self._cells(line, sheet)) for line in theirs) == sorted(blank):
            self.text = "".join(line for line in self._lines() if line not in theirs)

    def add(self, sheets: Sequence[Sheet]) -> None:
        rows = [dict(zip(COLUMNS, row, strict=True)) for s in sheets for row in blank_rows(s)]
        guarded = csv_bytes([[row.get(title, "") for title in self.header] for row in rows])
        ending = re.search(r"\r\n|\n|\r|$", self.text)
        newline, added = (ending and ending[0]) or "\r\n", io.StringIO()
        if rows and not self.text.endswith(("\n", "\r")):
            added.write(newline)
        csv.writer(added, delimiter=self.delimiter, lineterminator=newline).writerows(
            csv.reader(io.StringIO(guarded.decode("utf-8-sig"), newline=""))
        )
        if self.encoding == "utf-8" and self.text.isascii() and not added.getvalue().isascii():
            # Excel takes a file for UTF-8 only if it has a byte-order mark.
            self.text = f"\ufeff{self.text}"
        self.text += added.getvalue()

    def as_saved(self) -> bytes | None:
        """Return None if its code page lacks a letter that was added."""
        try:
            return self.text.encode(self.encoding, "surrogateescape")
        except UnicodeError:
            return None

    def as_utf8(self) -> bytes:
        return self.text.lstrip("\ufeff").encode("utf-8-sig", "replace")

    def _lines(self) -> list[str]:
        return io.StringIO(self.text, newline="").readlines()

    def _cells(self, line: str, sheet: Sheet) -> list[str]:
        """The filled cells of a line that may be this student's."""
        if sheet.student not in line:
            return []
        cells = next(csv.reader([line[: csv.field_size_limit()]], delimiter=self.delimiter), [])
        return [cell.strip() for cell in cells if cell.strip()]


def open_typed_file(path: Path, names: Sequence[str]) -> TypedFile | None:
    """Return None if it has another layout. The students' `names` show its code page."""
    try:
        data = read_bytes(path, MAX_BYTES)
        table = read_tables(path)[0]
        encoding = _encoding(data, names)
        text = data.decode(encoding, "surrogateescape")
    except (ProblemgenError, UnicodeError, IndexError):
        return None
    for _, cells in table.rows if table.delimiter else ():
        header = [folded(cell) for cell in cells]
        if {"student", "problem", "part", "answer"} <= set(header):
            return TypedFile(text, encoding, table.delimiter, header)
    return None


def _encoding(data: bytes, names: Sequence[str]) -> str:
    for encoding in _WIDE:
        if data.startswith("\ufeff".encode(encoding)):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    if data.startswith(codecs.BOM_UTF8) or data.decode("utf-8", "ignore").encode() == data:
        return "utf-8"
    telling = [name for name in names if not name.isascii()][:50]
    found = Counter[str]()
    for encoding in (*_CODE_PAGES, "utf-8"):
        text = data.decode(encoding, "replace")
        found[encoding] = sum(name in text for name in telling)
    return found.most_common(1)[0][0]
