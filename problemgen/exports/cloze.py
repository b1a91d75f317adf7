"""The gaps of a Moodle Cloze question. Moodle takes the first answer of a gap that matches."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape

from ..errors import ProblemgenError
from ..marking.diagnosis.matching import needs_support, slack, slips
from ..marking.verdicts import explanation, option_said
from ..phrases import phrase
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..quantities.precision import Precision
from ..quantities.printing import print_value
from ..quantities.reading import read_value
from ..quantities.values import Value, count_steps, is_no_solution, numbers_in
from ..render.wanted import margin
from ..solver import Outcome
from ..solver.dates import calendar_date, start_of_day
from .latex import plain

_STAND_INS = ("-9999", "-8888", "-7777")
"""Typed for "never" and the like. A gap of another type would give that answer away."""
_MOST_DAYS = 60

# Moodle makes a gap as wide as its longest answer, so each ends with a wrong one that is longer
# than any other can be. The number is whole, because Moodle keeps only 14 digits of a decimal.
_WIDEST_NUMBER = "-999999999999999"
_WIDEST_DATE = len("September 30, 1000000 BC")


@dataclass(frozen=True)
class Gaps:
    how: str
    """What to type."""
    gaps: tuple[tuple[str, str], ...]
    """The words before each gap, and its type and answers."""


def _field(text: str) -> str:
    """Moodle decodes entities once on import, and then shows the field as HTML."""
    return re.sub("[~}]|(?<!&amp;)#", lambda mark: f"&#{ord(mark[0])};", escape(plain(text), False))


def _answer(share: float, text: str, feedback: str = "") -> str:
    start = "=" if share == 1 else f"%{round(100 * share)}%"
    return start + text + (f"#{_field(feedback)}" if feedback else "")


def _gap(gap_type: str, answers: list[str]) -> str:
    return f"{gap_type}:{'~'.join(dict.fromkeys(answers))}"


def gaps_for(instance: Instance, answer: Answer) -> Gaps:
    notation = answer.notation
    if answer.options:
        listed = [
            _answer(o.value == answer.value, _field(print_value(o.value, notation)), option_said(o))
            for o in answer.options
        ]
        return Gaps("", (("", _gap("MULTICHOICE_V", listed)),))
    if notation.options:
        listed = [_answer(each == answer.value, _field(each)) for each in notation.options]
        return Gaps("", (("", _gap("MULTICHOICE", listed)),))
    special = (read_value(text, notation) for text in instance.problem.ask[answer.name].special)
    words = [str(Outcome.NO_SOLUTION)] if notation.several else []
    for word in (*special, answer.value):
        if isinstance(word, str) and all(notation.gap(word, other) for other in words):
            words.append(str(word))
    if notation.kind.style in ("date", "day"):
        return _date_gap(instance, answer, words)
    return _Numbers(instance, answer, dict(zip(words, _STAND_INS, strict=False))).gaps()


def _as_asked(word: str, instance: Instance) -> str:
    """The problem's own word for "no solution", if it has one."""
    prompts = " ".join(ask.prompt for ask in instance.problem.ask.values())
    own = re.search(
        "“(never|none|no solution)”", prompts + instance.problem.statement[instance.wording]
    )
    return own[1] if own and is_no_solution(word) else word


def _wrong_values(
    instance: Instance, answer: Answer
) -> Iterator[tuple[Value, float, bool, float, str]]:
    """Each slip's value, slack, whether it is literal, its share of the marks and its feedback."""
    for slip in slips(instance):
        if answer.name in slip.values and not needs_support(slip, answer, could_support=False):
            within = min(slack(slip, answer), answer.tolerance * slip.scale)
            share = slip.marks.get(answer.name, 0) / answer.marks
            # Moodle takes no units, so the advice to add one is left out.
            said = re.sub(
                ", or (add the °|write “rad”)[^.]*", "", explanation(slip, instance, answer)
            )
            yield slip.values[answer.name], within, slip.literal, share, said


def _decimal(number: float) -> str:
    """In no more digits than Moodle keeps, and no wider than `_WIDEST_NUMBER`."""
    if abs(number) >= 1e13:
        return f"{number:.9e}"
    places = min(11, 14 - len(str(int(abs(number)))))
    return f"{number:z.{places}f}".rstrip("0").rstrip(".")


