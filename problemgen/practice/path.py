"""Where a student is on the course, and which problems that opens."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ..course import Heading, earlier, lesson_of, outline
from ..problems.bank import FIRST_OWN_NUMBER, Entry
from ..problems.schema import LEVELS
from .scheduling import Record, Standing, level_reached, mastered_at

_TOPICS_BEFORE_THE_COURSE = (
    "triangle", "distance", "coordinates", "rise-set", "culmination", "equation-of-time",
    "sidereal-time", "julian-date", "precession", "proper-motion", "apparent-place",
)  # fmt: skip
_LEVEL_WHEN_PLACED = 2


@dataclass(frozen=True)
class History:
    records: Sequence[Record] = ()
    placed: Mapping[str, float] = field(default_factory=dict)
    """When a placement round first showed each lesson to be known."""
    is_early: bool = False
    """Whether the student drilled in the first release, which had no course."""


def taught_in(entry: Entry) -> Heading | None:
    """No lesson was written for a club's own problem, so none holds it back."""
    return lesson_of(entry) if entry.number < FIRST_OWN_NUMBER else None


def by_lesson(entries: Sequence[Entry]) -> dict[str, list[Entry]]:
    taught = {entry.id: entry for entry in entries if taught_in(entry)}
    return {h.id: [taught[p] for p in h.problems if p in taught] for h in outline().values()}


class CoursePath:
    def __init__(self, history: History, entries: Sequence[Entry]) -> None:
        self.history, self.entries = history, entries
        self.standing = Standing(history.records, entries)
        self.problems = by_lesson(entries)
        lessons = {entry.id: lesson for lesson, own in self.problems.items() for entry in own}
        self.records: dict[str, list[Record]] = {lesson: [] for lesson in outline()}
        for record in history.records:
            if record.problem in lessons:
                self.records[lessons[record.problem]].append(record)

    @cached_property
    def in_hand(self) -> dict[str, float]:
        """Each lesson that is in hand, with the time since when. It stays so."""
        since = dict(self.history.placed)
        for lesson, records in self.records.items():
            at = mastered_at(records, problems=min(2, len(self._needed(lesson))))
            if at is not None:
                since[lesson] = min(at, since.get(lesson, at))
        if self.history.is_early:
            since = self._implied(since) | since
        for heading in outline().values():
            if not self._needed(heading.id) and all(need in since for need in heading.needs):
                since.setdefault(heading.id, max((since[n] for n in heading.needs), default=0.0))
        return since

    def _needed(self, lesson: str) -> list[Entry]:
        return [e for e in self.problems[lesson] if not e.on_request and e.level < max(LEVELS)]

    def _implied(self, since: Mapping[str, float]) -> dict[str, float]:
        """A drill with no course skipped about, so the gaps in a mastered topic are filled."""
        return {
            behind.id: since[lesson]
            for lesson in sorted(since, key=since.__getitem__, reverse=True)
            for behind in earlier(outline()[lesson])
            if self.standing.has_mastered(behind.topic)
        }

    def is_open(self, heading: Heading) -> bool:
        return heading.id in self.in_hand or all(need in self.in_hand for need in heading.needs)

    @cached_property
    def next_lesson(self) -> Heading | None:
        waiting = (each for each in outline().values() if each.id not in self.in_hand)
        return next(filter(self.is_open, waiting), None)

    def level(self, lesson: str) -> int:
        """The lesson's highest open level. Those that only a proof or sketch has are no step."""
        own = self.problems[lesson]
        levels = [e.level for e in own if not e.on_request] or [e.level for e in own] or LEVELS
        least = _LEVEL_WHEN_PLACED if lesson in self.history.placed else 1
        return max(least, level_reached(self.records[lesson], levels))

    @cached_property
    def reach(self) -> set[str]:
        """The ids of the problems that are open without being asked for."""
        found = {record.problem for record in self.history.records}
        for heading in filter(self.is_open, outline().values()):
            found |= self.open_in(heading.id)
        # The lessons of its topic may be far off, so a club's problem goes by levels anywhere.
        level = level_reached(self.history.records, LEVELS)
        own = (entry for entry in self.entries if not taught_in(entry))
        found |= {e.id for e in own if e.level <= level or e.id in self.by_topic}
        return found | {entry.id for entry in self.entries if self.is_kept(entry)}

    @cached_property
    def by_topic(self) -> set[str]:
        """The ids of those that their topic's levels allow, whatever their lessons."""
        return {entry.id for entry in self.standing.within_reach()}

    def is_kept(self, entry: Entry) -> bool:
        """Whether it is open as it was before there was a course."""
        is_old = self.history.is_early and entry.topic in _TOPICS_BEFORE_THE_COURSE
        return is_old and entry.id in self.by_topic

    def open_in(self, lesson: str) -> set[str]:
        level = self.level(lesson)
        return {entry.id for entry in self.problems[lesson] if entry.level <= level}

    def won_by(self, code: str | None) -> Heading | None:
        """The lesson that the attempt with this code put in hand."""
        for lesson, records in self.records.items():
            if any(r.code == code and r.at == self.in_hand.get(lesson) for r in records):
                return outline()[lesson]
        return None

    def lesson_before(self, entry: Entry) -> Heading | None:
        """The lesson to read, if this is the student's first problem of one that is new."""
        heading = taught_in(entry)
        is_new = heading and not self.records[heading.id] and heading.id not in self.in_hand
        return heading if is_new else None
