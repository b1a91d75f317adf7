"""Test each equation of a lesson on the solver's values for seeded draws."""

import math
from collections import ChainMap
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from ..course.schema import Section
from ..course.text import formulas_in, symbols_of
from ..errors import suggestion
from ..expressions.parsing import parse_expression
from ..expressions.tree import BreakdownError, Comparison, Name, Node, evaluate, holds
from ..expressions.unparsing import source_of
from ..problems.bank import built_in_bank
from ..problems.drawing import draw
from ..problems.instance import Instance

_SEEDS_FOR_EACH_POINT = 25
_AGREEMENT = 1e-6


def equation_faults(section: Section, points: int) -> Iterator[str]:
    formulas = list(dict.fromkeys(formulas_in(section)))
    defined = [parse_expression(text) for text in (*section.let.values(), *section.when)]
    known = symbols_of(section)
    unknown = sorted({name for node in formulas + defined for name in node.names()} - set(known))
    for name in unknown:
        yield f"{name} is not in {section.problem} or in let.{suggestion(name, known)}"
    for node in () if unknown else formulas:
        is_equation = isinstance(node, Comparison) and node.symbol == "=="
        if is_equation and (fault := _fault(section, node, points)):
            yield f"{source_of(node).replace('==', '=')} {fault}"


@lru_cache(maxsize=256)
def _draw(problem_id: str, seed: int) -> Instance:
    return draw(built_in_bank().by_id(problem_id), seed)


def _fault(section: Section, equation: Node, points: int) -> str | None:
    tested = 0
    for seed in range(points * _SEEDS_FOR_EACH_POINT):
        instance = _draw(section.problem, seed)
        if sides := _sides(section, equation, instance):
            if not _agree(equation, instance, *sides):
                return f"is false: on seed {seed} its sides are {sides[0]:.9g} and {sides[1]:.9g}"
            tested += 1
            if tested == points:
                return None
    return None if tested else f"has no value on any draw of {section.problem}, so is untested"


def _sides(section: Section, equation: Node, instance: Instance) -> tuple[float, float] | None:
    """None where this draw is of another form, or is outside the section's case."""
    scope: ChainMap[str, Any] = ChainMap({}, instance.values)
    try:
        for name, text in section.let.items():
            scope[name] = evaluate(parse_expression(text), scope)
        if not all(holds(parse_expression(text), scope) for text in section.when):
            return None
        left, right = (evaluate(side, scope) for side in equation.children())
    except (KeyError, BreakdownError):
        return None
    return (left, right) if isinstance(left, float) and isinstance(right, float) else None


def _agree(equation: Node, instance: Instance, left: float, right: float) -> bool:
    """Whole turns do not count in a quantity that wraps, such as an azimuth."""
    subject, gap = equation.children()[0], abs(left - right)
    if isinstance(subject, Name) and subject.name in instance.problem.quantities:
        gap = instance.problem.quantities[subject.name].kind.gap(left, right)
    # The cap keeps half a day visible in a Julian date.
    return math.isfinite(gap) and gap <= min(_AGREEMENT * max(abs(left), abs(right)), 1e-3) + 1e-12
