"""Read the sheets of an xlsx file as the text that was most likely typed into them."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

import openpyxl
from openpyxl.utils.datetime import WINDOWS_EPOCH

from .workbook_survey import Extent, TooLargeError, survey

MAX_AREA = 10_000_000
"""Rows times columns, over all sheets, as far as their values reach."""

_LEAST_WIDTH = 5
"""So that the area also limits the empty rows of a narrow sheet."""
_DAY = datetime.timedelta(days=1)

Rows = Iterator[tuple[int, list[str]]]


def sheets_of(data: bytes) -> Iterator[tuple[str, Rows, list[int]]]:
    """Yield each sheet's title and numbered rows, and a list that gathers the rows left out.

    Those hold nothing but formulas that no program has calculated.
    """
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        extents = survey(archive, len(data))
    if sum(e.rows * max(e.columns, _LEAST_WIDTH) for e in extents.values()) > MAX_AREA:
        raise TooLargeError
    book = openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=True, keep_links=False
    )
    for sheet in book.worksheets:
        left_out: list[int] = []
        yield sheet.title, _rows(sheet, extents[sheet.title], book.epoch, left_out), left_out


def _rows(sheet: Any, extent: Extent, epoch: datetime.datetime, left_out: list[int]) -> Rows:
    with_formulas = {row for row, _ in extent.uncalculated}
    # The size that a sheet declares may be wrong either way.
    rows = sheet.iter_rows(max_row=extent.rows, max_col=extent.columns)
    empty = None
    for number, row in zip(range(1, extent.rows + 1), rows, strict=False):
        # openpyxl gives one object for all the rows that a sheet leaves out.
        if row is empty:
            continue
        cells = [
            "" if cell.value is None else _cell_text(cell.value, cell.number_format, epoch)
            for cell in row
        ]
        if any(cells):
            formula = extent.uncalculated.get
            yield number, [cell or formula((number, n), "") for n, cell in enumerate(cells, 1)]
        elif number in with_formulas:
            left_out.append(number)
        else:
            empty = row


def _cell_text(value: object, number_format: str, epoch: datetime.datetime) -> str:
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        fields = re.sub(r'"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]', "", number_format[:255].lower())
        span = _span(value, epoch, shows_time="h" in fields or "s" in fields)
        if span is None:
            return str(value)[:10]
        # Excel cannot show a negative time, so people put the sign in the format.
        signed = -abs(span) if re.match(r'[\\"]?[-−]', number_format) else span
        return _clock_text(signed.total_seconds(), in_hours="h" in fields)
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _span(
    value: datetime.date | datetime.time | datetime.timedelta,
    epoch: datetime.datetime,
    *,
    shows_time: bool,
) -> datetime.timedelta | None:
    """Return the length of time in a cell, or None for a date.

    openpyxl gives a time below 0:00 or above 24:00 as a date near the workbook's day zero.
    """
    if isinstance(value, datetime.timedelta):
        return value
    if isinstance(value, datetime.time):
        return datetime.datetime.combine(epoch, value) - epoch
    if not (isinstance(value, datetime.datetime) and shows_time and value - epoch < 367 * _DAY):
        return None
    span = value - epoch
    # It also adds a day before the 29 February 1900 that Excel believes in.
    return span - _DAY if epoch == WINDOWS_EPOCH and _DAY <= span < 61 * _DAY else span


def _clock_text(total_seconds: float, *, in_hours: bool) -> str:
    minutes, seconds = divmod(round(abs(total_seconds), 3), 60)
    fields = list(divmod(minutes, 60)) if in_hours else [minutes]
    shown = [*fields, seconds] if seconds or not in_hours else fields
    return "-" * (total_seconds < 0) + ":".join(f"{field:02g}" for field in shown)
