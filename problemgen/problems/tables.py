"""The tables that problems pick from: every CSV file in the bank's `tables` folder."""

import csv
from functools import cache

from ..resources import BANK_DIR

Row = dict[str, float | str]

TABLES = tuple(sorted(path.stem for path in (BANK_DIR / "tables").glob("*.csv")))


@cache
def table_rows(table: str) -> tuple[Row, ...]:
    """Return the rows. A column holds numbers if all its cells are numbers, and otherwise text."""
    with (BANK_DIR / "tables" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    text = {column for row in rows for column, cell in row.items() if not _is_number(cell)}
    return tuple(
        {column: cell if column in text else float(cell) for column, cell in row.items()}
        for row in rows
    )


def _is_number(cell: str) -> bool:
    try:
        float(cell)
    except ValueError:
        return False
    return True
