"""A problem with the user's own numbers in place of drawn ones."""

from collections.abc import Mapping

from ..errors import ProblemgenError, UnreadableError, suggestion
from ..quantities.kinds import Kind
from ..quantities.notation import Notation
from ..quantities.printing import print_value
from ..quantities.reading import read_number, read_value
from ..quantities.values import Value
from .expressions import BreakdownError, holds
from .instance import Instance, answers_from
from .parsing import parse_expression
from .route import Solution
from .schema import Given, Problem


def with_own_numbers(problem: Problem, typed: Mapping[str, str]) -> Instance:
    for name in typed:
        if name not in problem.printed_givens:
            hint = suggestion(name, problem.printed_givens)
            raise ProblemgenError(f"{problem.id} has no given “{name}”.{hint} {_usage(problem)}")
    givens: dict[str, Value] = {}
    for name, given in problem.printed_givens.items():
        if name in typed:
            givens[name] = _read_given(name, given, typed[name])
        elif given.constant is not None:
            givens[name] = given.constant
        else:
            raise ProblemgenError(f"{name} ({given.label}) is missing. {_usage(problem)}")
    for rule in problem.valid:
        if not holds(parse_expression(rule.need), givens):
            raise ProblemgenError(rule.say)
    solution = Solution(problem, givens)
    try:
        for name, step in problem.steps.items():
            value = solution[name]
            if step.kind.style == "date" and not step.kind.allows(float(value)):
                raise BreakdownError("the date falls outside 4713 BC to AD 9999")
        return Instance(problem, givens, answers_from(problem, solution))
    except BreakdownError as error:
        raise ProblemgenError(
            f"{problem.id} cannot be solved for these values: {error}. Check their sizes and units."
        ) from None


def _usage(problem: Problem) -> str:
    arguments = (
        f"{name}=…" if given.default is None else f"[{name}={given.default.replace(' ', '')}]"
        for name, given in problem.printed_givens.items()
    )
    return f"Use: problemgen solve {problem.id} {' '.join(arguments)}"


def _read_given(name: str, given: Given, text: str) -> Value:
    kind = given.kind
    notation = Notation(kind, None, given.notation.options)
    try:
        if notation.options:
            return read_value(text, notation)
        value = read_number(text, notation)
    except UnreadableError as error:
        raise ProblemgenError(f"{name}: {error}") from None
    if not kind.allows(value) or (kind.style == "year" and not value.is_integer()):
        raise ProblemgenError(f"{name}={text} is not possible: the {given.label} {_limits(kind)}.")
    return kind.wrap(value)


def _limits(kind: Kind) -> str:
    if kind.style == "year":
        return "must be a whole number"
    if kind.wraps:
        return f"must be within one turn, and a bare number is in {kind.unit.plural}"
    low = print_value(float(kind.low), Notation(kind))
    if kind.high == float("inf"):
        return f"must be {'more than' if kind.open_ends else 'at least'} {low}"
    high = print_value(float(kind.high), Notation(kind))
    return f"must lie {'strictly ' if kind.open_ends else ''}between {low} and {high}"
