"""Give each part a verdict, marks and feedback."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from ..errors import ProblemgenError, UnreadableError
from ..phrases import phrase
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..quantities.printing import print_value
from ..quantities.reading import read_value
from ..quantities.values import Value
from ..render.ranges import accepted_range


class Verdict(StrEnum):
    CORRECT = "correct"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"


@dataclass(frozen=True)
class MarkedPart:
    name: str
    verdict: Verdict
    marks: float
    out_of: int
    feedback: str
    problem: int
    """The problem's place on the sheet, from 1."""
    letter: str
    typed: str


@dataclass(frozen=True)
class Marks:
    parts: tuple[MarkedPart, ...]
    student: str = ""

    @property
    def marks(self) -> float:
        return sum(part.marks for part in self.parts)

    @property
    def out_of(self) -> int:
        return sum(part.out_of for part in self.parts)


def mark_problems(problems: Sequence[Instance], typed: Sequence[str], student: str = "") -> Marks:
    """Mark one answer for each part, in order. Parts beyond the last answer are blank."""
    parts = [(place, a) for place, instance in enumerate(problems, 1) for a in instance.answers]
    if len(typed) > len(parts):
        raise ProblemgenError(
            f"{len(typed)} answers were given for {len(parts)} part{'s' * (len(parts) > 1)}. "
            'Put quotes round an answer that has spaces, as in "52.3 or 127.7".'
        )
    padded = [*typed, *[""] * (len(parts) - len(typed))]
    marked = (_mark(*part, text) for part, text in zip(parts, padded, strict=True))
    return Marks(tuple(marked), student)


def _mark(place: int, answer: Answer, typed: str) -> MarkedPart:
    def marked(verdict: Verdict, feedback: str) -> MarkedPart:
        marks = answer.marks if verdict is Verdict.CORRECT else 0
        return MarkedPart(
            answer.name, verdict, marks, answer.marks, feedback, place, answer.letter, typed
        )

    if not typed.strip():
        return marked(Verdict.BLANK, phrase("blank", answer=_expected(answer)))
    try:
        value = read_value(typed, answer.notation)
    except UnreadableError as error:
        return marked(Verdict.UNREADABLE, str(error))
    read = _echo(value, answer)
    if answer.accepts(value):
        return marked(Verdict.CORRECT, phrase("correct", read=read))
    return marked(Verdict.WRONG, phrase("wrong", read=read, answer=_expected(answer)))


def _echo(value: Value, answer: Answer) -> str:
    return print_value(value, replace(answer.range_notation))


def _expected(answer: Answer) -> str:
    text, accepted = print_value(answer.value, answer.notation), accepted_range(answer)
    return phrase("answer_with_range", answer=text, range=accepted) if accepted else text
