"""A table of observations, once its columns have become givens and steps."""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

from ..records import Record, Rules
from .fields import Identifier, Prose

MAX_ROWS = 12


def in_row(name: str, row: int) -> str:
    return f"{name}_{row}"


@dataclass(frozen=True, kw_only=True)
class Table(Record):
    rows: Annotated[int, Rules(ge=2, le=MAX_ROWS)]
    columns: Annotated[tuple[Identifier, ...], Rules(min_length=1, max_length=12)]
    worked: tuple[Identifier, ...] = ()
    """The steps that are done for each row."""
    caption: Prose = ""

    def cells(self, name: str) -> list[str]:
        return [in_row(name, row) for row in range(1, self.rows + 1)]

    @cached_property
    def givens(self) -> frozenset[str]:
        return frozenset(cell for column in self.columns for cell in self.cells(column))

    @cached_property
    def repeats(self) -> dict[str, str]:
        """Each given and step of a later row, and its like in the first."""
        rows = map(self.cells, (*self.columns, *self.worked))
        return {later: first for first, *others in rows for later in others}
