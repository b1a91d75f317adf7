"""Set an expression as text and as HTML spans. WeasyPrint has no MathML, and SVG is slow."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from html import escape

from ..expressions.functions import TRIGONOMETRY
from ..expressions.tree import Arithmetic, Call, Comparison, Constant, Field, Logic, Node
from ..quantities.printing import MINUS
from .typeset import Typeset, quantity

Leaf = Callable[[Node, bool], Typeset]
"""Prints a name or a calendar function, told whether it stands inside a sine, cosine or tangent."""

CALENDAR_FUNCTIONS = ("date", "year", "month", "day")

_SUM, _PRODUCT, _POWER, _ATOM = 1, 2, 3, 4
_SIGNS = {"-": MINUS, "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_THIN = "\N{NARROW NO-BREAK SPACE}"


@dataclass(frozen=True)
class _Piece:
    source: str
    binding: int = _ATOM

    @property
    def negative(self) -> bool:
        return self.source.startswith(MINUS)

    def bracketed(self, needed: bool) -> str:
        return f"({self.source})" if needed else self.source


@dataclass(frozen=True)
class _Setter:
    leaf: Leaf
    html: bool
    symbolic: bool
    inline: bool

    def piece(self, node: Node, in_trig: bool = False) -> _Piece:
        if isinstance(node, Call) and node.symbol not in CALENDAR_FUNCTIONS:
            return self._call(node, in_trig)
        if isinstance(node, Arithmetic):
            return self._arithmetic(node, [self.piece(child, in_trig) for child in node.operands])
        if isinstance(node, Comparison | Logic):
            sign = _SIGNS.get(node.symbol, node.symbol)
            joint = f" {escape(sign) if self.html else sign} "
            return _Piece(joint.join(self.piece(child).source for child in node.operands), _SUM)
        if isinstance(node, Field):
            return _Piece(f"{self.piece(node.owner).source}.{node.field}")
        leaf = quantity(node.text) if isinstance(node, Constant) else self.leaf(node, in_trig)
        compound = "/" in leaf.text or leaf.text.startswith(MINUS)
        return _Piece(leaf.html if self.html else leaf.text, _PRODUCT if compound else _ATOM)

    def _call(self, node: Call, in_trig: bool) -> _Piece:
        is_trig = node.symbol in TRIGONOMETRY
        # Brackets do not grow, so a fraction inside them stays on the line.
        inside = replace(self, inline=self.inline or node.symbol != "sqrt")
        arguments = [inside.piece(child, in_trig or is_trig) for child in node.operands]
        inner = ", ".join(argument.source for argument in arguments)
        if self.html and node.symbol == "abs":
            return _Piece(f"|{inner}|")
        if self.html and node.symbol == "sqrt":
            return _Piece(f'√<span class="radicand">{inner}</span>')
        if self.html and is_trig and not node.operands[0].children():
            only = arguments[0]
            return _Piece(node.symbol + (f"({inner})" if only.negative else _THIN + inner))
        return _Piece(f"{node.symbol}({inner})")

    def _arithmetic(self, node: Arithmetic, pieces: list[_Piece]) -> _Piece:
        left, right = pieces[0], pieces[-1]
        after_sign = right.bracketed(right.binding == _SUM or right.negative)
        if len(pieces) == 1:
            return _Piece(MINUS + after_sign, _PRODUCT)
        if node.symbol in "+-":
            sign = _SIGNS.get(node.symbol, "+")
            return _Piece(f"{left.source} {sign} {after_sign}", _SUM)
        if node.symbol == "^":
            has_unit = not self.symbolic and not left.source[-1:].isdigit()
            is_call = isinstance(node.operands[0], Call)
            base = left.bracketed(left.binding < _ATOM or is_call or has_unit)
            if self.html:
                return _Piece(f"{base}<sup>{right.source}</sup>", _POWER)
            return _Piece(f"{base}^{right.bracketed(right.binding < _ATOM)}", _POWER)
        if node.symbol == "/" and self.html and not self.inline:
            return _Piece(
                f'<span class="fraction"><span>{left.source}</span>'
                f'<span class="under">{right.source}</span></span>'
            )
        first = left.bracketed(left.binding == _SUM)
        if node.symbol == "/":
            return _Piece(f"{first} / {right.bracketed(right.binding < _POWER)}", _PRODUCT)
        factor = node.operands[1]
        # "sin φ sin δ" needs no sign, but "cos α t" would hide where the cosine ends.
        juxtaposed = self.symbolic and isinstance(factor, Call) and factor.symbol in TRIGONOMETRY
        return _Piece(first + (" " if juxtaposed else " × ") + after_sign, _PRODUCT)


def set_expression(node: Node, leaf: Leaf, *, symbolic: bool, inline: bool = False) -> Typeset:
    """Set an expression; one that is `inline` in a sentence has no stacked fractions."""
    text, html = (
        _Setter(leaf, html, symbolic, inline).piece(node).source for html in (False, True)
    )
    return Typeset(text, html)
