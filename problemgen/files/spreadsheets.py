"""Read CSV, TSV and xlsx files into rows of text, and write CSV that is safe to open."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ..errors import ProblemgenError
from .delimited import delimiter_of, records
from .text import decode, decode_by_guess, read_bytes

MAX_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 50_000_000
MAX_ROWS = 200_000
MAX_COLUMNS = 4_000
MAX_CELLS = 2_000_000
MAX_LINES = 1_100_000
"""Empty ones included. A spreadsheet has 1,048,576."""

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")

_CELL_LENGTH = 2_000
"""Where a cell is cut, far beyond any name, heading or answer."""

Row = tuple[int, list[str]]
"""A row's number, from 1, and its cells."""


@dataclass(frozen=True)
class Table:
    source: str
    rows: list[Row]
    """Without the empty ones."""
    delimiter: str = ""
    guessed_encoding: bool = False
    notices: tuple[str, ...] = ()
    """About rows that the file may have meant to hold."""


def read_tables(path: Path, encoding: str | None = None) -> list[Table]:
    """Return a text file's one table, or each sheet of a workbook."""
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(b"PK\x03\x04"):
        return _workbook(data, path)
    if data.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise ProblemgenError(f"{path} is not CSV or xlsx, or has a password. Save it as xlsx.")
    try:
        text, guessed = decode(data, path, legacy=encoding), False
    except ProblemgenError:
        if encoding:
            raise
        text, guessed = decode_by_guess(data), True
    delimiter = delimiter_of(text)
    text = text.rstrip(f" \r\n{delimiter}")
    if max(map(text.count, "\r\n")) > MAX_LINES or text.count(delimiter) > 3 * MAX_CELLS:
        raise _too_large(path)
    rows = _Room(path).kept(enumerate(records(text, delimiter), 1))
    if rows and rows[0][1][0].rstrip(delimiter) == "sep=":
        del rows[0]
    return [Table(str(path), rows, delimiter, guessed, tuple(_swallowed(rows, delimiter, path)))]


def _too_large(path: Path) -> ProblemgenError:
    return ProblemgenError(
        f"{path} has too many rows, columns or formats. Copy just the cells that you need into a "
        f"new file, with at most {MAX_ROWS:,} rows and {MAX_COLUMNS:,} columns."
    )


def _swallowed(rows: list[Row], delimiter: str, path: Path) -> Iterator[str]:
    """Two stray quotation marks make valid CSV, in which one cell holds the rows between them."""
    gaps = max((len(cells) for _, cells in rows[:20]), default=0) - 1
    for number, cells in rows:
        later_lines = (line for cell in cells if "\n" in cell for line in cell.split("\n")[1:])
        if gaps > 1 and any(line.count(delimiter) == gaps for line in later_lines):
            yield (
                f"{path}, row {number}: One cell holds what looks like further rows. If it is, "
                "remove the stray quotation mark."
            )


class _Room:
    """What one file may still hold. The cells of a workbook can share a long text."""

    def __init__(self, path: Path) -> None:
        self._path, self._rows, self._cells, self._text = path, MAX_ROWS, MAX_CELLS, MAX_BYTES

    def kept(self, rows: Iterable[Row]) -> list[Row]:
        kept: list[Row] = []
        for number, row in rows:
            if not any(row):
                continue
            cells = [cell and _unguarded(cell[:_CELL_LENGTH].strip()) for cell in row]
            self._rows -= 1
            self._cells -= len(cells)
            self._text -= sum(map(len, cells))
            while cells and not cells[-1]:
                cells.pop()
            if min(self._rows, self._cells, self._text) < 0 or len(cells) > MAX_COLUMNS:
                raise _too_large(self._path)
            if cells:
                kept.append((number, cells))
        return kept


def _unguarded(cell: str) -> str:
    """Undo the two usual ways of telling a spreadsheet that a cell is text."""
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1].replace('""', '"')
    return cell[1:] if re.match(r"'[-+=@−\d]", cell) else cell


def _workbook(data: bytes, path: Path) -> list[Table]:
    from .workbook_survey import TooLargeError
    from .workbooks import sheets_of

    room = _Room(path)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise ProblemgenError(
                    f"{path} unpacks to more than {MAX_UNPACKED_BYTES:,} bytes. Save it as CSV."
                )
        with warnings.catch_warnings(action="ignore"):
            sheets = [(title, room.kept(rows), lost) for title, rows, lost in sheets_of(data)]
    except ProblemgenError:
        raise
    except TooLargeError:
        raise _too_large(path) from None
    except Exception:
        # openpyxl passes on whatever its zip and XML readers raise.
        raise ProblemgenError(f"{path} is damaged or is not xlsx. Save it as CSV.") from None
    tables = []
    for title, rows, lost in sheets:
        source = f"{path}, sheet {title}" if len(sheets) > 1 else str(path)
        notices = tuple(
            f"{source}, row {number}: Rows like this hold only formulas with no saved values, and "
            "were left out. Open the file in a spreadsheet and save it."
            for number in lost[:1]
        )
        tables.append(Table(source, rows, notices=notices))
    return tables


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    """Text that a spreadsheet would run as a formula gets an apostrophe in front."""
    text = io.StringIO()
    csv.writer(text).writerows(
        [
            f"'{c}" if isinstance(c, str) and c.lstrip(" ").startswith(FORMULA_STARTS) else c
            for c in row
        ]
        for row in rows
    )
    # Excel takes a file for UTF-8 only if it has a byte-order mark.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig", "replace")
