"""The gradebook as a spreadsheet, and as the JSON that the commands print."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from ..errors import ProblemgenError
from ..files.spreadsheets import FORMULA_STARTS, csv_bytes
from ..files.text import printable
from .gradebook import Gradebook, StudentRow
from .records import Paper
from .saved_class import SavedClass

Table = Iterator[Sequence[object]]


def _number(value: float | None) -> float | None:
    return value if value is None else int(value) if value % 1 == 0 else round(value, 4)


def _marks(book: Gradebook) -> Table:
    titles = (f"{saved.number}. {saved.title} (out of {saved.out_of})" for saved in book.sets)
    yield "student", *titles, "total", "out of", "marked by hand", "parts changed", "has left"
    for row in book.rows:
        cells = [cell for cell in row.cells if cell]
        columns = zip(*((c.marks, c.out_of, c.by_hand, c.changed) for c in cells), strict=True)
        sums: list[float | None] = [sum(column) for column in columns] or [None] * 4
        numbers = map(_number, (*row.marks, *sums))
        yield row.student.name, *numbers, "yes" if row.student.has_left else None


def _mastery(book: Gradebook) -> Table:
    topics = sorted({topic for row in book.rows for topic in row.mastery})
    yield "student", "trend", *topics
    for row in book.rows:
        yield row.student.name, *map(_number, (row.trend, *map(row.mastery.get, topics)))


def _by_hand(group: SavedClass, book: Gradebook) -> Table:
    yield "student", "set", "part", "answer", "automatic", "marks", "out of", "comment"
    for row in book.rows:
        for saved, cell in zip(book.sets, row.cells, strict=True):
            is_touched = cell and (cell.by_hand or cell.changed)
            for part in saved.paper(row.student).parts if is_touched else ():
                if part.by_hand:
                    numbers = map(_number, (part.automatic, part.marks, part.out_of))
                    yield (
                        row.student.name,
                        saved.title,
                        part.key,
                        part.typed,
                        *numbers,
                        part.comment,
                    )


def _workbook(tables: dict[str, Table]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font

    workbook, file = Workbook(), io.BytesIO()
    workbook.remove(workbook.worksheets[0])
    for title, rows in tables.items():
        sheet = workbook.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for place, value in enumerate(row, 1):
                cell = sheet.cell(number, place)
                cell.value = printable(value) if isinstance(value, str) else value
                if isinstance(value, str):
                    # It stays text when the file is opened, and also when the cell is edited.
                    cell.data_type = "s"
                    cell.quotePrefix = value.lstrip().startswith(FORMULA_STARTS)
        for cell in sheet[1]:
            cell.font, cell.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
            sheet.column_dimensions[cell.column_letter].width = 28 if cell.column == 1 else 14
        sheet.freeze_panes = "B2"
    workbook.save(file)
    return file.getvalue()


def exported(group: SavedClass, kind: str) -> bytes:
    if kind not in ("csv", "xlsx"):
        raise ProblemgenError(f"A gradebook cannot be saved as “{kind[:20]}”. Use csv or xlsx.")
    book = group.gradebook()
    if kind == "csv":
        return csv_bytes(_marks(book))
    return _workbook(
        {"Marks": _marks(book), "Mastery": _mastery(book), "By hand": _by_hand(group, book)}
    )


def row_json(row: StudentRow) -> dict[str, Any]:
    return {
        "name": row.student.name,
        "marks": list(map(_number, row.marks)),
        "by_hand": [_number(cell.by_hand) if cell else None for cell in row.cells],
        "changed": [cell.changed if cell else None for cell in row.cells],
        "has_left": row.student.has_left,
        "trend": _number(row.trend),
        "mastery": {topic: _number(share) for topic, share in row.mastery.items()},
        "mistakes": list(map(asdict, row.mistakes)),
    }


def gradebook_json(book: Gradebook) -> dict[str, Any]:
    return {
        "name": book.name,
        "sets": [{"title": saved.title, "out_of": saved.out_of} for saved in book.sets],
        "students": list(map(row_json, book.rows)),
        "mistakes": list(map(asdict, book.mistakes)),
    }


def paper_json(paper: Paper) -> dict[str, Any]:
    return {
        "name": paper.student.name,
        "marks": paper.marks,
        "out_of": paper.out_of,
        "comment": paper.comment,
        "parts": [asdict(p) | {"marks": p.marks, "by_hand": p.by_hand} for p in paper.parts],
    }
