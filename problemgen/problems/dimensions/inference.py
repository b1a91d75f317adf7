"""Work out the units of an expression from those of its names, noting each slip on the way."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from ...expressions.functions import TRIGONOMETRY
from ...expressions.tree import Comparison, Constant, Name, Node, Operation
from ...expressions.unparsing import source_of
from ...quantities import units
from ..literals import fixed_value, unit_of
from .fitting import misfit
from .slips import needless_factor
from .terms import DEGREES, UNKNOWN, Term, of_literal, of_quantity

PURE = Term()
_ANGLE = of_quantity(units.DEG)
_POWERS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_SAME_UNIT_OUT = ("+", "-", "abs", "min", "max", "mod", "if")
_ROUNDING = ("floor", "ceil", "round")
_INVERSES = ("arcsin", "arccos", "arctan")
_OF_PURE_NUMBERS = ("ln", "log10", "exp")


@dataclass(frozen=True)
class Inference:
    names: Mapping[str, Term]
    faults: list[str] = field(default_factory=list)

    def require(self, node: Node, wanted: Term) -> None:
        for each in self._summands(node):
            self._fit(each, self.term(each), wanted)

    def term(self, node: Node) -> Term:
        if isinstance(node, Name):
            return self.names.get(node.name, UNKNOWN)
        if isinstance(node, Constant) and isinstance(node.constant, float):
            return of_literal(node.constant, unit_of(node))
        if not isinstance(node, Operation) or not node.operands:
            for child in node.children():
                self.require(child, UNKNOWN)
            return UNKNOWN
        if node.symbol in ("*", "/"):
            left, right = map(self.term, node.operands)
            return left * right ** (1 if node.symbol == "*" else -1)
        if node.symbol == "^":
            return self._power(*node.operands)
        if node.symbol in _POWERS:
            return self.term(node.operands[0]) ** _POWERS[node.symbol]
        if node.symbol in _SAME_UNIT_OUT:
            return self._alike(list(self._summands(node)))
        return self._function(node)

    def _function(self, node: Operation) -> Term:
        first = node.operands[0]
        if isinstance(node, Comparison) or node.symbol == "arctan2":
            self._alike([each for side in node.operands for each in self._summands(side)])
            return _ANGLE if node.symbol == "arctan2" else UNKNOWN
        if node.symbol in TRIGONOMETRY:
            self._angle(first)
            return PURE
        if node.symbol in (*_INVERSES, *_OF_PURE_NUMBERS):
            self.require(first, PURE)
            return _ANGLE if node.symbol in _INVERSES else PURE
        if node.symbol in _ROUNDING:
            return self._rounded(first)
        for operand in node.operands:
            self.require(operand, UNKNOWN)
        return PURE if node.symbol == "sign" else UNKNOWN

    def _angle(self, node: Node) -> None:
        for each in self._summands(node):
            term = self.term(each)
            if (
                term.exponent_of(math.pi) > 0
                and term.powers in ({}, DEGREES)
                and not term.is_unknown
            ):
                self._note(each, ": sin, cos and tan take degrees, not radians. " + _NO_RADIANS)
            else:
                self._fit(each, term, _ANGLE)

    def _rounded(self, node: Node) -> Term:
        term = self._alike(list(self._summands(node)))
        if any(unit.size != 1 for unit in term.named) and term.powers.get("°"):
            self._note(node, " is rounded in degrees. Count its unit first, as in floor(time/1h)")
        return term

    def _power(self, base: Node, exponent: Node) -> Term:
        if (power := fixed_value(exponent)) is not None:
            return self.term(base) ** power
        self.require(base, UNKNOWN)
        self.require(exponent, PURE)
        return UNKNOWN if base.names() else PURE

    def _summands(self, node: Node) -> Iterator[Node]:
        """The parts of an expression that must all have its unit."""
        if not isinstance(node, Operation) or node.symbol not in _SAME_UNIT_OUT:
            yield node
            return
        is_choice = node.symbol == "if"
        if is_choice:
            self.term(node.operands[0])
        for operand in node.operands[is_choice:]:
            yield from self._summands(operand)

    def _alike(self, nodes: list[Node]) -> Term:
        """Return the term that the others fit best, and hold them to it."""
        terms = [self.term(node) for node in nodes]
        known = sorted(
            (term for term in terms if not term.is_unknown),
            key=lambda term: (term.is_bare, not term.powers, len(term.numbers)),
        )
        leaders = [term for term in known if not term.is_bare] or known or [UNKNOWN]
        best = min(leaders, key=lambda lead: sum(bool(misfit(t, lead)) for t in terms))
        for node, term in zip(nodes, terms, strict=True):
            self._fit(node, term, UNKNOWN if term is best else best, is_result=False)
        if len(nodes) > 1 and best.is_bare:
            return replace(best, numbers=(), is_unknown=len(known) < len(terms))
        return best

    def _fit(self, node: Node, term: Term, wanted: Term, *, is_result: bool = True) -> None:
        printed = wanted.named[0] if is_result and wanted.named else None
        if slip := needless_factor(term, printed):
            self._note(node, f": {slip}")
        elif fault := misfit(term, wanted):
            self._note(node, f" {fault}")

    def _note(self, node: Node, fault: str) -> None:
        self.faults.append(f"“{source_of(node)}”{fault}.")


_NO_RADIANS = "Leave out pi/180, and write 360° for 2*pi"
