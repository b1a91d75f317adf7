"""Which problem the drill sets next, by what was asked for and where the student is."""

import random
from collections.abc import Sequence
from dataclasses import dataclass

from ..course import heading_of
from ..errors import ProblemgenError
from ..problems.bank import Bank, Entry
from ..problems.schema import LEVELS
from .path import CoursePath, taught_in
from .scheduling import GOOD_SCORE, mastery

_SHARES = {"lesson": 5, "due": 3, "other": 2, "harder": 3}
"""Of the drill, among those kinds of problem that there are."""
MANY_DUE = 5
"""From this many on, reviews get twice their share."""


@dataclass(frozen=True)
class Wanted:
    topics: Sequence[str] = ()
    levels: Sequence[int] = ()
    problems: Sequence[str] = ()
    lessons: Sequence[str] = ()


def choose(path: CoursePath, bank: Bank, wanted: Wanted, now: float, rng: random.Random) -> Entry:
    if wanted.lessons:
        pool = _of_lessons(path, bank, wanted)
    elif wanted.levels or wanted.problems:
        pool = bank.pool(wanted.topics, wanted.problems, wanted.levels)
    elif wanted.topics:
        pool = _in_order(path, bank.pool(wanted.topics, levels=LEVELS))
    else:
        return _along_the_course(path, now, rng)
    return path.standing.choose(pool, now, rng)


def _along_the_course(path: CoursePath, now: float, rng: random.Random) -> Entry:
    """What is set only on request comes as a review, once it has been asked for."""
    standing, lesson = path.standing, path.next_lesson
    pool = [e for e in path.entries if e.id in path.reach]
    pool = [e for e in pool if not e.on_request or standing.is_due(e.id, now)]
    current = [e for e in path.problems[lesson.id] if e in pool] if lesson else []
    if current and not path.history.records:
        return current[0]
    others = [e for e in pool if e not in current and e.id != standing.previous]
    due = [entry for entry in others if standing.is_due(entry.id, now)]
    rest = [e for e in others if e not in due and not standing.went_well(e.id)]
    kinds = {"lesson": current, "due": due, "other": rest, "harder": _harder(path, rest)}
    if not (shares := {kind: share for kind, share in _SHARES.items() if kinds[kind]}):
        return standing.choose(pool, now, rng)
    if len(due) >= MANY_DUE:
        shares["due"] *= 2
    (kind,) = rng.choices(list(shares), list(shares.values()))
    if kind == "lesson" and path.lesson_before(current[0]):
        return current[0]
    return standing.choose(kinds[kind], now, rng)


def _harder(path: CoursePath, pool: Sequence[Entry]) -> list[Entry]:
    """A student who is doing well should not have to wait for the olympiad's level."""
    if (mastery(path.history.records[-10:]) or 0) < GOOD_SCORE:
        return []
    known = [e for e in pool if (lesson := taught_in(e)) and lesson.id in path.in_hand]
    highest = max((entry.level for entry in known), default=0)
    return [entry for entry in known if entry.level == highest > 1]


def _in_order(path: CoursePath, pool: Sequence[Entry]) -> list[Entry]:
    """A topic that is asked for needs no lessons, but its new problems come in their order."""
    ready = path.reach | path.by_topic
    pool = [entry for entry in pool if entry.id in ready] or pool
    waiting = {e: h.number for e in pool if e.id not in path.reach and (h := taught_in(e))}
    return [
        entry
        for entry in pool
        if not any(e.topic == entry.topic and n < waiting.get(entry, 0) for e, n in waiting.items())
    ]


def _of_lessons(path: CoursePath, bank: Bank, wanted: Wanted) -> list[Entry]:
    """A lesson that is asked for needs no other. Its levels open in turn, unless one is named."""
    lessons = [heading_of(name).id for name in wanted.lessons]
    allowed = bank.select(wanted.topics, wanted.problems, wanted.levels)
    pool = [entry for lesson in lessons for entry in path.problems[lesson] if entry in allowed]
    if not pool:
        raise ProblemgenError(
            "That lesson has no problem of that topic, level or id. Ask for the lesson alone."
        )
    if wanted.levels or wanted.problems:
        return pool
    if len(lessons) == 1 and path.lesson_before(pool[0]):
        return pool[:1]
    ready = path.reach.union(*map(path.open_in, lessons))
    return [entry for entry in pool if entry.id in ready] or pool
