"""One printed equation: in symbols, with this draw's numbers, and its result."""

import math
from dataclasses import dataclass, field
from functools import lru_cache

from ..expressions.parsing import Equation
from ..expressions.tree import BreakdownError, Call, Node, evaluate
from ..quantities import units
from ..quantities.kinds import KINDS
from ..quantities.notation import Notation
from ..quantities.units import Unit
from .boxes import Number
from .conversions import Operand, converted
from .keying import worked
from .literals import with_metres, without_counters
from .operands import Printed, in_degrees, in_unit, leading_unit, own_notation, ratio
from .prose import Printer
from .typeset import Typeset, chain, set_expression

__all__ = [
    "Line", "as_printed", "distinct", "equation_line", "in_degrees", "own_notation", "ratio",
]  # fmt: skip


@dataclass(frozen=True)
class Line:
    left: Typeset
    pieces: tuple[Typeset, ...]
    """What follows each equals sign."""
    right: Node | None = None
    """As it is printed, with its conversions."""
    operands: dict[tuple[Node, bool], Printed] = field(default_factory=dict)
    result: Printed | None = None

    @property
    def typeset(self) -> Typeset:
        return chain(self.left, self.pieces)

    def audit(self) -> tuple[float, float]:
        """Key in the printed numbers. Return the error, and the error that rounding explains.

        Both are in the unit that the result is held in.
        """
        if (right := self.right) is None or (result := self.result) is None:
            return 0.0, 0.0
        shown = {key: operand.keyed for key, operand in self.operands.items()}

        def outcome(numbers: dict[tuple[Node, bool], float]) -> float:
            return worked(right, lambda *key: numbers[key])

        try:
            found = outcome(shown)
            explained = result.rounding + sum(
                max(
                    abs(outcome(shown | {key: shown[key] + shift}) - found)
                    for shift in (-rounding, rounding)
                )
                for key, operand in self.operands.items()
                if (rounding := operand.rounding)
            )
        except BreakdownError:
            return math.inf, 0.0
        size = result.unit.size
        error = result.notation.kind.gap(found * size, result.keyed * size)
        return error, 1.02 * explained * size + 1e-9 + 1e-13 * abs(found * size)


def as_printed(printer: Printer, equation: Equation) -> Node:
    """Return the right side, with the conversions that its printed units need."""
    names = sorted(equation.right.names())
    own = tuple((name, leading_unit(printer.notation(name))) for name in names)
    return _as_printed(equation.right, _result_unit(printer, equation), own)


@lru_cache(maxsize=4096)
def _as_printed(right: Node, result: Unit, own: tuple[tuple[str, Unit], ...]) -> Node:
    node = converted(with_metres(right), result, dict(own))
    return without_counters(node, (result, *dict(own).values()))


def _result_unit(printer: Printer, equation: Equation) -> Unit:
    if equation.function:
        return units.PLAIN
    notation = printer.notation(equation.unknown)
    unit = leading_unit(notation)
    if unit == units.MINUTE and notation.precision and notation.precision.unit == units.SECOND:
        # A calculator's sexagesimal key shows the minutes and seconds of a difference of hours.
        others = {leading_unit(printer.notation(n)) for n in equation.right.names_outside_trig()}
        if others == {units.HOUR}:
            return units.HOUR
    return unit


def _works_in_decimals(printer: Printer, equation: Equation) -> bool:
    """Whether degrees are decimal outside sines too, and not in minutes and seconds of arc."""
    notation = printer.notation(equation.unknown)
    unit = notation.precision.unit if notation.precision else notation.kind.unit
    return equation.function is None and unit in (units.DEG, *units.TIME_FIELDS)


def _operand(
    printer: Printer, equation: Equation, node: Node, value: float, *, in_trig: bool
) -> Printed:
    if not isinstance(node, Operand):
        kind = KINDS["date" if isinstance(node, Call) and node.symbol == "date" else "integer"]
        return Printed(value, Notation(kind))
    is_small = leading_unit(printer.notation(node.name)).size < units.MINUTE.size
    in_decimals = _works_in_decimals(printer, equation)
    if node.unit == units.DEG and (in_decimals or (in_trig and not is_small)):
        return in_degrees(printer, value)
    steps = (printer.notation(name).precision for name in equation.right.names_outside_trig())
    in_fields = not in_trig and all(step and step.unit != units.DEG for step in steps)
    is_sexagesimal = in_fields and node.unit == _result_unit(printer, equation) == units.DEG
    return in_unit(printer, node.name, value, node.unit, is_sexagesimal=is_sexagesimal)


def equation_line(printer: Printer, equation: Equation, side: float) -> Line:
    right = as_printed(printer, equation)
    operands: dict[tuple[Node, bool], Printed] = {}

    def leaf(node: Node, in_trig: bool) -> Number:
        value = evaluate(node, printer.instance.values)
        operands[node, in_trig] = _operand(printer, equation, node, value, in_trig=in_trig)
        return Number(operands[node, in_trig].text)

    numbers = set_expression(right, leaf, symbolic=False)
    results = _results(printer, equation, side)
    pieces = [printer.symbols(right), numbers, *(result.typeset for result in results)]
    return Line(printer.symbols(equation.left), distinct(pieces), right, operands, results[0])


def _results(printer: Printer, equation: Equation, side: float) -> list[Printed]:
    """What the calculator shows, and then the step's own notation if that is another."""
    if equation.function:
        return [ratio(printer, equation.function, side)]
    name, unit = equation.unknown, _result_unit(printer, equation)
    if unit == units.DEG and _works_in_decimals(printer, equation):
        return [in_degrees(printer, side)]
    forms = [in_unit(printer, name, side, unit), own_notation(printer, name, side)]
    # A time that goes into a sine is turned into degrees here, and not out of sight.
    is_final = printer.notation(name).gap(side, printer.instance.values[name]) < 1e-6
    goes_into_a_sine = name in printer.instance.problem.names_inside_trig
    if unit == units.HOUR and goes_into_a_sine and is_final and 0 <= side < 360:
        forms.append(in_degrees(printer, side))
    return forms


def distinct(pieces: list[Typeset]) -> tuple[Typeset, ...]:
    return tuple({piece.text: piece for piece in pieces}.values())
