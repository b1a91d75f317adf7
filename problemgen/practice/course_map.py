"""The course as one student sees it: each lesson's state, and the one next step."""

from dataclasses import dataclass
from typing import Literal

from ..course import Heading, outline
from ..course.links import lesson_name
from .choosing import MANY_DUE
from .path import CoursePath
from .scheduling import mastery

_ATTEMPTS_BEFORE_REREADING, _STRUGGLING = 3, 0.4

State = Literal["locked", "open", "begun", "in hand"]


@dataclass(frozen=True)
class LessonProgress:
    id: str
    number: int
    title: str
    needs: tuple[str, ...]
    state: State
    placed: bool
    """Whether a placement round showed it to be known."""
    attempts: int
    mastery: float | None
    level: int
    """The highest that is open, or will be when the lesson opens."""
    due: int


@dataclass(frozen=True)
class Step:
    action: Literal["learn", "drill", "mock"]
    text: str
    lesson: str | None = None
    """To read or drill."""
    topic: str | None = None
    """To drill."""


def lessons_of(path: CoursePath, now: float) -> tuple[LessonProgress, ...]:
    return tuple(
        LessonProgress(
            each.id,
            each.number,
            each.title,
            each.needs,
            _state(path, each),
            each.id in path.history.placed,
            len(path.records[each.id]),
            mastery(path.records[each.id]),
            path.level(each.id),
            sum(path.standing.is_due(entry.id, now) for entry in path.problems[each.id]),
        )
        for each in outline().values()
    )


def _state(path: CoursePath, heading: Heading) -> State:
    if heading.id in path.in_hand:
        return "in hand"
    if not (path.is_open(heading) or any(map(path.is_kept, path.problems[heading.id]))):
        return "locked"
    return "begun" if path.records[heading.id] else "open"


def next_step(path: CoursePath, weakest: str | None, now: float) -> Step:
    lesson = path.next_lesson
    due = sum(path.standing.is_due(e.id, now) for e in path.entries)
    if lesson and not (records := path.records[lesson.id]):
        verb = "Go on to" if path.in_hand else "Start with"
        return Step("learn", f"{verb} {lesson_name(lesson)}.", lesson.id)
    if (
        lesson
        and len(records) >= _ATTEMPTS_BEFORE_REREADING
        and (mastery(records) or 0) < _STRUGGLING
    ):
        return Step("learn", f"Read {lesson_name(lesson)}, again, then drill it.", lesson.id)
    if due >= (MANY_DUE if lesson else 1):
        return Step("drill", f"Review what is due: {due} problem{'s' * (due > 1)}.")
    if lesson:
        return Step("drill", f"Drill {lesson_name(lesson)}, until it is in hand.", lesson.id)
    if weakest:
        return Step("drill", f"Work on {weakest}, your weakest topic.", topic=weakest)
    return Step("mock", "The whole course is in hand, and nothing is due. Try a mock round.")
