"""Say how to give an answer, and how near it must be to earn the marks."""

import math

from ..phrases import phrase
from ..problems.answers import Answer, asked_tolerance
from ..problems.instance import Instance
from ..quantities import units
from ..quantities.precision import Precision
from ..quantities.values import numbers_in


def wanted(instance: Instance, answer: Answer) -> str:
    if answer.options:
        return phrase("wanted_letter")
    near = margin(instance, answer)
    within = near and phrase("wanted_within", margin=near)
    if not near and answer.notation.kind.style in ("date", "day"):
        within = phrase("wanted_exactly")
    return ", ".join(filter(None, [_form(answer), within]))


def _form(answer: Answer) -> str:
    notation, kind = answer.notation, answer.notation.kind
    if kind.name in ("year", "date", "day_of_year", "integer", "weekday"):
        return phrase(f"wanted_{kind.name}")
    if kind.style == "choice":
        if any(" " in option for option in notation.options):
            return " / ".join(notation.options)
        *first, last = notation.options
        return phrase("wanted_choice", options=f"{', '.join(first)} or {last}")
    if kind.style == "clock":
        return phrase("wanted_clock")
    if kind.style == "bare" or not kind.unit.name:
        return ""
    in_fields = (kind.unit, (notation.precision or kind.working).unit) == (units.DEG, units.ARCSEC)
    return phrase("wanted_fields") if in_fields else phrase("wanted_unit", unit=kind.unit.plural)


def margin(instance: Instance, answer: Answer) -> str:
    """How far from the key's value an answer may be, or "" if it must be exact."""
    step, ask = instance.problem.steps[answer.name], instance.problem.ask[answer.name]
    if not ask.tolerance:
        return ""
    is_widened = answer.tolerance > asked_tolerance(step, ask, answer.value) * (1 + 1e-9)
    if ask.tolerance.endswith("%"):
        size = max(map(abs, numbers_in(answer.value)), default=0.0)
        if not (is_widened and size):
            return _share(ask.tolerance.replace(" ", ""), answer)
        return _share(f"{math.floor(1000 * answer.tolerance / size) / 10:g}%", answer)
    written = step.step_size(ask.tolerance)
    assert written
    if is_widened:
        digits = answer.notation.precision or written
        count = math.floor(answer.tolerance / digits.finer(0).size + 1e-6)
        written = Precision(digits.unit, digits.decimals, count, 0, digits.is_scientific)
    return _in_words(written, is_bare=step.kind.style == "bare")


def _share(percent: str, answer: Answer) -> str:
    """Of a fraction or a percentage, 1% could be taken for one point."""
    is_plain = answer.notation.kind.unit.name in ("", "%")
    return phrase("of_its_value", share=percent) if is_plain else percent


def _in_words(size: Precision, *, is_bare: bool) -> str:
    number = str(size).removesuffix(size.unit.suffix)
    if is_bare:
        return number
    if size.unit in (units.DAY, units.YEAR):
        return f"{number} {size.unit.plural.removesuffix('s' * (number == '1'))}"
    # "1m" would be taken for a metre.
    return f"{number} {size.unit.name}" if size.unit in units.TIME_FIELDS else str(size)
