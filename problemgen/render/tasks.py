"""Formulas, claims, proofs and sketches, as they are asked and as their solutions read."""

from collections.abc import Iterator

from ..expressions.parsing import parse_equation, parse_formula
from ..phrases import phrase
from ..problems.answers import Answer
from ..problems.schema import Ask, ProofLine
from ..problems.tasks import lettered_lines, listed_claims, proof_scheme
from .glossary import symbolic_form
from .prose import Printer
from .typeset import EQUALS, SPACE, Typeset, sentence, unbroken, words


def _line(printer: Printer, line: ProofLine) -> Typeset:
    equation = printer.symbols(parse_formula(line.holds)) if line.holds else Typeset()
    return SPACE.join([printer.prose(line.say), equation])


def task_items(printer: Printer, answer: Answer) -> dict[str, Typeset]:
    """The claims by their numbers, or the offered lines of a proof by their letters."""
    routes, ask = printer.instance.routes, printer.instance.problem.ask[answer.name]
    if ask.proof:
        lines = lettered_lines(routes, answer.name).items()
        return {letter: _line(printer, ask.proof[name]) for letter, name in lines}
    claims = enumerate(listed_claims(routes, answer.name) if ask.claims else (), 1)
    return {str(number): printer.prose(claim.say) for number, (claim, _) in claims}


def ticks(printer: Printer, ask: Ask) -> list[Typeset]:
    """What earns each mark, for whoever marks it by hand."""
    if ask.proof:
        rows = [(_line(printer, ask.proof[n]), marks) for n, marks in proof_scheme(ask).items()]
    else:
        rows = [(printer.prose(tick.say), tick.marks) for tick in ask.sketch]
    return [
        SPACE.join([words(f"{number}."), text, words(f"[{marks:g}]")])
        for number, (text, marks) in enumerate(rows, 1)
    ]


def task_symbol(printer: Printer, ask: Ask) -> Typeset:
    return printer.symbols(parse_equation(ask.formula).left) if ask.formula else Typeset()


def task_wanted(printer: Printer, ask: Ask) -> str:
    symbols = ", ".join(printer.symbol(name).text for name in ask.variables)
    return phrase(f"wanted_{ask.task}", symbols=symbols)


def task_solution(printer: Printer, answer: Answer) -> Iterator[Typeset]:
    """Yield its paragraphs."""
    instance = printer.instance
    ask = instance.problem.ask[answer.name]
    yield printer.prose(ask.why)
    if ask.formula and not ask.why:
        yield from _derivation(printer, parse_equation(ask.formula).unknown)
    for number, (claim, is_true) in enumerate(listed_claims(instance.routes, answer.name), 1):
        verdict = sentence("true_claim" if is_true else "false_claim")
        said = (printer.prose(claim.say), verdict, printer.prose(claim.why))
        yield SPACE.join([words(f"{number}."), *said])
    if ask.proof or ask.sketch:
        yield sentence(f"{ask.task}_scheme")
        yield from ticks(printer, ask)


def _derivation(printer: Printer, unknown: str) -> Iterator[Typeset]:
    problem = printer.instance.problem
    for step in map(problem.steps.__getitem__, problem.route_to(unknown)):
        yield printer.prose(step.why)
        yield from (unbroken(symbolic_form(printer, e)).displayed for e in step.usual_equations)


def task_result(printer: Printer, answer: Answer) -> Typeset:
    ask = printer.instance.problem.ask[answer.name]
    if ask.formula:
        equation = parse_equation(ask.formula)
        return unbroken(EQUALS.join(map(printer.symbols, (equation.left, equation.right))))
    return sentence(f"result_{ask.task}", text=words(str(answer.value)))
