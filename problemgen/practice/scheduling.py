"""Choose what a student should do next. All of it is worked out afresh from their attempts."""

import random
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from ..problems.bank import Entry

GOOD_SCORE = 0.8
_FADING = 0.75
"""The weight of each attempt at a topic, against that of the next."""


@dataclass(frozen=True)
class Record:
    """One attempt that was marked."""

    problem: str
    topic: str
    level: int
    code: str
    at: float
    seconds: float
    marks: tuple[float, ...]
    """Of each try."""
    out_of: int
    hints: int
    mistakes: dict[str, str]
    """Each one's title, by its key."""
    round: str
    by_hand: float = 0.0

    @property
    def score(self) -> float:
        """From 0 to 1. Marks won back on the second try count half."""
        return (self.marks[0] + max(self.marks)) / 2 / self.out_of


def mastery(records: Sequence[Record]) -> float | None:
    """The mean score, with recent attempts counting most."""
    weights = [_FADING**age for age in range(len(records))]
    total = sum(r.score * weight for r, weight in zip(reversed(records), weights, strict=True))
    return total / sum(weights) if records else None


def mastered_at(records: Sequence[Record], problems: int = 1) -> float | None:
    """When there had first been two good scores in three attempts, and on so many problems."""
    done_well: set[str] = set()
    has_run = False
    for place, record in enumerate(records):
        if record.score >= GOOD_SCORE:
            done_well.add(record.problem)
            has_run |= any(r.score >= GOOD_SCORE for r in records[max(0, place - 2) : place])
            if has_run and len(done_well) >= problems:
                return record.at
    return None


def level_reached(records: Sequence[Record], levels: Iterable[int]) -> int:
    """The lowest that is not yet mastered, or else the highest."""
    *lower, highest = sorted(set(levels))
    waiting = (n for n in lower if mastered_at([r for r in records if r.level >= n]) is None)
    return next(waiting, highest)


class Standing:
    """How a student stands with each problem and topic."""

    def __init__(self, records: Sequence[Record], entries: Sequence[Entry]) -> None:
        from fsrs import Card, Rating, Scheduler

        again_soon = (timedelta(minutes=10),)
        scheduler = Scheduler(
            learning_steps=again_soon, relearning_steps=again_soon, enable_fuzzing=False
        )
        cards: dict[str, Card] = {}
        self._by_topic: dict[str, list[Record]] = defaultdict(list)
        self._last = {record.problem: record for record in records}
        self.previous = records[-1].problem if records else ""
        for record in records:
            is_easy = record.score == 1 and not record.hints
            rating = (
                Rating.Good if is_easy else Rating.Hard if record.score >= 0.6 else Rating.Again
            )
            when = datetime.fromtimestamp(record.at, UTC)
            # Without an id, a new card sleeps for a millisecond to make one.
            card = cards.get(record.problem) or Card(card_id=len(cards) + 1, due=when)
            cards[record.problem] = scheduler.review_card(card, rating, when)[0]
            self._by_topic[record.topic].append(record)
        self._due = {problem: card.due.timestamp() for problem, card in cards.items()}
        self._entries = entries

    def attempts(self, topic: str) -> int:
        return len(self._by_topic[topic])

    def mastery(self, topic: str) -> float | None:
        return mastery(self._by_topic[topic])

    def has_mastered(self, topic: str) -> bool:
        """Whether at any level."""
        return mastered_at(self._by_topic[topic]) is not None

    def open_level(self, topic: str) -> int:
        levels = (entry.level for entry in self._entries if entry.topic == topic)
        return level_reached(self._by_topic[topic], levels)

    def went_well(self, problem: str) -> bool:
        return problem in self._last and self._last[problem].score >= GOOD_SCORE

    def is_due(self, problem: str, now: float) -> bool:
        return self._due.get(problem, now + 1) <= now

    def within_reach(self) -> list[Entry]:
        """The problems of the open levels, and any that the student has already met."""
        levels = {topic: self.open_level(topic) for topic in {e.topic for e in self._entries}}
        return [e for e in self._entries if e.level <= levels[e.topic] or e.id in self._last]

    def choose(self, pool: Sequence[Entry], now: float, rng: random.Random) -> Entry:
        pool = [entry for entry in pool if entry.id != self.previous] or pool
        sizes = Counter(entry.topic for entry in pool)
        masteries = {topic: self.mastery(topic) for topic in sizes}

        def weight(entry: Entry) -> float:
            known, last = masteries[entry.topic], self._last.get(entry.id)
            need = 1 + 3 * (0.4 if known is None else 1 - known)
            urge = 1.0 if last is None else 6.0 if self.is_due(entry.id, now) else 1.1 - last.score
            return need * urge / sizes[entry.topic]

        return rng.choices(pool, list(map(weight, pool)))[0]
