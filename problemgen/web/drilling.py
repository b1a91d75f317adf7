"""What a drill's page does with each of its buttons."""

from dataclasses import dataclass, field
from functools import cached_property

from flask import request

from ..errors import UnreadableError
from ..marking.find_slip import Finding, SlipSearch
from ..practice.attempts import Attempt, for_each_part
from ..practice.student import Practice
from .settings import whole_number


@dataclass
class DrillPage:
    attempt: Attempt
    typed: list[str] = field(default_factory=list)
    news: str = ""
    """What the last button brought, which the page opens at: hint, steps, fault, blanks or slip."""
    fault: str = ""
    blanks: list[str] = field(default_factory=list)
    """The letters of the parts to ask about, before a try is spent on them."""
    finding: Finding | None = None

    @property
    def texts(self) -> list[str]:
        return self.typed or (self.attempt.typed[-1] if self.attempt.typed else [])

    @cached_property
    def searches(self) -> dict[str, SlipSearch]:
        marks = self.attempt.marks
        every = (
            {part.letter: SlipSearch(marks, part.letter) for part in marks.parts} if marks else {}
        )
        return {letter: search for letter, search in every.items() if search.is_offered}


def press(practice: Practice, attempt: Attempt) -> DrillPage | None:
    """Act on the form. None means that all there is to show has been saved."""
    form = request.form
    typed = form.getlist("answer")
    # The form says how far the attempt had got, so a second click finds that it has moved on.
    if (whole_number("tries"), "in_steps" in form) != (len(attempt.typed), attempt.in_steps):
        return None
    if "slip" in form:
        return _find_slip(practice, attempt, form["slip"])
    if attempt.done:
        return None
    if "steps" in form:
        by_name = dict(zip(attempt.instance.problem.ask, typed, strict=False))
        attempt = practice.break_into_steps(attempt)
        return DrillPage(
            attempt, [by_name.get(name, "") for name in attempt.instance.problem.ask], "steps"
        )
    if "hint" in form:
        return DrillPage(_with_hint(practice, attempt, "hint"), typed, "hint")
    if "give_up" in form:
        practice.submit(attempt, [])
        return None
    return _check(practice, attempt, for_each_part(attempt.instance, typed))


def _with_hint(practice: Practice, attempt: Attempt, name: str) -> Attempt:
    return practice.take_hint(attempt) if whole_number(name) == attempt.hints_taken else attempt


def _check(practice: Practice, attempt: Attempt, typed: list[str]) -> DrillPage | None:
    if not any(typed):
        said = "Give an answer first. If you are stuck, take a hint or open the solution."
        return DrillPage(attempt, typed, "fault", fault=said)
    answers = zip(attempt.instance.answers, typed, strict=True)
    blanks = [answer.letter for answer, text in answers if not text]
    if blanks and "ask_first" in request.form:
        return DrillPage(attempt, typed, "blanks", blanks=blanks)
    try:
        practice.submit(attempt, typed)
    except UnreadableError as error:
        return DrillPage(attempt, typed, "fault", fault=f"{error} No try was spent.")
    return None


def _find_slip(practice: Practice, attempt: Attempt, letter: str) -> DrillPage | None:
    page = DrillPage(attempt, news="slip")
    if letter not in page.searches:
        return None
    search = page.searches[letter]
    values = {point.key: request.form.get(f"value-{point.key}", "") for point in search.checkpoints}
    try:
        page.finding = search.find(values, may_tell=attempt.done)
    except UnreadableError as error:
        page.fault = str(error)
    else:
        page.attempt = _with_hint(practice, attempt, "hints_before")
    return page
