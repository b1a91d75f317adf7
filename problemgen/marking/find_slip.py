"""Find where a wrong answer left the route, from the student's own intermediate values.

>>> import problemgen
>>> instance = problemgen.draw("hour-to-horizontal", seed=1)
>>> search = SlipSearch(problemgen.mark(instance, ["12.3"]), "a")
>>> search.is_offered, [point.key for point in search.checkpoints]
(True, ['sin-alt'])
>>> search.find({"sin-alt": "0.213"}).key
'sin-alt'
"""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from ..errors import UnreadableError
from ..phrases import phrase
from ..quantities import units
from ..quantities.reading import read_answers
from ..quantities.values import Value
from ..render.typeset import Typeset
from .diagnosis.slip import Slip
from .reading import echo_of, read_answer
from .trail.agreement import OwnRoute, is_rounding
from .trail.checkpoints import Checkpoint, checkpoints_of
from .trail.leads import leads_to
from .trail.lines import forms
from .verdicts import Marks, Verdict

__all__ = ["Checkpoint", "Finding", "SlipSearch", "echo_value", "read_value_at"]

BARE_NUMBER = r"[0-9]\s*$"


@dataclass(frozen=True)
class Finding:
    said: str
    """What was found, in a sentence or two."""
    key: str = ""
    """The first checkpoint that differs. It is empty if all that were given agree."""
    lines: tuple[Typeset, ...] = ()
    """The printed line to set the student's own against."""
    mistake: str = ""
    """The known mistake that gives their value, if one does."""


def read_value_at(text: str, point: Checkpoint) -> list[Value]:
    """Return each honest reading, or raise `UnreadableError`. Bare hours may be degrees."""
    readings: list[Value] = []
    if point.notation.kind.unit == units.HOUR and re.search(BARE_NUMBER, text):
        with suppress(UnreadableError):
            readings = read_answers(f"{text.strip()}°", point.asked)
    try:
        return [*read_answers(text, point.asked), *readings]
    except UnreadableError:
        if not readings:
            raise
        return readings


def echo_value(text: str, point: Checkpoint) -> str:
    """Say how a value is read, and nothing of whether it is right."""
    return phrase("correct", read=echo_of(read_value_at(text, point)[0], point.as_answer))


class SlipSearch:
    """For one part of one marked problem. It keeps no state, so a web page can repeat it."""

    def __init__(self, marks: Marks, letter: str) -> None:
        (self._instance,) = marks.problems
        self._parts = {part.name: part for part in marks.parts}
        (self.answer,) = (each for each in self._instance.answers if each.letter == letter)

    @property
    def is_offered(self) -> bool:
        """Whether the answer is wrong for no known cause, and has values on the way to it."""
        part = self._parts[self.answer.name]
        is_unexplained = part.verdict is Verdict.WRONG and not part.mistake
        is_worked = not (self.answer.task or self.answer.options)
        return is_unexplained and is_worked and bool(self.checkpoints)

    @cached_property
    def _answered(self) -> dict[str, Value]:
        """What was given for each part, in the reading nearest to the right one."""
        found = {}
        for answer in self._instance.valued:
            with suppress(UnreadableError):
                readings = read_answer(self._parts[answer.name].typed, self._instance, answer)
                gaps = [answer.notation.gap(value, answer.value) for value in readings]
                found[answer.name] = readings[gaps.index(min(gaps))]
        return found

    @cached_property
    def _route(self) -> list[Checkpoint]:
        """The work behind a part that is right needs no second look."""
        needed, found = {self.answer.name}, list[Checkpoint]()
        for name, step in reversed(self._instance.problem.steps.items()):
            if name in needed:
                points = checkpoints_of(self._instance, name)
                is_right = name in self._parts and self._parts[name].verdict is Verdict.CORRECT
                found[:0] = points[-1:] if is_right else points
                needed |= set() if is_right else step.inputs
        return found

    @property
    def checkpoints(self) -> list[Checkpoint]:
        """The values to ask for, in order. The student's answers to the parts are known."""
        return [point for point in self._route if point.key not in self._answered]

    def find(self, typed: Mapping[str, str], *, may_tell: bool = False) -> Finding:
        """Check the texts, by key; any may be blank. Unless `may_tell`, no answer is given away."""
        own, skipped = OwnRoute(self._instance, self.answer), False
        *on_the_way, last = self._route
        for point in on_the_way:
            if point.key in self._answered:
                own.carry(point, self._answered[point.key])
            elif text := typed.get(point.key, "").strip():
                readings = read_value_at(text, point)
                agreed = next((value for value in readings if own.agrees(point, value)), None)
                if agreed is None:
                    return self._differing(point, readings, skipped, may_tell)
                own.carry(point, agreed)
                skipped = False
            else:
                skipped = True
        if last.key in self._answered and own.leads_to(self._answered[last.key]):
            return Finding(phrase("slip_carried"))
        said = phrase("slip_last_or_skipped" if skipped else "slip_last")
        return Finding(said, lines=self._lines(last, may_tell))

    def _differing(
        self, point: Checkpoint, readings: list[Value], skipped: bool, may_tell: bool
    ) -> Finding:
        slip = self._explaining(point, readings)
        mistake = "" if slip is None else slip.say.text if may_tell else slip.nudge
        read = echo_of(readings[0], point.as_answer)
        key = "slip_here_or_skipped" if skipped and not mistake else "slip_here"
        said = phrase(key, label=point.label, read=read)
        return Finding(said, point.key, self._lines(point, may_tell), mistake)

    def _explaining(self, point: Checkpoint, readings: list[Value]) -> Slip | None:
        gap = point.notation.gap
        for value, slip in leads_to(self._instance, point):
            reach = point.closely(value)
            if any(
                gap(r, value) <= reach or is_rounding(point, r, value, spare=1) for r in readings
            ):
                return slip
        return None

    def _lines(self, point: Checkpoint, may_tell: bool) -> tuple[Typeset, ...]:
        known = {
            n for n, part in self._parts.items() if may_tell or part.verdict is Verdict.CORRECT
        }
        return next(form.lines for form in forms(self._instance, point) if form.tells <= known)
