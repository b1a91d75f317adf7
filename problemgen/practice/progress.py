"""What a student's attempts add up to."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from ..files.spreadsheets import csv_bytes
from .course_map import LessonProgress, Step, lessons_of, next_step
from .path import CoursePath
from .scheduling import GOOD_SCORE, Record
from .trend import Trend, trend_of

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
    """The weakest, if any is weak. None leaves the choice to the drill."""
    lessons: tuple[LessonProgress, ...]
    next_step: Step
    trend: Trend


def summary(profile: str, path: CoursePath, now: float) -> Progress:
    standing, records, entries = path.standing, path.history.records, path.entries
    topics = tuple(
        TopicProgress(
            topic,
            standing.attempts(topic),
            standing.mastery(topic),
            max(
                [standing.open_level(topic)]
                + [e.level for e in entries if e.topic == topic and e.id in path.reach]
            ),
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
    weak = {t.topic: t.mastery for t in topics if t.mastery is not None and t.mastery < GOOD_SCORE}
    weakest = min(weak, key=weak.__getitem__, default=None)
    step = next_step(path, weakest, now)
    return Progress(
        profile, len(records), topics, mistakes, days[-_DAYS_SHOWN:], step.text, weakest,
        lessons_of(path, now), step, trend_of(records, list(path.in_hand.values())),
    )  # fmt: skip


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
