"""What typeset text is made of. A formula is laid out only when a form of it is asked for."""

from dataclasses import dataclass, field

from ..expressions.tree import Node
from .boxes import Box, Operator, Row
from .equations import Setter

DISPLAYED = 2
"""How deep fractions stack, in a formula that has the room."""


@dataclass(frozen=True, slots=True)
class Expression:
    node: Node
    leaves: Row
    """How its names are printed, in the order that the setter asks for them."""
    symbolic: bool
    _rows: dict[int, Row] = field(default_factory=dict, compare=False, repr=False)
    """One in symbols is shared by a whole class."""

    def row(self, storeys: int) -> Row:
        if storeys not in self._rows:
            leaves = iter(self.leaves)
            setter = Setter(lambda *_: next(leaves), self.symbolic, storeys=storeys)
            self._rows[storeys] = setter.row(self.node)
        return self._rows[storeys]


@dataclass(frozen=True, slots=True)
class Formula:
    """Mathematics in a sentence, or set off on a line of its own."""

    items: tuple[Box | Expression, ...]
    is_displayed: bool = False

    def row(self, storeys: int = DISPLAYED) -> Row:
        rows = (i.row(storeys) if isinstance(i, Expression) else (i,) for i in self.items)
        return tuple(box for row in rows for box in row)


@dataclass(frozen=True, slots=True)
class Chain:
    """A line of working: `left = first = second`."""

    left: Formula
    sides: tuple[Formula, ...]

    def rows(self) -> list[Row]:
        """Each side after its equals sign."""
        return [(Operator("="), *side.row()) for side in self.sides]


Part = Box | Formula | Chain