@dataclass(frozen=True)
class _Numbers:
    instance: Instance
    answer: Answer
    stand_ins: dict[str, str]

    def gaps(self) -> Gaps:
        notation, kind = self.answer.notation, self.answer.notation.kind
        near = margin(self.instance, self.answer)
        within = near and phrase("wanted_within", margin=near)
        how = [", ".join(filter(None, [self._unit(), within])), phrase("moodle_point")]
        if kind.unit.name in ("deg", "h", "min") and kind.unit.dimension == "angle":
            how.append(phrase(f"moodle_example_{kind.unit.name}"))
        if self._step.is_scientific:
            how.append(phrase("moodle_power"))
        if kind.letters and kind.low < 0:
            how.append(phrase(f"moodle_negative_{kind.letters[1]}"))
        for word, number in self.stand_ins.items():
            how.append(phrase("moodle_instead", word=_as_asked(word, self.instance), number=number))
        if not notation.several:
            return Gaps("; ".join(how), (("", self._gap(0)),))
        ends = ((phrase("moodle_smaller"), self._gap(0)), (phrase("moodle_larger"), self._gap(-1)))
        return Gaps("; ".join([*how, phrase("moodle_one_root")]), ends)

    @property
    def _step(self) -> Precision:
        """The decimal place that is at least as fine as the precision asked for."""
        kind = self.answer.notation.kind
        asked, step = self.answer.notation.precision or kind.working, Precision(kind.unit)
        while step.size > asked.size + 1e-15:
            step = step.finer()
        return asked if asked.unit == kind.unit else step

    def _unit(self) -> str:
        kind = self.answer.notation.kind
        if kind.style == "year":
            return phrase("moodle_year")
        key = "moodle_number" if kind.style == "bare" or not kind.unit.plural else "moodle_decimal"
        return phrase(key, unit=kind.unit.plural)

    def _typed(self, value: float) -> float:
        kind = self.answer.notation.kind
        # Historians have no year 0, so 44 BC is typed as -44.
        return value - (value < 0.5) if kind.style == "year" else value / kind.unit.size

    def _written(self, number: float) -> str:
        return f"{number:.9e}" if self._step.is_scientific else _decimal(number)

    def _ranges(self, low: float, high: float, *, literal: bool = False) -> Iterator[str]:
        kind = self.answer.notation.kind
        for shift in (0, -kind.turn, kind.turn) if kind.wraps and not literal else (0,):
            start, end = self._typed(low + shift), self._typed(high + shift)
            centre = self._written((start + end) / 2)
            reach = max(end - float(centre), float(centre) - start)
            least = 0.0 if self._step.is_scientific else 1e-10
            leeway = max(self.answer.notation.noise / kind.unit.size, least, 4 * math.ulp(end))
            yield f"{centre}:{self._written(reach + leeway)}"

    def _stand_ins_for(self, value: Value) -> list[str]:
        gap = self.answer.notation.gap
        return [number for word, number in self.stand_ins.items() if not gap(word, value)]

    def _gap(self, root: int) -> str:
        answer = self.answer
        if roots := sorted(numbers_in(answer.value)):
            # Moodle shows the first as the right answer.
            rounded = self._typed(self._step.round(roots[root]))
            shown = self._written(rounded if self._step.is_scientific else round(rounded, 9))
            right = [f"{shown}:0", *self._ranges(*answer.accepted[root])]
        else:
            right = self._stand_ins_for(answer.value)
        listed = [_answer(1, text) for text in right]
        for value, within, literal, share, said in _wrong_values(self.instance, answer):
            if wrong := sorted(numbers_in(value)):
                ranges = self._ranges(wrong[root] - within, wrong[root] + within, literal=literal)
                listed += [_answer(share, text, said) for text in ranges]
            else:
                listed += [_answer(share, text, said) for text in self._stand_ins_for(value)]
        return _gap("NUMERICAL", [*listed, _answer(0, f"{_WIDEST_NUMBER}:0")])


def _spellings(value: Value, answer: Answer) -> list[str]:
    text = print_value(value, answer.notation)
    if not isinstance(value, float):
        return [text]
    day, month, *year = text.split(" ", 2)
    years = [*year, year[0].removeprefix("AD ")] if year else [""]
    spelt = [
        form.rstrip(", ")
        for name in (month, month[:3])
        for end in years
        for digits in (day, day.zfill(2))
        for form in (f"{digits} {name} {end}", f"{name} {digits}, {end}", f"{name} {digits} {end}")
    ]
    date = calendar_date(value)
    return [*spelt, "{:04d}-{:02d}-{:02d}".format(*date)] if year and date.year > 0 else spelt


def _date_gap(instance: Instance, answer: Answer, words: list[str]) -> Gaps:
    if answer.tolerance > _MOST_DAYS:
        raise ProblemgenError(
            f"Moodle needs every accepted date listed, and {instance.problem.id} accepts more than "
            f"{_MOST_DAYS} days either way. Leave it out of the set."
        )
    is_day = answer.notation.kind.style == "day"

    def whole_day(value: Value) -> Value:
        if not isinstance(value, float):
            return value
        return float(count_steps(value, 1)) if is_day else start_of_day(value)

    right = [centre := whole_day(answer.value)]
    if isinstance(centre, float):
        reach = math.ceil(answer.tolerance) + 1
        right += [centre + n for n in range(-reach, reach + 1) if answer.accepts(centre + n)]
    elif isinstance(centre, str):
        right.append(_as_asked(centre, instance))
    listed = [_answer(1, text) for value in right for text in _spellings(value, answer)]
    for value, _, _, share, said in _wrong_values(instance, answer):
        listed.append(_answer(share, print_value(whole_day(value), answer.notation), said))
    how = phrase("moodle_date", example="4 March" if is_day else "4 March 2025")
    how += "".join(f", or “{_as_asked(word, instance)}”" for word in words)
    widest = "-" * max([_WIDEST_DATE, *map(len, words)])
    return Gaps(how, (("", _gap("SHORTANSWER", [*listed, _answer(0, widest)])),))
