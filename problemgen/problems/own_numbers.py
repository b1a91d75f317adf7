"""A problem with the user's own numbers in place of drawn ones."""

from collections.abc import Mapping
from dataclasses import replace

from ..errors import ProblemgenError, UnreadableError, suggestion
from ..expressions.parsing import names_in_expressions, parse_expression
from ..expressions.tree import BreakdownError, holds
from ..quantities.kinds import Kind
from ..quantities.notation import Notation
from ..quantities.printing import print_value
from ..quantities.reading import read_number, read_value
from ..quantities.values import Value, numbers_in
from .azimuth import from_south
from .instance import Instance, answers_from
from .route import Routes
from .schema import Given, Problem
from .task_faults import names_in_task


def with_own_numbers(
    problem: Problem, typed: Mapping[str, str], *, south: bool = False
) -> Instance:
    usage = "Use: " + " or ".join(map(_usage, (problem, *problem.forms)))
    problem = min((problem, *problem.forms), key=lambda form: _misfit(form, set(typed)))
    problem = from_south(problem) if south else problem
    for name in typed:
        if name not in problem.printed_givens:
            hint = suggestion(name, problem.printed_givens)
            raise ProblemgenError(f"{problem.id} has no given “{name}”.{hint} {usage}")
    problem = _only_values(problem)
    optional = {name for name, given in problem.printed_givens.items() if given.optional}
    problem = _without(problem, optional - typed.keys())
    givens: dict[str, Value] = {}
    for name, given in problem.printed_givens.items():
        text = typed.get(name, given.default or given.assume)
        if text is None:
            raise ProblemgenError(f"{name} ({given.label}) is missing. {usage}")
        givens[name] = _read_given(name, given, text)
    for rule in problem.valid:
        if not holds(parse_expression(rule.need), givens):
            raise ProblemgenError(rule.say)
    routes = Routes(problem, givens)
    try:
        for name, step in problem.steps.items():
            value = routes.truth[name]
            if step.kind.style == "date" and not all(map(step.kind.allows, numbers_in(value))):
                raise BreakdownError("the date falls outside 5000 BC to AD 9999")
        return Instance(problem, givens, answers_from(routes), drawn=False)
    except BreakdownError as error:
        raise ProblemgenError(
            f"{problem.id} cannot be solved for these values: {error}. Check their sizes and units."
        ) from None


def _only_values(problem: Problem) -> Problem:
    """A formula or a proof is the same whatever the numbers, so there is nothing to solve."""
    if not problem.tasks:
        return problem
    asks = {name: ask for name, ask in problem.ask.items() if ask.task in ("", "claims", "sketch")}
    if not asks:
        raise ProblemgenError(
            f"{problem.id} has no numbers to work. See it with: problemgen show {problem.id} "
            "--solution"
        )
    return replace(problem, ask=asks, forms=())


def _is_needed(given: Given) -> bool:
    return not (given.optional or given.default or given.assume)


def _misfit(form: Problem, typed: set[str]) -> int:
    needed = {name for name, given in form.printed_givens.items() if _is_needed(given)}
    return len(needed - typed) + len(typed - form.printed_givens.keys())


def _usage(problem: Problem) -> str:
    arguments = (
        f"{name}=…"
        if _is_needed(given)
        else f"[{name}={(given.default or given.assume or '…').replace(' ', '')}]"
        for name, given in problem.printed_givens.items()
    )
    return f"problemgen solve {problem.id} {' '.join(arguments)}"


def _without(problem: Problem, givens: set[str]) -> Problem:
    """Leave out some givens, and everything that needs them."""
    if not givens:
        return problem
    gone = set(givens)
    for name, step in problem.steps.items():
        if step.names & gone:
            gone.add(name)
    gone.update(name for name, ask in problem.tasks.items() if names_in_task(ask) & gone)
    data = problem.as_data()
    data |= {"hints": [], "figure": {}, "chart": {}, "honest": [], "goals": {}, "scheme": {}}
    for key in ("given", "steps", "ask"):
        data[key] = {name: item for name, item in data[key].items() if name not in gone}
    data["mistakes"] = [each.as_data() for each in problem.mistakes if not each.names & gone]
    data["valid"] = [
        v.as_data() for v in problem.valid if not names_in_expressions([v.need]) & gone
    ]
    return Problem.from_trusted(data)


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
