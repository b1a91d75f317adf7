"""A problem's table of observations."""

from dataclasses import dataclass

from ..phrases import phrase
from ..problems.instance import Instance
from .prose import Printer
from .typeset import SPACE, Typeset, symbol, words


@dataclass(frozen=True)
class Observations:
    caption: Typeset
    headings: tuple[Typeset, ...]
    rows: tuple[tuple[Typeset, ...], ...]

    @property
    def text(self) -> str:
        lines = [[cell.text for cell in line] for line in (self.headings, *self.rows)]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        aligned = ("  ".join(map(str.rjust, line, widths)) for line in lines)
        return "\n".join(filter(None, [self.caption.text, *aligned]))


def observations(instance: Instance) -> Observations | None:
    """A user's own numbers are listed with the other givens."""
    problem, printer = instance.problem, Printer(instance)
    if not (table := problem.table) or not instance.drawn:
        return None
    columns = [cells for cells in map(table.cells, table.columns) if _is_shown(instance, cells[0])]
    numbers = (words(str(row)) for row in range(1, table.rows + 1))
    values = ([_cell(printer, name) for name in cells] for cells in columns)
    return Observations(
        printer.prose(table.caption),
        (words(phrase("row")), *(_heading(instance, cells[0]) for cells in columns)),
        tuple(zip(numbers, *values, strict=True)),
    )


def _is_shown(instance: Instance, name: str) -> bool:
    given = instance.problem.given[name]
    return not (given.hidden or given.reading_error)


def _heading(instance: Instance, first_cell: str) -> Typeset:
    given = instance.problem.given[first_cell]
    if given.pick:
        return words(given.own_label or phrase("name"))
    own = given.symbol.removesuffix("1").removesuffix("_")
    return SPACE.join([words(given.label), symbol(own) if own != given.label else Typeset()])


def _cell(printer: Printer, name: str) -> Typeset:
    picked = printer.instance.scenery.get(name)
    return words(str(picked["name"])) if isinstance(picked, dict) else printer.value(name)
