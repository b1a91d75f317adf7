"""The star and city tables that problems pick from."""

import csv
from functools import cache

from ..resources import BANK_DIR

Row = dict[str, float | str]

TABLES = ("cities", "stars")


@cache
def table_rows(table: str) -> tuple[Row, ...]:
    with (BANK_DIR / "tables" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(
            {column: cell if column == "name" else float(cell) for column, cell in row.items()}
            for row in csv.DictReader(file)
        )
