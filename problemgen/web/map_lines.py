"""Lay out the course's map: a row for each lesson, and beside it lanes for what builds on what."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from ..practice.course_map import LessonProgress


@dataclass(frozen=True)
class Line:
    path: str
    """In SVG, with lanes one unit apart and the row two units high."""
    is_won: bool
    """Whether the lesson that it comes from is in hand."""


@dataclass(frozen=True)
class Row:
    lesson: LessonProgress
    lane: int
    needs: tuple[LessonProgress, ...]
    lines: tuple[Line, ...]


def map_lines(lessons: Sequence[LessonProgress]) -> list[Row]:
    """A lesson keeps its lane down to the last lesson that needs it."""
    by_id = {lesson.id: lesson for lesson in lessons}
    last_use = {need: lesson.id for lesson in lessons for need in lesson.needs}
    lanes: dict[str, int] = {}
    rows = []
    for lesson in lessons:
        passing = {source: at for source, at in lanes.items() if last_use[source] != lesson.id}
        lane = next(at for at in count() if at not in passing.values())
        paths = [(source, f"M{at} 0V2") for source, at in passing.items()]
        paths += [(n, f"M{lanes[n]} 0C{lanes[n]} .5 {lane} .3 {lane} 1") for n in lesson.needs]
        lanes = passing
        if lesson.id in last_use:
            lanes[lesson.id] = lane
            paths.append((lesson.id, f"M{lane} 1V2"))
        lines = tuple(Line(path, by_id[source].state == "in hand") for source, path in paths)
        needs = sorted((by_id[need] for need in lesson.needs), key=lambda each: each.number)
        rows.append(Row(lesson, lane, tuple(needs), lines))
    return rows
