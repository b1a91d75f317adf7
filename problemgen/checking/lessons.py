"""Check one lesson file."""

import re
from collections.abc import Iterator
from pathlib import Path

from ..course import earlier, outline
from ..course.drawings import DRAWINGS
from ..course.exercises import Unfinished, drawn
from ..course.schema import Lesson, load_lesson
from ..course.terms import untaught
from ..course.text import section_figure
from ..errors import ProblemgenError, suggestion
from ..files.text import read_text
from ..files.yaml_data import MAX_FILE_BYTES, line_of
from ..problems.bank import built_in_bank
from .lesson_equations import equation_faults
from .results import Fault, Result, file_faults

MOST_POINTS = 25

Found = Iterator[tuple[str, str]]
"""The key of each fault, and what is wrong."""


def is_lesson(path: Path) -> bool:
    try:
        return bool(re.search(r"^teach:", read_text(path, MAX_FILE_BYTES), re.M))
    except ProblemgenError:
        return False


def check_lesson(path: Path, points: int) -> Result:
    try:
        lesson = load_lesson(path)
        found = list(_unknown_names(lesson)) or [
            *_teaching_faults(lesson, min(points, MOST_POINTS)),
            *_exercise_faults(lesson),
            *_order_faults(lesson),
        ]
    except ProblemgenError as error:
        return Result(path.stem, path, None, file_faults(path.stem, path, error))
    faults = [
        Fault(lesson.id, str(path), line_of(path, key) or 1, None, f"{key}: {message}")
        for key, message in found
    ]
    return Result(f"lesson {lesson.id}", path, None, faults)


def _unknown_names(lesson: Lesson) -> Found:
    ids = [entry.id for entry in built_in_bank().entries]
    used = {f"problems.{n}": name for n, name in enumerate(lesson.problems)}
    used |= {f"teach.{n}.problem": section.problem for n, section in enumerate(lesson.teach)}
    used |= {"example": lesson.example.problem, "exercise": lesson.exercise.problem}
    for key, name in used.items():
        if name not in ids:
            yield key, f"there is no problem {name}.{suggestion(name, ids)}"
    for place, section in enumerate(lesson.teach):
        if section.drawing not in (None, *DRAWINGS):
            yield f"teach.{place}.drawing", f"choose one of {', '.join(DRAWINGS)}."
    for name in lesson.needs:
        if name not in outline():
            yield "needs", f"there is no lesson {name}.{suggestion(name, outline())}"


def _teaching_faults(lesson: Lesson, points: int) -> Found:
    if all(section.figure is None and not section.drawing for section in lesson.teach):
        yield "teach", "no section has a figure. Give one `figure: SEED`."
    for place, section in enumerate(lesson.teach):
        if section.figure is not None and not section_figure(section):
            yield f"teach.{place}.figure", f"{section.problem} has no figure for this seed."
        yield from ((f"teach.{place}.text", fault) for fault in equation_faults(section, points))


def _exercise_faults(lesson: Lesson) -> Found:
    exercise = Unfinished.of(lesson.exercise)
    steps = [step.name for step in exercise.worked.steps]
    if exercise.first_left not in steps:
        yield "exercise.from", f"this draw has no such step. It has {', '.join(steps)}."
    elif not exercise.parts or any(part.answer.task for part in exercise.parts):
        yield "exercise.from", "leave the student at least one value to find, and no other task."
    if exercise.instance.givens == drawn(lesson.example).givens:
        yield "exercise.seed", "this is the worked example again. Choose another seed."


def _order_faults(lesson: Lesson) -> Found:
    if not (heading := outline().get(lesson.id)):
        return
    taught = {name for each in (heading, *earlier(heading)) for name in each.problems}
    for key, example in (("example", lesson.example), ("exercise", lesson.exercise)):
        if example.problem not in taught:
            yield key, f"{example.problem} needs a lesson that this one does not build on."
    for place, section in enumerate(lesson.teach):
        for term, teacher in untaught(re.sub(r"\$[^$]+\$", "", section.text), heading):
            yield f"teach.{place}.text", f"“{term}” is not taught until the lesson {teacher.id}."
