"""Summer time in the cities of the bank, by the rules of 2024 and 2025.

In a month when the clocks change, neither condition holds.
"""

import csv
from functools import cache

from ...resources import BANK_DIR
from ..dates import calendar_date

__all__ = ["standard_time", "summer_time"]


@cache
def _cities(table: str) -> dict[str, dict[str, str]]:
    with (BANK_DIR / "tables" / f"{table}.csv").open(encoding="utf-8", newline="") as file:
        return {row["name"]: row for row in csv.DictReader(file)}


def _in_season(city: str, jd: float, extra_months: int) -> bool:
    if city not in _cities("cities"):
        raise ValueError("name a city of the table `cities`, as in site.name")
    if not (row := _cities("summer_cities").get(city)):
        return False
    first, last = int(row["first_month"]) - extra_months, int(row["last_month"]) + extra_months
    return (calendar_date(jd).month - first) % 12 <= (last - first) % 12


def summer_time(city: str, jd: float) -> bool:
    """Whether the city's clocks are an hour ahead for the whole of this month."""
    return _in_season(city, jd, 0)


def standard_time(city: str, jd: float) -> bool:
    """Whether the city's clocks show its zone's time for the whole of this month."""
    return not _in_season(city, jd, 1)
