"""Give each part a verdict, marks and feedback."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import partial
from itertools import islice, product

from ..errors import ProblemgenError, UnreadableError
from ..phrases import phrase
from ..problems.answers import Answer, Option
from ..problems.instance import Instance
from ..quantities.printing import print_value
from ..quantities.sentences import MOST_READINGS
from ..quantities.values import Value
from ..render.ranges import accepted_range
from .diagnosis.matching import diagnose
from .diagnosis.slip import Slip
from .follow_through import carried_errors
from .reading import echo_of, read_answer
from .tasks import Judged, judge_task
from .uncertainties import with_uncertainties


class Verdict(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"
    BY_HAND = "by-hand"
    """A person judged the part, and typed its ticks or marks."""


SETTLED = (Verdict.CORRECT, Verdict.BY_HAND)
"""The verdicts that leave nothing to try again."""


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


PartMaker = Callable[..., MarkedPart]
"""Takes a verdict and what goes with it. It already knows the part, and what was typed."""


@dataclass(frozen=True)
class Marks:
    parts: tuple[MarkedPart, ...]
    problems: tuple[Instance, ...]
    student: str = ""

    @property
    def marks(self) -> float:
        return sum(part.marks for part in self.parts)

    @property
    def by_hand(self) -> float:
        return sum(part.marks for part in self.parts if part.verdict is Verdict.BY_HAND)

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
    readings: dict[str, list[Value]] = {}
    settled: dict[str, MarkedPart] = {}
    makers: list[PartMaker] = []
    for answer, text in zip(instance.answers, with_uncertainties(instance, texts), strict=True):
        part = partial(
            MarkedPart, answer.name,
            marks=0, out_of=answer.marks, problem=place, letter=answer.letter, typed=text,
        )  # fmt: skip
        makers.append(part)
        if not text.strip():
            feedback = phrase("blank", answer=expected_text(answer))
            settled[answer.name] = part(
                Verdict.BLANK, feedback=feedback, nudge=phrase("nudge_blank")
            )
            continue
        try:
            if answer.task:
                settled[answer.name] = _judged_task(
                    part, judge_task(text, instance, answer), answer
                )
            else:
                readings[answer.name] = _likeliest(read_answer(text, instance, answer), answer)
        except UnreadableError as error:
            settled[answer.name] = part(Verdict.UNREADABLE, feedback=str(error), nudge=str(error))

    def marked(chosen: tuple[Value, ...]) -> list[MarkedPart]:
        values = dict(zip(readings, chosen, strict=True))
        return [
            settled.get(answer.name) or _judged(part, instance, answer, values)
            for part, answer in zip(makers, instance.answers, strict=True)
        ]

    # Of a wrong answer's readings, one may be the one that later parts follow from.
    ways = map(marked, islice(product(*readings.values()), MOST_READINGS))
    return max(ways, key=lambda parts: sum(part.marks for part in parts))


def _judged_task(part: PartMaker, judged: Judged, answer: Answer) -> MarkedPart:
    echo = phrase("correct", read=judged.read)
    if judged.by_hand:
        said = phrase("by_hand", read=judged.read)
        return part(Verdict.BY_HAND, marks=judged.marks, feedback=said, nudge=said)
    if judged.marks == answer.marks:
        return part(Verdict.CORRECT, marks=answer.marks, feedback=echo, nudge=echo)
    key = "diagnosed" if judged.said else "wrong"
    feedback = phrase(key, read=judged.read, mistake=judged.said, answer=expected_text(answer))
    return part(Verdict.WRONG, marks=judged.marks, feedback=feedback, nudge=echo)


def _likeliest(readings: list[Value], answer: Answer) -> list[Value]:
    """A right reading alone, or else all of them from the nearest."""
    right = [value for value in readings if answer.accepts(value)]
    return right[:1] or sorted(readings, key=lambda value: answer.notation.gap(value, answer.value))


def _judged(
    part: PartMaker, instance: Instance, answer: Answer, values: dict[str, Value]
) -> MarkedPart:
    read = echo_of(values[answer.name], answer)
    echo = phrase("correct", read=read)
    if answer.accepts(values[answer.name]):
        return part(Verdict.CORRECT, marks=answer.marks, feedback=echo, nudge=echo)
    if answer.options:
        return _judged_choice(partial(part, nudge=echo), answer, values[answer.name], read)
    expected = expected_text(answer)
    if carried := carried_errors(instance, answer, values):
        letters = " and ".join(f"({earlier.letter})" for earlier in carried)
        feedback = phrase("follow_through", read=read, parts=letters, answer=expected)
        nudge = phrase("nudge_follow_through", read=read, parts=letters)
        return part(Verdict.FOLLOW_THROUGH, marks=answer.marks, feedback=feedback, nudge=nudge)
    slip = diagnose(instance, answer, values)
    half = answer.marks / 2 * answer.has_one_root_of_two(values[answer.name])
    if half > (slip.marks.get(answer.name, 0) if slip else 0):
        said = phrase("one_root")
        return part(
            Verdict.WRONG,
            marks=half,
            feedback=phrase("diagnosed", read=read, mistake=said, answer=expected),
            mistake=slip.key if slip else "roots",
            mistake_title=slip.title if slip else phrase("mistake_roots"),
            nudge=f"{echo} {said}",
        )
    if slip is None:
        return part(Verdict.WRONG, feedback=phrase("wrong", read=read, answer=expected), nudge=echo)
    said = explanation(slip, instance, answer)
    return part(
        Verdict.WRONG,
        marks=slip.marks.get(answer.name, 0),
        feedback=phrase("diagnosed", read=read, mistake=said, answer=expected),
        mistake=slip.key,
        mistake_title=slip.title,
        nudge=f"{echo} {slip.nudge}".strip(),
    )


def explanation(slip: Slip, instance: Instance, answer: Answer) -> str:
    said = slip.say.text
    origin = next(each for each in instance.answers if each.name in slip.values)
    if slip.is_listed and origin is not answer:
        said = f"{phrase('earlier_part', letter=origin.letter)} {said}"
    marks = slip.marks.get(answer.name)
    key = "method_marks" if instance.problem.unguided else "part_marks"
    return f"{said} {phrase(key, marks=f'{marks:g}')}" if marks else said


def option_said(option: Option) -> str:
    return option.reason and f"{option.reason.rstrip('.')}."


def _judged_choice(part: PartMaker, answer: Answer, value: Value, read: str) -> MarkedPart:
    """A wrong choice earns nothing, however it came about."""
    near = (o for o in answer.options if answer.notation.gap(o.value, value) <= answer.tolerance)
    option = next(near, Option(value))
    said = option_said(option)
    feedback = phrase(
        "diagnosed" if said else "wrong", read=read, mistake=said, answer=expected_text(answer)
    )
    return part(
        Verdict.WRONG, feedback=feedback, mistake=option.mistake, mistake_title=option.reason
    )


def expected_text(answer: Answer) -> str:
    if answer.task == "sketch":
        return phrase("in_the_key")
    if answer.options:
        return echo_of(answer.value, answer)
    text, accepted = print_value(answer.value, answer.notation), accepted_range(answer)
    return phrase("answer_with_range", answer=text, range=accepted) if accepted else text
