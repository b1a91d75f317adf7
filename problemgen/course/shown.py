"""A whole lesson, ready for a terminal, a screen or paper."""

from dataclasses import dataclass
from functools import cached_property

from ..figures import Figure, figure_of
from ..problems.bank import Entry, built_in_bank
from ..problems.instance import Instance
from .exercises import Unfinished, drawn, paper_drill
from .outline import Heading, outline
from .schema import Lesson, built_in_lesson
from .text import Passage, passage


@dataclass(frozen=True)
class ShownLesson:
    heading: Heading

    @property
    def lesson(self) -> Lesson:
        return built_in_lesson(self.heading)

    @property
    def needs(self) -> list[Heading]:
        return [each for each in outline().values() if each.id in self.heading.needs]

    @property
    def following(self) -> Heading | None:
        return next(iter(list(outline().values())[self.heading.number :]), None)

    @cached_property
    def passages(self) -> list[Passage]:
        return [passage(section) for section in self.lesson.teach]

    @cached_property
    def example(self) -> Instance:
        return drawn(self.lesson.example)

    @property
    def example_figure(self) -> Figure | None:
        """None if the teaching has just shown the same kind of figure."""
        figure = figure_of(self.example)
        seen = [each.figure.caption for each in self.passages if each.figure]
        return figure if figure and figure.caption not in seen else None

    @cached_property
    def exercise(self) -> Unfinished:
        return Unfinished.of(self.lesson.exercise)

    @property
    def problems(self) -> list[Entry]:
        return [built_in_bank().entry(name) for name in self.heading.problems]

    @cached_property
    def drill(self) -> list[Instance]:
        return paper_drill(self.lesson)
