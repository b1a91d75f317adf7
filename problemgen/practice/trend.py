"""Scores and lessons over time, in periods few enough to read on a phone."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from math import ceil, inf

from .scheduling import Record

MAX_PERIODS = 14


@dataclass(frozen=True)
class Period:
    label: str
    attempts: int
    score: float | None
    """None if there was no practice."""
    lessons: int
    """In hand by its end."""


@dataclass(frozen=True)
class Trend:
    unit: str
    """Attempts, if all were on one day. Or else day, week, month, quarter or year."""
    periods: tuple[Period, ...]


def _month(day: date) -> int:
    return 12 * day.year + day.month - 1


def _day_label(ordinal: int) -> str:
    day = date.fromordinal(ordinal)
    return f"{day.day} {day:%b}"


# Each unit numbers its periods, and names one from its number. Day 1 was a Monday.
_UNITS: dict[str, tuple[Callable[[date], int], Callable[[int], str]]] = {
    "day": (date.toordinal, _day_label),
    "week": (lambda day: (day.toordinal() - 1) // 7, lambda n: _day_label(7 * n + 1)),
    "month": (_month, lambda n: f"{date(n // 12, n % 12 + 1, 1):%b %Y}"),
    "quarter": (lambda day: _month(day) // 3, lambda n: f"Q{n % 4 + 1} {n // 4}"),
    "year": (lambda day: day.year, str),
}


def trend_of(records: Sequence[Record], gained: Sequence[float]) -> Trend:
    """`gained` holds the time at which each lesson came into hand."""
    days = [datetime.fromtimestamp(record.at).date() for record in records]
    if len(set(days)) <= 1:
        return Trend("attempts", _runs(records, gained))
    fitting = (u for u, (at, _) in _UNITS.items() if at(max(days)) - at(min(days)) < MAX_PERIODS)
    unit = next(fitting, "year")
    number_of, label = _UNITS[unit]
    numbers = list(map(number_of, days))
    last = max(numbers)
    won = [min(last, number_of(datetime.fromtimestamp(at).date())) for at in gained]
    periods = (
        _period(
            label(number),
            [record for record, at in zip(records, numbers, strict=True) if at == number],
            sum(at <= number for at in won),
        )
        for number in range(max(min(numbers), last - MAX_PERIODS + 1), last + 1)
    )
    return Trend(unit, tuple(periods))


def _runs(records: Sequence[Record], gained: Sequence[float]) -> tuple[Period, ...]:
    size, periods = ceil(len(records) / MAX_PERIODS) or 1, []
    for start in range(0, len(records), size):
        run = records[start : start + size]
        end = start + len(run)
        label = f"{start + 1}–{end}" if run[1:] else str(end)
        until = run[-1].at if end < len(records) else inf
        periods.append(_period(label, run, sum(at <= until for at in gained)))
    return tuple(periods)


def _period(label: str, records: Sequence[Record], lessons: int) -> Period:
    score = sum(record.score for record in records) / len(records) if records else None
    return Period(label, len(records), score, lessons)
