"""Equations that are shown without numbers, and what their symbols stand for."""

from collections.abc import Iterable

from ..expressions.parsing import Equation
from ..expressions.tree import Name
from ..problems.schema.quantity import Quantity
from .lines import as_printed
from .prose import Printer
from .typeset import EQUALS, Typeset, sentence, words


def symbolic_form(printer: Printer, equation: Equation) -> Typeset:
    """`L = λ / (15°/h)`, as the working has it. Without an unknown, it stays as it is written."""
    right = as_printed(printer, equation) if equation.unknown else equation.right
    return EQUALS.join(map(printer.symbols, (equation.left, right)))


def definitions(printer: Printer, equations: Iterable[Equation]) -> Typeset:
    """Say what each symbol stands for, in order of appearance. It is empty if none needs it."""
    nodes = (node for each in equations for side in (each.left, each.right) for node in side.walk())
    quantities = printer.instance.problem.quantities
    meanings = [
        sentence("symbol_means", symbol=printer.symbol(name), label=words(label))
        for name in dict.fromkeys(node.name for node in nodes if isinstance(node, Name))
        if (label := _meaning(quantities[name]))
    ]
    if len(meanings) < 2:
        return sentence("symbol_defined", meaning=meanings[0]) if meanings else Typeset()
    return sentence("symbols_defined", first=words("; ").join(meanings[:-1]), last=meanings[-1])


def _meaning(quantity: Quantity) -> str:
    """Nothing for a symbol that is its own name, or that the convention for triangles explains."""
    is_conventional = quantity.kind.convention == "triangle" and not quantity.own_label
    if is_conventional or quantity.symbol in ("", quantity.label):
        return ""
    return quantity.label.removeprefix("the ")
