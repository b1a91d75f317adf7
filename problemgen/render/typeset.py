"""Text with mathematics in it: plain for the terminal and JSON, and in parts for the rest."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from string import Formatter

from ..expressions.tree import Node
from ..phrases import pattern
from .boxes import Box, Number, Operator, Symbol, Words, text_of
from .equations import Leaf, Setter
from .parts import Chain, Expression, Formula, Part


@dataclass(frozen=True)
class Typeset:
    text: str = ""
    parts: tuple[Part, ...] = ()

    @cached_property
    def html(self) -> str:
        """For paper."""
        from .paper import paper_html

        return paper_html(self.parts)

    @property
    def screen_html(self) -> str:
        from .mathml import screen_html

        return screen_html(self.parts)

    @property
    def displayed(self) -> "Typeset":
        """As one formula on a line of its own, where fractions have room to stack."""
        return Typeset(self.text, (replace(self.as_formula(), is_displayed=True),))

    def __html__(self) -> str:
        return self.html

    def __bool__(self) -> bool:
        return bool(self.text)

    def join(self, pieces: Iterable["Typeset"]) -> "Typeset":
        shown = [piece for piece in pieces if piece]
        parts = [part for piece in shown for part in (*self.parts, *piece.parts)]
        text = self.text.join(piece.text for piece in shown)
        return Typeset(text, tuple(parts[len(self.parts) :]))

    def as_formula(self) -> Formula:
        items: list[Box | Expression] = []
        for part in self.parts:
            assert not isinstance(part, Chain)
            items += part.items if isinstance(part, Formula) else [part]
        return Formula(tuple(items))


def boxed(*row: Box) -> Typeset:
    return Typeset(text_of(row), row)


@lru_cache(maxsize=4096)
def words(text: str) -> Typeset:
    return Typeset(text, (Words(text),))


def quantity(text: str) -> Typeset:
    """A printed value, which never breaks across lines."""
    return Typeset(text, (Number(text),))


@lru_cache(maxsize=1024)
def symbol(written: str) -> Typeset:
    return boxed(Symbol.written(written))


def set_expression(node: Node, leaf: Leaf, *, symbolic: bool) -> Typeset:
    leaves: list[Box] = []

    def noted(child: Node, in_trig: bool) -> Box:
        leaves.append(leaf(child, in_trig))
        return leaves[-1]

    row = Setter(noted, symbolic, plain=True).row(node)
    if not node.children():
        return boxed(*row)
    return Typeset(text_of(row), (Formula((Expression(node, tuple(leaves), symbolic),)),))


def unbroken(pieces: Typeset) -> Typeset:
    """Make one formula of the pieces, which stays on one line unless it is long."""
    return Typeset(pieces.text, (pieces.as_formula(),))


def chain(left: Typeset, sides: tuple[Typeset, ...]) -> Typeset:
    whole = Chain(left.as_formula(), tuple(side.as_formula() for side in sides))
    return Typeset(" = ".join(piece.text for piece in (left, *sides)), (whole,))


def with_stop(piece: Typeset, stop: str) -> Typeset:
    """Add punctuation. Left outside a formula, it could start the next line."""
    stopped = Typeset(piece.text + stop, (*piece.parts, Words(stop)))
    match piece.parts:
        case (Formula(),):
            return unbroken(stopped)
        case (Number(text=text),) if "/" in text:
            return quantity(stopped.text)
    return stopped


def sentence(key: str, **values: Typeset) -> Typeset:
    """Fill in one of the phrases."""
    pieces = []
    for literal, name in _phrase_pieces(key):
        pieces += [literal, values[name]] if name else [literal]
    return Typeset().join(pieces)


@cache
def _phrase_pieces(key: str) -> list[tuple[Typeset, str | None]]:
    return [(words(literal), name) for literal, name, _, _ in Formatter().parse(pattern(key))]


SPACE = words(" ")
EQUALS = boxed(Operator("="))
