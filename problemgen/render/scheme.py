"""The marking scheme of an unguided problem, for a coach who reads the working."""

from dataclasses import dataclass

from ..problems.answers import Answer
from ..problems.instance import Instance
from ..problems.schemes import scheme_of
from ..quantities.values import numbers_in
from .hints import in_symbols
from .prose import Printer
from .typeset import EQUALS, Typeset, sentence, unbroken, words

_LONGEST_METHOD, _LONGEST_EQUATION = 110, 75
"""In characters. A longer one would break under its root, or fill its narrow column."""


@dataclass(frozen=True)
class SchemeRow:
    name: str
    goal: Answer
    label: str
    """The quantity's name, if it has one of its own."""
    method: Typeset
    result: Typeset
    marks: float


def scheme_rows(instance: Instance) -> list[SchemeRow]:
    problem = instance.problem
    if not problem.unguided:
        return []
    return [
        _row(Printer(instance), name, goal, marks)
        for goal in instance.answers
        for name, marks in scheme_of(problem)[goal.name].items()
        if marks
    ]


def _row(printer: Printer, name: str, goal: Answer, marks: float) -> SchemeRow:
    step, value = printer.instance.problem.steps[name], printer.value(name)
    if step.symbol and numbers_in(printer.instance.values[name]):
        value = unbroken(EQUALS.join([printer.symbol(name), value]))
    equations = list(map(unbroken, in_symbols(printer, step, tell=True)))
    method = words("; ").join(equations)
    is_long = any(len(each.text) > _LONGEST_EQUATION for each in equations)
    if is_long or len(method.text) > _LONGEST_METHOD:
        method = sentence("as_above")
    return SchemeRow(name, goal, step.label, method, value, marks)
