"""Read CSV, TSV and xlsx files into rows of text, and write CSV that is safe to open."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import ProblemgenError
from .text import decode, decode_by_guess, read_bytes

MAX_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 200_000_000
MAX_ROWS = 200_000
MAX_COLUMNS = 4_000

_EXCEL_EPOCH = datetime.datetime(1899, 12, 31)
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")

Row = tuple[int, list[str]]
"""A row's number, from 1, and its cells."""


@dataclass(frozen=True)
class Table:
    source: str
    rows: list[Row]
    """Without the empty ones."""
    delimiter: str = ""
    guessed_encoding: bool = False


def read_tables(path: Path, encoding: str | None = None) -> list[Table]:
    """Return a text file's one table, or each sheet of a workbook."""
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(b"PK\x03\x04"):
        return _workbook(data, path)
    if data.startswith((b"\xd0\xcf\x11\xe0", b"%PDF")):
        raise ProblemgenError(f"{path} is not CSV or xlsx, or has a password. Save it as xlsx.")
    guessed = False
    try:
        text = decode(data, path, legacy=encoding)
    except ProblemgenError:
        if encoding:
            raise
        text, guessed = decode_by_guess(data), True
    delimiter = _delimiter(text)
    return [Table(str(path), _kept(_text_rows(text, delimiter), path), delimiter, guessed)]


def _delimiter(text: str) -> str:
    """The one that most of the first lines share, not counting what is in quotes."""
    lines = re.sub(r'(?:^|(?<=[,;\t|])) ?"[^"]*"', "", text[:50_000], flags=re.M).splitlines()[:60]

    def evidence(delimiter: str) -> tuple[int, int]:
        counts = [line.count(delimiter) for line in lines if delimiter in line]
        usual = max(set(counts), key=lambda count: (counts.count(count), count), default=0)
        return counts.count(usual), usual

    return max("\t;,|", key=evidence)


def _text_rows(text: str, delimiter: str) -> list[list[str]]:
    def parse(lines: Iterable[str], strict: bool) -> list[list[str]]:
        return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict))

    try:
        rows = parse(io.StringIO(text, newline=""), strict=True)
        if not any(cell.count(delimiter) > 1 and "\n" in cell for row in rows[1:] for cell in row):
            return rows
    except csv.Error:
        pass
    # An unclosed quote would swallow the rows after it, so take each line by itself.
    limit = csv.field_size_limit()
    return [parse([line[:limit]], strict=False)[0] if line else [] for line in text.splitlines()]


def _kept(rows: Iterable[Sequence[str]], path: Path) -> list[Row]:
    kept: list[Row] = []
    for number, row in enumerate(rows, 1):
        if not any(row):
            continue
        cells = [_unguarded(cell.strip()) for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            kept.append((number, cells))
        if len(kept) > MAX_ROWS or len(cells) > MAX_COLUMNS:
            raise ProblemgenError(
                f"{path} has more than {MAX_ROWS:,} rows or {MAX_COLUMNS:,} columns. Split it."
            )
    return kept


def _unguarded(cell: str) -> str:
    """Undo the two usual ways of telling a spreadsheet that a cell is text."""
    if cell.startswith('="') and cell.endswith('"'):
        return cell[2:-1].replace('""', '"')
    return cell[1:] if re.match(r"'[-+=@−\d]", cell) else cell


def _workbook(data: bytes, path: Path) -> list[Table]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise ProblemgenError(
                    f"{path} unpacks to more than {MAX_UNPACKED_BYTES:,} bytes. Save it as CSV."
                )
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only)
                for data_only in (True, False)
            )
            several = len(values.worksheets) > 1
            return [
                Table(
                    f"{path}, sheet {sheet.title}" if several else str(path),
                    _kept(_sheet_rows(sheet, written), path),
                )
                for sheet, written in zip(values.worksheets, formulas.worksheets, strict=True)
            ]
    except ProblemgenError:
        raise
    except Exception:
        # openpyxl passes on whatever its zip and XML readers raise.
        raise ProblemgenError(f"{path} is damaged or is not xlsx. Save it as CSV.") from None


def _sheet_rows(values: Any, formulas: Any) -> Iterator[list[str]]:
    # Some programs declare a wrong size, which would cut the sheet short.
    values.reset_dimensions()
    formulas.reset_dimensions()
    for row, written in zip(values.iter_rows(), formulas.iter_rows(values_only=True), strict=True):
        yield [
            str(formula or "") if cell.value is None else _cell_text(cell.value, cell.number_format)
            for cell, formula in zip(row, written, strict=True)
        ]


def _cell_text(value: object, number_format: str) -> str:
    """Return what was most likely typed into the cell."""
    if isinstance(value, datetime.datetime) and value.year <= 1900 and "h" in number_format.lower():
        value -= _EXCEL_EPOCH
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(_EXCEL_EPOCH, value) - _EXCEL_EPOCH
    if isinstance(value, datetime.timedelta):
        total = value.total_seconds()
        minutes, seconds = divmod(round(abs(total), 3), 60)
        fields = [minutes] if "h" not in number_format.lower() else list(divmod(minutes, 60))
        shown = [*fields, seconds] if seconds or len(fields) == 1 else fields
        return "-" * (total < 0) + ":".join(f"{field:02g}" for field in shown)
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return f"{value:.15g}" if isinstance(value, float) else str(value)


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
