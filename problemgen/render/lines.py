"""One printed equation: in symbols, with this draw's numbers, and its result."""

import math
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..expressions.parsing import Equation, parse_expression
from ..expressions.tree import BreakdownError, Call, Name, Node, evaluate
from ..problems.route import RATIO_DECIMALS, branches
from ..quantities import units
from ..quantities.kinds import KINDS, WORKING_DEGREES
from ..quantities.notation import Notation
from ..quantities.precision import Precision
from ..quantities.printing import MINUS, as_operand, print_value
from ..quantities.reading import read_number
from .boxes import Number
from .prose import Printer, trimmed
from .typeset import Typeset, chain, quantity, set_expression


@dataclass(frozen=True)
class Printed:
    """A number as it stands in a line."""

    value: float
    notation: Notation

    @cached_property
    def text(self) -> str:
        return print_value(self.value, self.notation)

    @property
    def typeset(self) -> Typeset:
        return quantity(self.text)

    @property
    def read_back(self) -> float:
        return read_number(self.text, self.notation)

    @property
    def rounding(self) -> float:
        """The most by which rounding can have moved it."""
        precision = self.notation.precision
        exact = self.notation.kind.gap(self.read_back, self.value) <= 1e-13 * abs(self.value)
        return 0.0 if exact or precision is None else precision.size / 2


@dataclass(frozen=True)
class Line:
    left: Typeset
    pieces: tuple[Typeset, ...]
    """What follows each equals sign."""
    right: Node | None = None
    operands: dict[tuple[Node, bool], Printed] = field(default_factory=dict)
    result: Printed | None = None

    @property
    def typeset(self) -> Typeset:
        return chain(self.left, self.pieces)

    def audit(self) -> tuple[float, float]:
        """Work the line as printed. Return its error, and the error that rounding explains."""
        if self.right is None or self.result is None:
            return 0.0, 0.0
        shown = {key: operand.read_back for key, operand in self.operands.items()}
        try:
            worked = self._worked(self.right, shown)
            explained = self.result.rounding + sum(
                max(
                    abs(self._worked(self.right, shown | {key: shown[key] + shift}) - worked)
                    for shift in (-rounding, rounding)
                )
                for key, operand in self.operands.items()
                if (rounding := operand.rounding)
            )
        except BreakdownError:
            return math.inf, 0.0
        noise = 1e-9 + 1e-13 * abs(worked)
        return self.result.notation.kind.gap(
            worked, self.result.read_back
        ), 1.02 * explained + noise

    @staticmethod
    def _worked(right: Node, shown: dict[tuple[Node, bool], float]) -> float:
        # Going through the typesetter and the parser again also tests the brackets.
        def leaf(node: Node, in_trig: bool) -> Number:
            number = shown[node, in_trig]
            return Number(f"{MINUS if number < 0 else ''}{abs(number)!r}")

        text = set_expression(right, leaf, symbolic=False).text
        return float(evaluate(parse_expression(text), {}))


def in_degrees(printer: Printer, value: float) -> Printed:
    precision = trimmed(WORKING_DEGREES.finer(printer.digits), value)
    return Printed(value, Notation(KINDS["angle"], precision))


def ratio(printer: Printer, function: str, value: float) -> Printed:
    """A sine, cosine or tangent, with enough decimals to give the angle that follows it."""
    angles = branches(function, value)
    for decimals in range(RATIO_DECIMALS + printer.digits, 16):
        rounded = branches(function, round(value, decimals))
        if len(rounded) == len(angles) and (
            not angles or abs(rounded[0] - angles[0]) <= 0.002 / 10**printer.digits
        ):
            break
    precision = trimmed(Precision(units.PLAIN, decimals), value)
    return Printed(value, Notation(KINDS["number"], precision))


def own_notation(printer: Printer, name: str, value: float) -> Printed:
    notation = as_operand(printer.notation(name))
    if notation.kind.unit == units.MINUTE and abs(value) > 10 * units.HOUR.size:
        # A whole turn reads better as 24h than as 1440m.
        notation = replace(notation, kind=replace(notation.kind, unit=units.HOUR))
    return Printed(value, notation)


def _unit(printer: Printer, name: str) -> units.Unit:
    notation = printer.notation(name)
    return notation.precision.unit if notation.precision else notation.kind.unit


def _works_in_degrees(printer: Printer, equation: Equation) -> bool:
    """Sums of times stay in hours and minutes; once degrees join in, all is in degrees."""
    unit = _unit(printer, equation.unknown)
    kinds = (printer.notation(name).kind for name in equation.right.names_outside_trig())
    mixed = unit in units.TIME_FIELDS and any(kind.unit == units.DEG for kind in kinds)
    return equation.function is None and (unit == units.DEG or mixed)


def equation_line(printer: Printer, equation: Equation, side: float) -> Line:
    degrees = _works_in_degrees(printer, equation)
    operands: dict[tuple[Node, bool], Printed] = {}

    def leaf(node: Node, in_trig: bool) -> Number:
        value = evaluate(node, printer.instance.values)
        if not isinstance(node, Name):
            kind = KINDS["date" if isinstance(node, Call) and node.symbol == "date" else "integer"]
            operand = Printed(value, Notation(kind))
        elif (in_trig or degrees) and _unit(printer, node.name).dimension == "angle":
            operand = in_degrees(printer, value)
        else:
            operand = own_notation(printer, node.name, value)
        operands[node, in_trig] = operand
        return Number(operand.text)

    numbers = set_expression(equation.right, leaf, symbolic=False)
    if equation.function:
        results = [ratio(printer, equation.function, side)]
    else:
        results = [in_degrees(printer, side)] if degrees else []
        if not degrees or _unit(printer, equation.unknown) != units.DEG:
            results.append(own_notation(printer, equation.unknown, side))
    pieces = [printer.symbols(equation.right), numbers, *(result.typeset for result in results)]
    return Line(
        printer.symbols(equation.left), distinct(pieces), equation.right, operands, results[0]
    )


def distinct(pieces: list[Typeset]) -> tuple[Typeset, ...]:
    return tuple({piece.text: piece for piece in pieces}.values())
