"""The tree of an expression, and its value. Nothing here hands text to Python to run.

Each node is turned once into a closure over those of its children, which is far quicker to call
than the tree is to walk.
"""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

from ..errors import ProblemgenError
from ..quantities.values import LARGEST, NOISE
from ..solver import Outcome
from .functions import FUNCTIONS, OUT_OF_DOMAIN, TRIGONOMETRY, function_named, takes_text

Scope = Mapping[str, Any]
Closure = Callable[[Scope], Any]


class ExpressionError(ProblemgenError, ValueError):
    """An expression that is wrong for any numbers."""


class BreakdownError(ProblemgenError):
    """An expression that has no value for these numbers, as when it divides by zero."""

    step = ""
    """The step that it happened in, once that is known."""


class OutcomeReached(Exception):
    """An operand was "never rises" or the like, and so is everything built on it."""

    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


@dataclass(frozen=True)
class Node:
    @cached_property
    def value(self) -> Closure:
        return self._closure()

    def _closure(self) -> Closure:
        raise NotImplementedError

    def _number_closure(self) -> Closure:
        value = self.value
        return lambda scope: found if type(found := value(scope)) is float else _number(found)

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def children(self) -> tuple["Node", ...]:
        return ()

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children():
            yield from child.walk()

    def names(self) -> set[str]:
        return set(self._names)

    @cached_property
    def _names(self) -> tuple[str, ...]:
        return tuple(node.name for node in self.walk() if isinstance(node, Name))

    def names_outside_trig(self) -> set[str]:
        if isinstance(self, Call) and self.symbol in TRIGONOMETRY:
            return set()
        own = {self.name} if isinstance(self, Name) else set()
        return own.union(*(child.names_outside_trig() for child in self.children()))

    @cached_property
    def in_radian_mode(self) -> "Node":
        """The expression as a calculator in radian mode takes it."""
        if not isinstance(self, Operation):
            return self
        operands = tuple(operand.in_radian_mode for operand in self.operands)
        if isinstance(self, Call) and self.symbol in TRIGONOMETRY:
            operands = (Arithmetic("*", (*operands, Constant(180 / math.pi, "1 rad"))),)
        return replace(self, operands=operands)


def _operand(value: Any) -> Any:
    if isinstance(value, Outcome):
        raise OutcomeReached(value)
    return value


def _number(value: Any) -> float:
    if not isinstance(_operand(value), float):
        raise ExpressionError(f"arithmetic needs a number, not {value!r}")
    number: float = value
    return number


@dataclass(frozen=True)
class Constant(Node):
    constant: float | str
    text: str

    def _closure(self) -> Closure:
        constant = self.constant
        return lambda _: constant

    def _number_closure(self) -> Closure:
        return self.value if isinstance(self.constant, float) else super()._number_closure()


@dataclass(frozen=True)
class Name(Node):
    name: str

    def _closure(self) -> Closure:
        return operator.itemgetter(self.name)

    def _number_closure(self) -> Closure:
        name = self.name
        return lambda scope: found if type(found := scope[name]) is float else _number(found)


@dataclass(frozen=True)
class Field(Node):
    """A column of a table's row, or a part of a solver's result (or of each of several)."""

    owner: Node
    field: str

    def children(self) -> tuple[Node, ...]:
        return (self.owner,)

    def _closure(self) -> Closure:
        return self._value

    def _value(self, scope: Scope) -> Any:
        owner = _operand(self.owner.value(scope))
        return tuple(map(self._of, owner)) if type(owner) is tuple else self._of(owner)

    def _of(self, owner: Any) -> Any:
        if self.field in getattr(owner, "_fields", ()):
            return _plain(getattr(owner, self.field))
        fields = owner._asdict() if hasattr(owner, "_asdict") else owner
        if not isinstance(fields, dict) or self.field not in fields:
            known = f"; there are {', '.join(fields)}" if isinstance(fields, dict) else ""
            raise ExpressionError(f"there is no field .{self.field}{known}")
        return _plain(fields[self.field])


@dataclass(frozen=True)
class Operation(Node):
    symbol: str
    operands: tuple[Node, ...]

    def children(self) -> tuple[Node, ...]:
        return self.operands


