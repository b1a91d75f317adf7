"""A number as it stands in a line of working."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from ..problems.route import RATIO_DECIMALS, branches
from ..quantities import units
from ..quantities.kinds import KINDS, WORKING_DEGREES
from ..quantities.notation import Notation
from ..quantities.precision import Precision
from ..quantities.printing import as_operand, exact_precision, print_value
from ..quantities.reading import read_number
from ..quantities.units import Unit
from .keying import keyed
from .prose import Printer, trimmed
from .typeset import Typeset, quantity


@dataclass(frozen=True)
class Printed:
    value: float
    notation: Notation

    @cached_property
    def text(self) -> str:
        return print_value(self.value, self.notation)

    @property
    def typeset(self) -> Typeset:
        return quantity(self.text)

    @property
    def unit(self) -> Unit:
        return leading_unit(self.notation)

    @cached_property
    def keyed(self) -> float:
        """What goes into a calculator. A date goes in as its number of days."""
        if self.notation.kind.style in ("date", "day"):
            return read_number(self.text, self.notation)
        return keyed(self.text)

    @property
    def rounding(self) -> float:
        """The most by which rounding can have moved what is keyed in."""
        precision, size = self.notation.precision, self.unit.size
        exact = self.notation.kind.gap(self.keyed * size, self.value) <= 1e-13 * abs(self.value)
        return 0.0 if exact or precision is None else precision.at(self.value).size / size / 2


def leading_unit(notation: Notation) -> Unit:
    """Return the first unit that is printed: hours for 5h43m, and minutes for 7m36s."""
    own = notation.kind.unit
    last = notation.precision.unit if notation.precision else own
    fields = units.fields_of(last)
    return max(own, last, key=lambda unit: unit.size) if own in fields else fields[0]


def in_degrees(printer: Printer, value: float) -> Printed:
    digits = printer.digits
    if not printer.instance.drawn and 1e-9 < abs(value) < 0.1:
        # A user's angle may be minute, as a pixel's is, and still needs four figures.
        digits = max(digits, -math.floor(math.log10(abs(value))))
    precision = trimmed(WORKING_DEGREES.finer(digits), value)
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


def in_unit(
    printer: Printer, name: str, value: float, unit: Unit, *, is_sexagesimal: bool = False
) -> Printed:
    """A quantity in any unit of its dimension, with none of its digits lost."""
    notation = as_operand(printer.notation(name))
    if unit == leading_unit(notation):
        return Printed(value, notation)
    kind = replace(notation.kind, unit=unit, style="plain")
    is_sexagesimal = is_sexagesimal or unit == units.HOUR
    own = notation.precision or exact_precision(value, notation.kind)
    if own.is_scientific:
        figures = own.figures or kind.working.figures or 6
        return Printed(value, Notation(kind, Precision.significant(unit, figures)))
    fields = units.fields_of(unit)
    if is_sexagesimal and own.unit in fields[1:] and not own.decimals:
        return Printed(value, Notation(kind, own))
    last = fields[-1] if is_sexagesimal else unit
    # A given is exact, however few its digits, so it gets two more than the working would keep.
    is_given = name in printer.instance.givens
    step = min(own.size, kind.working.at(value).size) / 100 if is_given else own.size
    decimals = max(0, math.ceil(math.log10(last.size / step) - 1e-9))
    return Printed(value, Notation(kind, trimmed(Precision(last, decimals), value)))
