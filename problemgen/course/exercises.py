"""A lesson's drawn problems. None has a code, so a page that shows them gives no sheet away."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from ..marking.verdicts import MarkedPart, mark_problems
from ..problems.bank import built_in_bank
from ..problems.drawing import draw
from ..problems.instance import Instance
from ..render.question import Part, question
from ..render.typeset import SPACE, Typeset, quantity, words
from ..render.worked import Worked, WorkedStep, answer_text, work_out
from .schema import Example, Exercise, Lesson

DRILL_LENGTH = 3
_TRIES = 5


def drawn(example: Example) -> Instance:
    return draw(built_in_bank().by_id(example.problem), example.seed)


@dataclass(frozen=True)
class Blank:
    step: WorkedStep
    part: Part | None
    """None for a step on the way, which is not asked for."""
    name: Typeset
    """As in "h =", or a label for a step that has no symbol."""
    value: Typeset

    @property
    def why(self) -> Typeset:
        """Nothing for a choice, whose reason would give it away."""
        is_choice = self.part is not None and self.part.answer.notation.options
        return Typeset() if is_choice else self.step.why


@dataclass(frozen=True)
class Unfinished:
    """A solution that stops, for the student to finish."""

    instance: Instance
    first_left: str

    @classmethod
    def of(cls, exercise: Exercise) -> "Unfinished":
        return cls(drawn(exercise), exercise.first_left)

    @cached_property
    def worked(self) -> Worked:
        return work_out(self.instance)

    @property
    def done(self) -> tuple[WorkedStep, ...]:
        names = [step.name for step in self.worked.steps]
        return self.worked.steps[: names.index(self.first_left)]

    @cached_property
    def blanks(self) -> tuple[Blank, ...]:
        parts = {part.answer.name: part for part in question(self.instance).parts}
        left = self.worked.steps[len(self.done) :]
        return tuple(self._blank(step, parts.get(step.name)) for step in left)

    def _blank(self, step: WorkedStep, part: Part | None) -> Blank:
        printer, found = self.worked.printer, self.instance.problem.steps[step.name]
        name = SPACE.join([printer.symbol(step.name), words("=")])
        value = quantity(answer_text(printer, part.answer)) if part else printer.value(step.name)
        return Blank(step, part, name if found.symbol else words(f"{found.label}:"), value)

    @property
    def parts(self) -> list[Part]:
        return [blank.part for blank in self.blanks if blank.part]

    def marked(self, typed: Sequence[str]) -> dict[str, MarkedPart]:
        """Mark one text for each of `parts`, and return them by name."""
        texts = dict(zip((part.answer.name for part in self.parts), typed, strict=False))
        marks = mark_problems(
            [self.instance], [texts.get(answer.name, "") for answer in self.instance.answers]
        )
        left = {part.answer.name for part in self.parts}
        return {part.name: part for part in marks.parts if part.name in left}


def paper_drill(lesson: Lesson) -> list[Instance]:
    """The first problems whose answers are values, with other numbers than the lesson's."""
    first = max(lesson.example.seed, lesson.exercise.seed) + 1
    drill: list[Instance] = []
    for turn, name in enumerate(lesson.problems * DRILL_LENGTH):
        start = first + turn * _TRIES
        draws = (draw(built_in_bank().by_id(name), seed) for seed in range(start, start + _TRIES))
        drill += islice((each for each in draws if not each.problem.tasks), 1)
        if len(drill) == DRILL_LENGTH:
            break
    return drill
