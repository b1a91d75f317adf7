"""The values that a figure is drawn from."""

from typing import Any

from ..expressions.parsing import parse_expression
from ..expressions.tree import evaluate
from ..problems.figures import figure_arguments
from ..problems.instance import Instance


class NothingToDraw(Exception):
    """A value that the figure needs is "no such triangle" or the like."""


class Arguments:
    def __init__(self, instance: Instance, request: dict[str, str]) -> None:
        self._instance, self._texts = instance, figure_arguments(request)

    def __getitem__(self, name: str) -> float:
        number = self.get(name)
        if number is None:
            raise NothingToDraw
        return number

    def raw(self, name: str) -> Any:
        text = self._texts.get(name)
        return evaluate(parse_expression(text), self._instance.values) if text else None

    def get(self, name: str) -> float | None:
        value = self.raw(name)
        # An angle of many turns would take without end to draw.
        return value if isinstance(value, float) and abs(value) < 3600 else None

    def words(self, name: str, default: str) -> str:
        return str(self.raw(name) or default)[:20]

    def symbol(self, name: str, default: str) -> str:
        """The problem's own symbol, as label markup, where the argument is just a name."""
        quantity = self._instance.problem.quantities.get(self._texts.get(name, ""))
        return f"{{{quantity.symbol if quantity and quantity.symbol else default}}}"

    def kind(self, name: str) -> str:
        quantity = self._instance.problem.quantities.get(self._texts.get(name, ""))
        return quantity.kind.name if quantity else ""
