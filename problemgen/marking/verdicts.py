"""Give each part a verdict, marks and feedback."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from ..errors import ProblemgenError, UnreadableError
from ..phrases import phrase
from ..problems.answers import Answer, Option
from ..problems.instance import Instance
from ..quantities.printing import as_operand, print_value
from ..quantities.reading import read_value
from ..quantities.values import Value, numbers_in
from ..render.prose import trimmed
from ..render.ranges import accepted_range
from .diagnosis.matching import diagnose
from .diagnosis.slip import Slip
from .follow_through import carried_errors


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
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
    mistake: str | None = None
    """The key of the mistake that explains a wrong answer."""
    mistake_title: str = ""
    nudge: str = ""
    """Feedback that gives no answer away, for a student who has another try."""


@dataclass(frozen=True)
class Marks:
    parts: tuple[MarkedPart, ...]
    problems: tuple[Instance, ...]
    student: str = ""

    @property
    def marks(self) -> float:
        return sum(part.marks for part in self.parts)

    @property
    def out_of(self) -> int:
        return sum(part.out_of for part in self.parts)


def mark_problems(problems: Sequence[Instance], typed: Sequence[str], student: str = "") -> Marks:
    """Mark one answer for each part, in order. Parts beyond the last answer are blank."""
    count = sum(len(instance.answers) for instance in problems)
    if len(typed) > count:
        raise ProblemgenError(
            f"{len(typed)} answers were given for {count} part{'s' * (count > 1)}. "
            'Put quotes round an answer that has spaces, as in "52.3 or 127.7".'
        )
    texts = iter(typed)
    parts: list[MarkedPart] = []
    for place, instance in enumerate(problems, 1):
        parts += _mark_problem(place, instance, [next(texts, "") for _ in instance.answers])
    return Marks(tuple(parts), tuple(problems), student)


def _mark_problem(place: int, instance: Instance, texts: list[str]) -> list[MarkedPart]:
    values: dict[str, Value] = {}
    unmarked = []
    for answer, text in zip(instance.answers, texts, strict=True):
        verdict, feedback = Verdict.BLANK, ""
        if not text.strip():
            feedback = phrase("blank", answer=expected_text(answer))
        else:
            try:
                values[answer.name] = read_answer(text, answer)
            except UnreadableError as error:
                verdict, feedback = Verdict.UNREADABLE, str(error)
        part = MarkedPart(
            answer.name, verdict, 0, answer.marks, feedback, place, answer.letter, text
        )
        unmarked.append(replace(part, nudge=feedback if text.strip() else phrase("nudge_blank")))
    return [
        _judged(part, instance, answer, values) if answer.name in values else part
        for part, answer in zip(unmarked, instance.answers, strict=True)
    ]


def _judged(
    part: MarkedPart, instance: Instance, answer: Answer, values: dict[str, Value]
) -> MarkedPart:
    read = echo_of(values[answer.name], answer)
    part = replace(part, nudge=phrase("correct", read=read))
    if answer.accepts(values[answer.name]):
        feedback = part.nudge
        return replace(part, verdict=Verdict.CORRECT, marks=answer.marks, feedback=feedback)
    expected = expected_text(answer)
    if answer.options:
        return _judged_choice(part, answer, values[answer.name], read)
    if carried := carried_errors(instance, answer, values):
        letters = " and ".join(f"({earlier.letter})" for earlier in carried)
        feedback = phrase("follow_through", read=read, parts=letters, answer=expected)
        nudge = phrase("nudge_follow_through", read=read, parts=letters)
        return replace(
            part, verdict=Verdict.FOLLOW_THROUGH, marks=answer.marks, feedback=feedback, nudge=nudge
        )
    slip = diagnose(instance, answer, values)
    if slip is None:
        feedback = phrase("wrong", read=read, answer=expected)
        return replace(part, verdict=Verdict.WRONG, feedback=feedback)
    marks, said = slip.marks.get(answer.name, 0), explanation(slip, instance, answer)
    return replace(
        part,
        verdict=Verdict.WRONG,
        marks=marks,
        feedback=phrase("diagnosed", read=read, mistake=said, answer=expected),
        mistake=slip.key,
        mistake_title=slip.title,
        nudge=f"{part.nudge} {slip.nudge}".strip(),
    )


def explanation(slip: Slip, instance: Instance, answer: Answer) -> str:
    said = slip.say.text
    origin = next(each for each in instance.answers if each.name in slip.values)
    if slip.is_listed and origin is not answer:
        said = f"{phrase('earlier_part', letter=origin.letter)} {said}"
    marks = slip.marks.get(answer.name)
    return f"{said} {phrase('part_marks', marks=f'{marks:g}')}" if marks else said


def echo(text: str, answer: Answer) -> str:
    """Say how a typed answer is read."""
    return phrase("correct", read=echo_of(read_answer(text, answer), answer))


def option_said(option: Option) -> str:
    return option.reason and f"{option.reason.rstrip('.')}."


def _judged_choice(part: MarkedPart, answer: Answer, value: Value, read: str) -> MarkedPart:
    """A wrong choice earns nothing, however it came about."""
    near = (o for o in answer.options if answer.notation.gap(o.value, value) <= answer.tolerance)
    option = next(near, Option(value))
    said = option_said(option)
    feedback = phrase(
        "diagnosed" if said else "wrong", read=read, mistake=said, answer=expected_text(answer)
    )
    return replace(
        part,
        verdict=Verdict.WRONG,
        feedback=feedback,
        mistake=option.mistake,
        mistake_title=option.reason,
    )


def read_answer(text: str, answer: Answer) -> Value:
    """Read a value, or the letter of an option."""
    if option := answer.option_for(text):
        return option.value
    try:
        return read_value(text, answer.notation)
    except UnreadableError:
        if not answer.options:
            raise
        letters = ", ".join(answer.lettered)
        raise UnreadableError(f"That is not one option. Type one of {letters}.") from None


def echo_of(value: Value, answer: Answer) -> str:
    """Print the value as it was read, with digits enough to set against the range."""
    for letter, option in answer.lettered.items():
        if option.value == value:
            return phrase("chosen", letter=letter, value=print_value(value, answer.notation))
    notation = answer.range_notation
    if any(abs(root) > 360 for root in numbers_in(value)) and notation.kind.wraps:
        notation = replace(as_operand(notation), several=notation.several)
    if notation.kind.style in ("date", "day") or not numbers_in(value) or not notation.precision:
        return print_value(value, notation)
    assert not isinstance(value, str)
    return print_value(value, replace(notation, precision=trimmed(notation.precision, value)))


def expected_text(answer: Answer) -> str:
    if answer.options:
        return echo_of(answer.value, answer)
    text, accepted = print_value(answer.value, answer.notation), accepted_range(answer)
    return phrase("answer_with_range", answer=text, range=accepted) if accepted else text
