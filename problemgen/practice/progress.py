"""What a student's attempts add up to."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from ..files.spreadsheets import csv_bytes
from ..problems.bank import Entry
from .scheduling import GOOD_SCORE, Record, Standing

_RECENT_ATTEMPTS = 100
_DAYS_SHOWN = 14


@dataclass(frozen=True)
class TopicProgress:
    topic: str
    attempts: int
    mastery: float | None
    level: int
    """The highest that is open."""
    due: int


@dataclass(frozen=True)
class RecurringMistake:
    title: str
    count: int


@dataclass(frozen=True)
class Day:
    date: str
    attempts: int
    score: float


@dataclass(frozen=True)
class Progress:
    profile: str
    attempts: int
    topics: tuple[TopicProgress, ...]
    mistakes: tuple[RecurringMistake, ...]
    days: tuple[Day, ...]
    advice: str
    next_topic: str | None
    """None leaves the choice to the drill."""


def summary(
    profile: str, records: Sequence[Record], entries: Sequence[Entry], now: float
) -> Progress:
    standing = Standing(records, entries)
    topics = tuple(
        TopicProgress(
            topic,
            standing.attempts(topic),
            standing.mastery(topic),
            standing.open_level(topic),
            sum(standing.is_due(entry.id, now) for entry in entries if entry.topic == topic),
        )
        for topic in dict.fromkeys(entry.topic for entry in entries)
    )
    recent = records[-_RECENT_ATTEMPTS:]
    titles = {key: title for record in recent for key, title in record.mistakes.items()}
    counts = Counter(key for record in recent for key in record.mistakes)
    mistakes = tuple(RecurringMistake(titles[key], n) for key, n in counts.most_common(5) if n > 1)
    by_day: dict[str, list[float]] = {}
    for record in records:
        by_day.setdefault(f"{datetime.fromtimestamp(record.at):%Y-%m-%d}", []).append(record.score)
    days = tuple(Day(date, len(each), sum(each) / len(each)) for date, each in by_day.items())
    return Progress(profile, len(records), topics, mistakes, days[-_DAYS_SHOWN:], *_advice(topics))


def _advice(topics: Sequence[TopicProgress]) -> tuple[str, str | None]:
    tried = [topic for topic in topics if topic.mastery is not None]
    if not tried:
        return "Start a drill. It begins with the easiest problems.", None
    weakest = min(tried, key=lambda topic: topic.mastery or 0)
    if (weakest.mastery or 0) < GOOD_SCORE:
        return f"Work on {weakest.topic}, your weakest topic.", weakest.topic
    if due := sum(topic.due for topic in topics):
        return f"Review what is due: {due} problem{'s' * (due > 1)}.", None
    if new := next((topic.topic for topic in topics if not topic.attempts), None):
        return f"Try {new}, which you have not met yet.", new
    return "Nothing is due or weak. Carry on to harder problems, or try a mock round.", None


def attempts_csv(profile: str, records: Sequence[Record]) -> bytes:
    header = (
        "profile time topic level problem code marks second_try out_of hints seconds mistakes round"
        " marked_by_hand"
    )
    rows = (
        [
            profile, f"{datetime.fromtimestamp(r.at):%Y-%m-%d %H:%M:%S}", r.topic, r.level,
            r.problem, r.code, f"{r.marks[0]:g}", f"{r.marks[1]:g}" if r.marks[1:] else "",
            r.out_of, r.hints, round(r.seconds), " | ".join(r.mistakes.values()), r.round,
            f"{r.by_hand:g}",
        ]
        for r in records
    )  # fmt: skip
    return csv_bytes([header.split(), *rows])
