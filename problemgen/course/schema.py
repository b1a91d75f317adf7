"""A lesson file. See docs/course.md."""

import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Annotated

from ..errors import ProblemgenError
from ..expressions.parsing import Placeholder, parse_prose
from ..files.yaml_data import read_yaml
from ..problems.faults import refuse_newer_format, validated
from ..problems.records import Record, Rules, written
from ..problems.schema.fields import Conditions, Expression, Identifier, Slug
from .outline import Heading

FORMAT = 1
TERM_MARK = "**"
SPHERE_VIEWS = ("horizon", "path", "hour-angle", "triangle")


def paragraphs_of(text: str) -> list[str]:
    return [" ".join(each.split()) for each in re.split(r"\n\s*\n", text.strip())]


def _check_text(text: str) -> None:
    for paragraph in paragraphs_of(text):
        if paragraph.count(TERM_MARK) % 2:
            raise ValueError(f"“{paragraph[:40]}…” opens a **term** and does not close it")
        for run in paragraph.split(TERM_MARK):
            if any(isinstance(segment, Placeholder) for segment in parse_prose(run)):
                raise ValueError("a lesson has no drawn values, so write the number for {{ }}")


def _check_view(view: str) -> None:
    if view not in SPHERE_VIEWS:
        raise ValueError(f"choose one of {', '.join(SPHERE_VIEWS)}")


Seed = Annotated[int, Rules(ge=0, le=10**6)]
Angle = Annotated[float, Rules(ge=-90, le=90)]


@dataclass(frozen=True, kw_only=True)
class Section(Record):
    title: str
    problem: Slug
    """Lends the text its names and symbols, and the values that its equations are tested on."""
    figure: Seed | None = None
    drawing: Slug | None = None
    let: dict[Identifier, Expression] = field(default_factory=dict)
    symbols: dict[Identifier, str] = field(default_factory=dict)
    when: Conditions = ()
    text: Annotated[str, Rules(max_length=5000, check=_check_text)]

    @property
    def terms(self) -> list[str]:
        return " ".join(self.text.split()).split(TERM_MARK)[1::2]


@dataclass(frozen=True, kw_only=True)
class Example(Record):
    problem: Slug
    seed: Seed


@dataclass(frozen=True, kw_only=True)
class Exercise(Example):
    first_left: Identifier = field(metadata=written("from"))
    """This step and those after it are the student's."""


@dataclass(frozen=True, kw_only=True)
class Sphere(Record):
    """How a sphere that can be turned starts out, in degrees."""

    lat: Angle
    dec: Angle
    hour_angle: Annotated[float, Rules(ge=0, lt=360)]
    show: Annotated[str, Rules(check=_check_view)]


@dataclass(frozen=True, kw_only=True)
class Lesson(Record):
    format: Annotated[int, Rules(ge=1)]
    id: Slug
    title: str
    topic: Slug
    needs: tuple[Slug, ...] = ()
    problems: Annotated[tuple[Slug, ...], Rules(min_length=1)]
    mistakes: tuple[Slug, ...] = ()
    aim: str
    sphere: Sphere | None = None
    teach: Annotated[tuple[Section, ...], Rules(min_length=1, max_length=8)]
    example: Example
    exercise: Exercise


def load_lesson(path: Path) -> Lesson:
    data = read_yaml(path)
    if not isinstance(data, dict):
        raise ProblemgenError(f"{path} is not a lesson: it should start with format: {FORMAT}.")
    refuse_newer_format(data, path, FORMAT)
    lesson: Lesson = validated(data, path, Lesson, Section, Example, Exercise, Sphere)
    return lesson


@cache
def built_in_lesson(heading: Heading) -> Lesson:
    """The tests and `problemgen check` validate these files, so no other command need do so."""
    return Lesson.from_trusted(read_yaml(heading.path))
