"""A checkpoint's printed line, in forms that tell less and less."""

from collections.abc import Iterable
from typing import NamedTuple

from ...expressions.tree import BreakdownError
from ...problems.instance import Instance
from ...quantities.values import numbers_in
from ...render.hints import in_symbols
from ...render.lines import equation_line
from ...render.prose import Printer
from ...render.typeset import EQUALS, Typeset, chain, unbroken
from .checkpoints import Checkpoint, work_of


class Form(NamedTuple):
    lines: tuple[Typeset, ...]
    tells: frozenset[str]
    """The parts whose answers it gives away."""


def forms(instance: Instance, point: Checkpoint) -> list[Form]:
    """Return the whole line, the line without its result, and the line in symbols."""
    printer, work = Printer(instance), work_of(instance, point.step)
    step = instance.problem.steps[point.step]
    pairs = [
        (equation, side)
        for equation, side in zip(work.equations, work.sides, strict=True)
        if point.equation in (None, equation)
    ]
    symbols = tuple(in_symbols(printer, step))
    try:
        lines = [equation_line(printer, *pair) for pair in pairs]
    except BreakdownError:
        lines = []
    whole = tuple(line.typeset for line in lines) or symbols
    is_reached = work.sides == (work.value,) and lines and not work.equations[0].function
    if not point.equation and not is_reached and numbers_in(work.value):
        whole += (unbroken(EQUALS.join([point.symbol, printer.value(point.step)])),)
    used = {name for equation, _ in pairs for name in equation.right.names()}
    # A line that has no numbers to put in goes straight to its result.
    open_ended = tuple(
        chain(
            line.left,
            line.pieces[:2] if line.operands and len(line.pieces) > 2 else line.pieces[:1],
        )
        for line in lines
        if line.operands
    )
    return [
        Form(whole, _told_by(instance, {*used, point.step})),
        Form(open_ended or symbols, _told_by(instance, used)),
        Form(symbols, frozenset()),
    ]


def _told_by(instance: Instance, names: Iterable[str]) -> frozenset[str]:
    """A step tells a part if it is that part, or has the same value but for its sign."""
    told = set()
    for name in instance.problem.steps.keys() & set(names):
        value = instance.routes.by_hand[name]
        alike = [value, *(sign * root for root in numbers_in(value) for sign in (1, -1))]
        told |= {
            answer.name
            for answer in instance.valued
            if answer.name == name
            or any(answer.accepts(v) or answer.has_one_root_of_two(v) for v in alike)
        }
    return frozenset(told)
