"""A problem's hints, and its equations in symbols."""

from collections.abc import Iterator

from ..expressions.parsing import (
    Equation,
    parse_equation,
    parse_expression,
)
from ..expressions.tree import holds
from ..problems.instance import Instance
from ..problems.schema import Problem, Step
from .glossary import definitions, symbolic_form
from .prose import Printer
from .typeset import SPACE, Typeset, sentence, words


def displayed(printer: Printer, key: str, steps: list[Step]) -> Iterator[Typeset]:
    """The steps' equations, each on its own line, and then what their symbols stand for."""
    if equations := [equation for step in steps for equation in in_symbols(printer, step)]:
        text = sentence(key, formulas=words("; ").join(equations)).text
        lines = Typeset().join(equation.displayed for equation in equations)
        meanings = definitions(printer, (e for step in steps for e in _equations(printer, step)))
        yield SPACE.join([Typeset(f"{text}.", sentence(key, formulas=lines).parts), meanings])


def _equations(printer: Printer, step: Step, *, tell: bool = False) -> Iterator[Equation]:
    """The equations that the step uses for these numbers. One solved by trial names no unknown."""
    if step.solve:
        yield Equation(step.sides_to_solve[0], step.sides_to_solve[1], "", None)
    values = printer.instance.values
    cases = (c for c in step.cases if c.working and holds(parse_expression(c.when), values))
    would_tell = not tell and _sums_over_kept_rows(printer.instance.problem, step)
    equations = list(map(parse_equation, (step if would_tell else next(cases, step)).working))
    # A case that only states its result would give the answer away.
    if not all(each.right.names() for each in equations):
        equations = [each for each in step.usual_equations if each.right.names()]
    yield from equations


def _sums_over_kept_rows(problem: Problem, step: Step) -> bool:
    """Its own equation would show which row of the table is the bad one."""
    return bool(problem.table and len(step.cases) == problem.table.rows)


def in_symbols(printer: Printer, step: Step, *, tell: bool = False) -> Iterator[Typeset]:
    return (symbolic_form(printer, equation) for equation in _equations(printer, step, tell=tell))


def hints(instance: Instance) -> list[Typeset]:
    """The problem's own hints, and then its equations in symbols."""
    printer, problem = Printer(instance), instance.problem
    steps = [step for step in problem.worked_steps.values() if not step.stated]
    return [*map(printer.prose, problem.hints), *displayed(printer, "last_hint", steps)]