class Call(Operation):
    def _closure(self) -> Closure:
        operands = [operand.value for operand in self.operands]
        if self.symbol not in TRIGONOMETRY or len(operands) != 1:
            return lambda scope: self._called([_operand(each(scope)) for each in operands])
        function, (angle,) = TRIGONOMETRY[self.symbol], operands

        def ratio(scope: Scope) -> Any:
            found = angle(scope)
            return function(found) if type(found) is float else self._called([_operand(found)])

        return ratio

    def _number_closure(self) -> Closure:
        return self.value if self.symbol in TRIGONOMETRY else super()._number_closure()

    def _called(self, arguments: list[Any]) -> Any:
        for position, argument in enumerate(arguments):
            # Text is only ever a choice. Beside a number it could be repeated without limit.
            if isinstance(argument, str) and not (
                self.symbol in _TAKES_CHOICES or takes_text(self.symbol, position)
            ):
                raise ExpressionError(f"{self.symbol}() needs numbers")
        try:
            return _plain(function_named(self.symbol)(*arguments))
        except TypeError:
            raise ExpressionError(f"{self.symbol}() cannot take these arguments") from None
        except ValueError as error:
            if self.symbol not in FUNCTIONS:
                raise BreakdownError(f"{self.symbol}() fails: {error}") from None
            usual = f"a number is out of range for {self.symbol}()"
            raise BreakdownError(OUT_OF_DOMAIN.get(self.symbol, usual)) from None


class Arithmetic(Operation):
    def _closure(self) -> Closure:
        left, *others = (operand._number_closure() for operand in self.operands)
        if not others:
            return lambda scope: 0.0 - left(scope)
        combine, (right,) = _ARITHMETIC[self.symbol], others
        return lambda scope: combine(left(scope), right(scope))

    def _number_closure(self) -> Closure:
        return self.value


class Comparison(Operation):
    @cached_property
    def noise(self) -> float:
        """Sides this close are equal. A minute number, as in `flux > 2e-12`, sets the scale."""
        sides = (side for side in self.walk() if isinstance(side, Constant))
        sizes = [side.constant for side in sides if "e-" in side.text]
        least = min((size for size in sizes if isinstance(size, float) and size), default=1.0)
        return NOISE * least if least < 1e-6 else NOISE

    def _closure(self) -> Closure:
        first, second = (operand.value for operand in self.operands)
        compare, is_equality = _COMPARISONS[self.symbol], self.symbol in ("==", "!=")
        noise = self.noise

        def truth(scope: Scope) -> bool:
            left, right = first(scope), second(scope)
            if isinstance(left, float) and isinstance(right, float):
                return compare(0.0 if abs(left - right) < noise else left - right, 0)
            return is_equality and compare(left, right)

        return truth


class Logic(Operation):
    def _closure(self) -> Closure:
        operands = [operand.value for operand in self.operands]
        if self.symbol == "if":
            test, when_true, when_false = operands
            return lambda scope: (when_true if test(scope) else when_false)(scope)
        if self.symbol == "not":
            return lambda scope: not operands[0](scope)
        combine = all if self.symbol == "and" else any
        return lambda scope: combine(each(scope) for each in operands)


def _power(base: float, exponent: float) -> float:
    if base < 0 and not exponent.is_integer():
        raise BreakdownError("it takes a fractional power of a negative number")
    return math.pow(base, exponent)


_TAKES_CHOICES = frozenset(["site_from_culminations"])
_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
}
_COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def _plain(value: Any) -> Any:
    return float(value) if type(value) is int else value


def evaluate(node: Node, scope: Scope) -> Any:
    """Return the value of an expression, which may be an `Outcome` passed on from an operand."""
    try:
        value = node.value(scope)
    except OutcomeReached as reached:
        return reached.outcome
    except ExpressionError:
        raise
    except ZeroDivisionError:
        raise BreakdownError("it divides by zero") from None
    except (OverflowError, ValueError):
        raise BreakdownError("a number is out of range") from None
    if isinstance(value, float) and not abs(value) < LARGEST:
        raise BreakdownError("a number is out of range")
    return value


def holds(condition: Node, scope: Scope) -> bool:
    """Whether a condition is true. One that has no value is not."""
    try:
        return evaluate(condition, scope) is True
    except BreakdownError:
        return False
