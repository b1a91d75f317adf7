"""Find slips of units in a problem's expressions. Only `check` asks, so such a file still loads."""

from collections.abc import Iterator

from ...expressions.parsing import parse_equation, parse_expression
from ...expressions.tree import Comparison, Node
from ..schema import Problem, Step
from .inference import PURE, Inference
from .terms import UNKNOWN, Term, of_quantity

_Demand = tuple[str, Node, Term]
"""A key of the file, its expression, and the units that the expression must have."""


def unit_faults(problem: Problem) -> Iterator[tuple[str, str]]:
    """Yield each key at fault, such as steps.alt.working, with a message that names the fix.

    A mistake's `change` is meant to be wrong, and is left alone.
    """
    seen = set()
    for form in (problem, *problem.forms):
        names = {
            name: of_quantity(quantity.kind.unit)
            for name, quantity in form.quantities.items()
            if quantity.kind.style != "choice" and not _is_scratch(form, name)
        }
        for key, node, wanted in _demands(form, names):
            inference = Inference(names)
            inference.require(node, wanted)
            # The first slip usually explains the rest.
            if inference.faults and (fault := (key, inference.faults[0])) not in seen:
                seen.add(fault)
                yield fault


def _is_scratch(problem: Problem, name: str) -> bool:
    """A hidden given needs no kind, and then says nothing of its unit."""
    given = problem.given.get(name)
    return given is not None and not given.printed and given.kind.name == "number"


def _demands(problem: Problem, names: dict[str, Term]) -> Iterator[_Demand]:
    for name, given in problem.given.items():
        if given.source:
            yield f"given.{name}.from", parse_expression(given.source), names.get(name, UNKNOWN)
    for name, step in problem.steps.items():
        yield from _of_step(f"steps.{name}", step, names.get(name, UNKNOWN))
    conditions = [
        *((f"require.{place}", text) for place, text in enumerate(problem.require)),
        *((f"valid.{place}.need", rule.need) for place, rule in enumerate(problem.valid)),
        *((f"spread.{at}", text) for at, group in enumerate(problem.spread) for text in group),
    ]
    yield from ((key, parse_expression(text), UNKNOWN) for key, text in conditions)


def _of_step(key: str, step: Step, own: Term) -> Iterator[_Demand]:
    equations = {"working": step.working, "also": step.also}
    conditions = {"keep": step.keep}
    for place, case in enumerate(step.cases):
        equations[f"cases.{place}.working"] = case.working
        conditions[f"cases.{place}.when"] = case.when
    for part, texts in equations.items():
        for equation in map(parse_equation, texts):
            yield f"{key}.{part}", equation.right, PURE if equation.function else own
    if step.solve:
        yield f"{key}.solve", Comparison("==", step.sides_to_solve), UNKNOWN
    values = [("solver", step.solver), ("start", step.start)]
    values += [("between", end) for end in step.between or ()]
    yield from ((f"{key}.{part}", parse_expression(text), own) for part, text in values if text)
    for part, condition in conditions.items():
        if condition:
            yield f"{key}.{part}", parse_expression(condition), UNKNOWN
