"""The tree of an expression, and its value. Nothing here hands text to Python to run."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import ProblemgenError
from ..quantities.values import NOISE
from ..solver import Outcome
from .functions import FUNCTIONS, TRIGONOMETRY

Scope = Mapping[str, Any]


class ExpressionError(ProblemgenError, ValueError):
    """An expression that is wrong for any numbers."""


class BreakdownError(ProblemgenError):
    """An expression that has no value for these numbers, as when it divides by zero."""


class OutcomeReached(Exception):
    """An operand was "never rises" or the like, and so is everything built on it."""

    def __init__(self, outcome: Outcome) -> None:
        self.outcome = outcome


@dataclass(frozen=True)
class Node:
    def value(self, scope: Scope) -> Any:
        raise NotImplementedError

    def children(self) -> tuple["Node", ...]:
        return ()

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children():
            yield from child.walk()

    def names(self) -> set[str]:
        return {node.name for node in self.walk() if isinstance(node, Name)}

    def names_outside_trig(self) -> set[str]:
        if isinstance(self, Call) and self.symbol in TRIGONOMETRY:
            return set()
        own = {self.name} if isinstance(self, Name) else set()
        return own.union(*(child.names_outside_trig() for child in self.children()))

    def operand(self, scope: Scope) -> Any:
        value = self.value(scope)
        if isinstance(value, Outcome):
            raise OutcomeReached(value)
        return value

    def number(self, scope: Scope) -> float:
        value = self.operand(scope)
        if not isinstance(value, float):
            raise ExpressionError(f"arithmetic needs a number, not {value!r}")
        return value


@dataclass(frozen=True)
class Constant(Node):
    constant: float | str
    text: str

    def value(self, scope: Scope) -> Any:
        return self.constant


@dataclass(frozen=True)
class Name(Node):
    name: str

    def value(self, scope: Scope) -> Any:
        return scope[self.name]


@dataclass(frozen=True)
class Field(Node):
    """A column of a table's row, or a part of a solver's result (or of each of several)."""

    owner: Node
    field: str

    def children(self) -> tuple[Node, ...]:
        return (self.owner,)

    def value(self, scope: Scope) -> Any:
        owner = self.owner.operand(scope)
        return tuple(map(self._of, owner)) if type(owner) is tuple else self._of(owner)

    def _of(self, owner: Any) -> Any:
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
    def value(self, scope: Scope) -> Any:
        arguments = [operand.operand(scope) for operand in self.operands]
        # Text is only ever a choice. Beside a number it could be repeated without limit.
        if any(isinstance(a, str) for a in arguments) and self.symbol not in _TAKES_CHOICES:
            raise ExpressionError(f"{self.symbol}() needs numbers")
        try:
            return _plain(FUNCTIONS[self.symbol](*arguments))
        except TypeError:
            raise ExpressionError(f"{self.symbol}() cannot take these arguments") from None


class Arithmetic(Operation):
    def value(self, scope: Scope) -> Any:
        if len(self.operands) == 1:
            return 0.0 - self.operands[0].number(scope)
        left, right = self.operands
        return _ARITHMETIC[self.symbol](left.number(scope), right.number(scope))


class Comparison(Operation):
    def value(self, scope: Scope) -> Any:
        left, right = (operand.value(scope) for operand in self.operands)
        if isinstance(left, float) and isinstance(right, float):
            return _COMPARISONS[self.symbol](0.0 if abs(left - right) < NOISE else left - right, 0)
        return self.symbol in ("==", "!=") and _COMPARISONS[self.symbol](left, right)


class Logic(Operation):
    def value(self, scope: Scope) -> Any:
        if self.symbol == "if":
            test, when_true, when_false = self.operands
            return (when_true if test.value(scope) else when_false).value(scope)
        truths = (operand.value(scope) for operand in self.operands)
        return all(truths) if self.symbol == "and" else any(truths) == (self.symbol == "or")


_TAKES_CHOICES = frozenset(["site_from_culminations"])
_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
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
    if isinstance(value, float) and not abs(value) < 1e18:
        raise BreakdownError("a number is out of range")
    return value


def holds(condition: Node, scope: Scope) -> bool:
    """Whether a condition is true. One that has no value is not."""
    try:
        return evaluate(condition, scope) is True
    except BreakdownError:
        return False
