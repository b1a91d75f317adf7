"""What can be wrong with a formula, a list of claims, a proof or a sketch, as it is written."""

from collections.abc import Iterator

from ..expressions.parsing import (
    names_in_expressions,
    names_in_prose,
    parse_equation,
    parse_formula,
)
from .schema import Ask, Problem
from .tasks import proof_scheme


def names_in_task(ask: Ask) -> set[str]:
    lines = ask.proof.values()
    prose = (
        *(text for claim in ask.claims for text in (claim.say, claim.why)),
        *(text for line in lines for text in (line.say, line.wrong)),
        *(tick.say for tick in ask.sketch),
    )
    return names_in_expressions(claim.truth for claim in ask.claims).union(
        ask.variables,
        *map(names_in_prose, (ask.why, *prose)),
        *(parse_formula(line.holds).names() for line in lines if line.holds),
    )


def task_faults(problem: Problem, name: str, ask: Ask) -> Iterator[str]:
    if name in problem.quantities:
        yield "a given or step already has this name"
    if ask.formula:
        unknown = parse_equation(ask.formula).unknown
        if unknown not in problem.steps or unknown in ask.variables:
            yield "the formula's left side must hold a step, and its right side must not hold that"
        if not all(problem.quantities[n].symbol for n in {*ask.variables} & {*problem.quantities}):
            yield "each name in the formula needs a symbol"
    if ask.proof:
        yield from _proof_faults(ask)
    if ask.sketch and not problem.figure:
        yield "a sketch needs the problem's figure, which is its answer"
    if ask.sketch and sum(tick.marks for tick in ask.sketch) != ask.marks:
        yield f"the ticks' marks must add up to {ask.marks}"


def _proof_faults(ask: Ask) -> Iterator[str]:
    earlier: set[str] = set()
    for name, line in ask.proof.items():
        if strays := set(line.needs) - earlier:
            yield f"{name} needs {min(strays)}, which must be a true line above it"
            return
        if not line.wrong:
            earlier.add(name)
    if len(earlier) in (0, len(ask.proof)) or len(proof_scheme(ask)) < 3:
        yield "the last true line must rest on at least two others, and some line must be wrong"
    elif sum(proof_scheme(ask).values()) != ask.marks:
        yield f"the marks of the lines that the last one needs must add up to {ask.marks}"
