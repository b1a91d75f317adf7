"""The working of a root that is found by trial: its equation, the first trials, and the end."""

from dataclasses import replace
from itertools import pairwise

from ..expressions.parsing import Equation
from ..expressions.tree import Name, evaluate
from ..problems.route import Work
from ..problems.schema import Step
from ..quantities.printing import as_operand, print_value
from .lines import Line, equation_line
from .prose import Printer
from .typeset import EQUALS, SPACE, Typeset, quantity, sentence, symbol, unbroken, words

SHOWN = 3


def trials_worked(
    printer: Printer, name: str, step: Step, work: Work
) -> tuple[list[Line], Typeset]:
    """Return the lines, and the note that follows them."""
    left, right = step.sides_to_solve
    solution = unbroken(EQUALS.join([printer.symbol(name), printer.value(name)]))
    equation = Line(printer.symbols(left), (printer.symbols(right),))
    if step.start is None:
        return [equation], _halvings(printer, name, step, work.trials, solution)
    texts = [_printed(printer, name, trial).text for trial in work.trials]
    # Up to the first trial that repeats the final value.
    count = next((n for n in range(1, len(texts)) if set(texts[n - 1 :]) == {texts[-1]}), 0)
    count = count or len(texts) - 1
    lines = [equation, Line(_numbered(printer, name, 0), (quantity(texts[0]),))]
    for place, (trial, result) in enumerate(pairwise(work.trials[: min(count, SHOWN) + 1]), 1):
        instance = replace(printer.instance, givens={**printer.instance.givens, name: trial})
        repeated = Equation(Name(name), right, name, None)
        line = equation_line(replace(printer, instance=instance), repeated, result)
        lines[0] = Line(line.left, line.pieces[:1])
        pieces = line.pieces[1:] or line.pieces
        lines.append(replace(line, left=_numbered(printer, name, place), pieces=pieces))
    key = "iteration_settled" if count <= SHOWN else "iteration_goes_on"
    return lines, sentence(key, solution=solution, count=words(str(count)))


def _printed(printer: Printer, name: str, value: float) -> Typeset:
    return quantity(print_value(value, as_operand(printer.notation(name))))


def _numbered(printer: Printer, name: str, place: int) -> Typeset:
    written = printer.instance.problem.steps[name].symbol
    return symbol(f"{written},{place}" if "_" in written else f"{written}_{place}")


def _halvings(
    printer: Printer, name: str, step: Step, trials: tuple[float, ...], solution: Typeset
) -> Typeset:
    def said(key: str, **values: float) -> Typeset:
        return sentence(key, **{k: _printed(printer, name, v) for k, v in values.items()})

    (low, high), middles = trials[:2], trials[2 : SHOWN + 3]
    notes = [said("halving_start", low=low, high=high)] if middles else []
    known = {n: printer.instance.values[n] for n in step.inputs - {name}}
    for middle, following in pairwise(middles):
        left, right = (evaluate(side, known | {name: middle}) for side in step.sides_to_solve)
        low, high = (middle, high) if following > middle else (low, middle)
        key = "halving_less" if left < right else "halving_more"
        notes.append(said(key, middle=middle, low=low, high=high))
    key = "halving_goes_on" if len(middles) > SHOWN else "halving_exact"
    return SPACE.join([*notes, sentence(key, solution=solution)])
