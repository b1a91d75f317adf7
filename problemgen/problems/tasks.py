"""The parts that ask for no value: formulas, claims to judge, proofs and sketches."""

from collections.abc import Iterator, Mapping
from string import ascii_uppercase
from typing import Any

from ..expressions.parsing import parse_equation, parse_expression, parse_formula
from ..expressions.tree import holds
from ..expressions.unparsing import source_of
from ..quantities.kinds import KINDS
from ..quantities.notation import Notation
from ..quantities.values import numbers_in
from .answers import Answer
from .randomness import hashed
from .renaming import renamed_in
from .route import Routes
from .schema import Ask, Claim, Problem
from .schemes import shared_out


def _shuffled(routes: Routes, name: str, items: Mapping[Any, Any]) -> list[Any]:
    """By the givens alone, so that a set file needs to keep no order."""
    values = (f"{root:.7f}" for value in routes.givens.values() for root in numbers_in(value))
    stream = (routes.problem.number, name, *values)
    return sorted(items, key=lambda key: hashed(*stream, key))


def listed_claims(routes: Routes, name: str) -> list[tuple[Claim, bool]]:
    """The claims of this draw, each with its truth."""
    ask = routes.problem.ask[name]
    places = _shuffled(routes, name, dict(enumerate(ask.claims)))[: ask.show]
    claims = (ask.claims[place] for place in sorted(places))
    return [(claim, holds(parse_expression(claim.truth), routes.truth)) for claim in claims]


def lettered_lines(routes: Routes, name: str) -> dict[str, str]:
    """Each line of a proof, true or false, under the letter that it is offered with."""
    lines = _shuffled(routes, name, routes.problem.ask[name].proof)
    return dict(zip(ascii_uppercase, lines, strict=False))


def proof_scheme(ask: Ask) -> dict[str, float]:
    """The lines that the conclusion rests on, in the author's order, with their marks."""
    sound = {name: line for name, line in ask.proof.items() if not line.wrong}
    needed = {list(sound)[-1]}
    for name, line in reversed(sound.items()):
        if name in needed:
            needed.update(line.needs)
    marks = {name: line.marks for name, line in sound.items() if name in needed}
    if any(marks.values()):
        return marks
    return {
        n: halves / 2 for n, halves in shared_out(2 * ask.marks, dict.fromkeys(marks, 1)).items()
    }


def _key_text(routes: Routes, name: str, ask: Ask) -> str:
    if ask.formula:
        symbols = {each: routes.problem.quantities[each].symbol for each in ask.variables}
        source = renamed_in(source_of(parse_equation(ask.formula).right), symbols)
        return source.replace(" * ", " × ").replace(" ^ ", "^").replace("-", "−")
    if ask.claims:
        return " ".join("T" if is_true else "F" for _, is_true in listed_claims(routes, name))
    if ask.proof:
        letters = {line: letter for letter, line in lettered_lines(routes, name).items()}
        return " ".join(letters[line] for line in proof_scheme(ask))
    return "all ticks"


def task_answer(routes: Routes, name: str, letter: str) -> Answer:
    """Its value is a text that earns all the marks."""
    ask = routes.problem.ask[name]
    text = _key_text(routes, name, ask)
    notation = Notation(KINDS["choice"], None, (text,))
    return Answer(name, letter, text, ask.marks, 0.0, (), notation, task=ask.task)


def sample_point(routes: Routes, ask: Ask) -> dict[str, float] | None:
    """A formula's variables and its unknown, by the route, if all are numbers in this draw."""
    names = (*ask.variables, parse_equation(ask.formula or "").unknown)
    point = {name: routes.truth[name] for name in names}
    return point if all(isinstance(value, float) for value in point.values()) else None


def false_statements(routes: Routes) -> Iterator[str]:
    """Yield each formula or line of a proof that is meant to be true, and is not here."""
    for name, ask in routes.problem.tasks.items():
        equal = ask.formula and sample_point(routes, ask) and _holds(ask.formula, routes)
        if equal is False:
            yield f"The formula for {name} does not give the value of its step. Correct it."
        for key, line in ask.proof.items():
            if line.holds and not line.wrong and not _holds(line.holds, routes):
                yield f"The line {key} of {name} is false for these numbers. Correct it."


def _holds(text: str, routes: Routes) -> bool:
    node = parse_formula(text)
    left, *right = node.children()
    step = routes.problem.steps.get(getattr(left, "name", ""))
    if getattr(node, "symbol", "") == "==" and step and step.kind.wraps:
        return step.notation.gap(left.value(routes.truth), right[0].value(routes.truth)) < 1e-6
    return holds(node, routes.truth)


def unfair_tasks(routes: Routes) -> Iterator[str]:
    for name, ask in routes.problem.tasks.items():
        truths = [is_true for _, is_true in listed_claims(routes, name)]
        if truths and not len(truths) <= 3 * sum(truths) <= 2 * len(truths):
            yield f"from a third to two thirds of the claims of {name} are true"
        for key, line in ask.proof.items():
            if line.holds and line.wrong and _holds(line.holds, routes):
                yield f"the wrong line {key} of {name} is false"


def formula_asks(problem: Problem) -> dict[str, Ask]:
    return {name: ask for name, ask in problem.tasks.items() if ask.formula}
