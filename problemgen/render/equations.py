"""Lay out an expression: which fractions stack, and where brackets are needed."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

from ..expressions.functions import TRIGONOMETRY
from ..expressions.tree import Arithmetic, Call, Comparison, Constant, Field, Logic, Node
from ..quantities.powers import TIMES_TEN, with_powers
from ..quantities.printing import MINUS
from .boxes import (
    JUXTAPOSED,
    Box,
    Fenced,
    Fraction,
    Function,
    Mark,
    Number,
    Operator,
    Power,
    Root,
    Row,
    Symbol,
    Words,
)

Leaf = Callable[[Node, bool], Box]
"""Prints a name or a calendar function, told whether it stands inside a sine, cosine or tangent."""

CALENDAR_FUNCTIONS = ("date", "year", "month", "day")

_LOGIC, _RELATION, _SUM, _PRODUCT, _POWER, _ATOM = range(6)
_SIGNS = {"-": MINUS, "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_BARE_NUMBER = re.compile(r"[\d.]+|π")
_COMPOUND = re.compile(f"/|^{MINUS}|{TIMES_TEN}")


class _Piece(NamedTuple):
    row: Row
    binding: int = _ATOM
    ends_in_divisor: bool = False

    def within(self, binding: int) -> "_Piece":
        """In brackets, unless it holds together at least as tightly as that."""
        return self if self.binding >= binding else _Piece((Fenced(self.row),))

    @property
    def is_negative(self) -> bool:
        first = self.row[0]
        return first == Mark(MINUS) or (isinstance(first, Number) and first.text[:1] == MINUS)

    def after_sign(self) -> "_Piece":
        return _Piece((Fenced(self.row),)) if self.is_negative else self.within(_PRODUCT)


@dataclass(frozen=True)
class Setter:
    leaf: Leaf
    symbolic: bool
    plain: bool = False
    """As one would type it: `(sin(x))^2`, and not `sin² x`."""
    storeys: int = 0
    """How many fractions may stack one inside another. Any further one has a slash."""

    def row(self, node: Node) -> Row:
        return self._piece(node, False).row

    def _piece(self, node: Node, in_trig: bool) -> _Piece:
        if isinstance(node, Arithmetic):
            return self._arithmetic(node, in_trig)
        if isinstance(node, Call) and node.symbol not in CALENDAR_FUNCTIONS:
            return self._call(node, in_trig)
        if isinstance(node, Comparison | Logic):
            return self._condition(node, in_trig)
        if isinstance(node, Field):
            return _Piece((*self._piece(node.owner, in_trig).row, Words(f".{node.field}")))
        leaf = _constant(node) if isinstance(node, Constant) else self.leaf(node, in_trig)
        compound = isinstance(leaf, Number) and bool(_COMPOUND.search(leaf.text))
        return _Piece((leaf,), _PRODUCT if compound else _ATOM)

    def _condition(self, node: Comparison | Logic, in_trig: bool) -> _Piece:
        binding = _RELATION if isinstance(node, Comparison) else _LOGIC
        rows = [self._piece(child, in_trig).within(binding + 1).row for child in node.operands]
        if node.symbol == "not":
            return _Piece((Words("not "), Fenced(rows[0])), binding)
        if node.symbol == "if":
            return _Piece((*rows[1], Operator("if"), *rows[0], Operator("else"), *rows[2]), binding)
        return _Piece(joined(Operator(_SIGNS.get(node.symbol, node.symbol)), rows), binding)

    def _call(self, node: Call, in_trig: bool, power: str = "") -> _Piece:
        is_trig = node.symbol in TRIGONOMETRY
        arguments = [self._piece(child, in_trig or is_trig) for child in node.operands]
        inner = joined(Mark(","), [argument.row for argument in arguments])
        if node.symbol == "abs":
            return _Piece((Fenced(inner, "||"),))
        if node.symbol in ("sqrt", "cbrt"):
            return _Piece((Root(inner, node.symbol == "cbrt"),))
        is_simple = is_trig and len(inner) == 1 and isinstance(inner[0], Symbol | Number)
        if is_simple and not self.plain and arguments[0].binding == _ATOM:
            return _Piece((Function(node.symbol, power, is_bare=True), *inner))
        return _Piece((Function(node.symbol, power), Fenced(inner)))

    def _arithmetic(self, node: Arithmetic, in_trig: bool) -> _Piece:
        if node.symbol == "^":
            return self._power(node.operands[0], node.operands[1], in_trig)
        if node.symbol == "/":
            return self._quotient(node.operands[0], node.operands[1], in_trig)
        pieces = [self._piece(child, in_trig) for child in node.operands]
        left, right = pieces[0], pieces[-1].after_sign()
        if len(pieces) == 1:
            return _Piece((Mark(MINUS), *right.row), _PRODUCT, right.ends_in_divisor)
        if node.symbol != "*":
            sign = Operator(_SIGNS.get(node.symbol, "+"))
            return _Piece((*left.within(_SUM).row, sign, *right.row), _SUM)
        left = left.within(_PRODUCT)
        # "sin φ sin δ" needs no sign. But "cos α t" would hide where the cosine ends, and
        # "a / b sin x" where the divisor does.
        is_trig = right.binding > _PRODUCT and _is_trig(right.row[0])
        juxtaposed = self.symbolic and is_trig and not left.ends_in_divisor
        sign = Operator(JUXTAPOSED if juxtaposed else "×")
        return _Piece((*left.row, sign, *right.row), _PRODUCT, right.ends_in_divisor)

    def _quotient(self, over: Node, under: Node, in_trig: bool) -> _Piece:
        if self.storeys:
            inside = replace(self, storeys=self.storeys - 1)
            halves = (inside._piece(half, in_trig).row for half in (over, under))
            return _Piece((Fraction(*halves),))
        left = self._piece(over, in_trig).within(_PRODUCT).row
        right = self._piece(under, in_trig).within(_POWER).row
        # "sin z / r" could be the sine of z / r.
        if len(left) > 1 and isinstance(last := left[-2], Function) and last.is_bare:
            bracketed = (*left[:-2], replace(last, is_bare=False), Fenced(left[-1:]))
            left = left if _is_trig(right[0]) else bracketed
        return _Piece((*left, Operator("/"), *right), _PRODUCT, ends_in_divisor=True)

    def _power(self, base: Node, exponent: Node, in_trig: bool) -> _Piece:
        whole = exponent.text if isinstance(exponent, Constant) else ""
        if isinstance(base, Call) and base.symbol in TRIGONOMETRY:  # noqa: SIM102
            if whole.isdecimal() and not self.plain:
                return self._call(base, in_trig, whole)._replace(binding=_POWER)
        row = self._piece(base, in_trig).row
        raised = replace(self, storeys=0)._piece(exponent, in_trig)
        box = row[0] if len(row) == 1 and _takes_a_power(row[0]) else Fenced(row)
        return _Piece((Power(box, (raised.within(_ATOM) if self.plain else raised).row),), _POWER)


def _constant(node: Constant) -> Number | Symbol:
    """A quoted letter is a symbol that only a sentence uses."""
    if not isinstance(node.constant, str):
        return Number(with_powers(node.text))
    return Symbol(node.text) if len(node.text) == 1 and node.text.isalpha() else Number(node.text)


def _is_trig(box: Box) -> bool:
    return isinstance(box, Function) and box.name in TRIGONOMETRY


def _takes_a_power(box: Box) -> bool:
    """Without brackets, an exponent would seem to belong to a unit or a numerator alone."""
    if isinstance(box, Number):
        return bool(_BARE_NUMBER.fullmatch(box.text))
    return isinstance(box, Symbol | Words | Fenced)


def joined(joint: Box, rows: list[Row]) -> Row:
    return tuple(box for row in rows for box in (joint, *row))[1:]
