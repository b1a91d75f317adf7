"""The values that a figure is drawn from, and the symbols that the working has for them."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from ..expressions.parsing import parse_expression
from ..expressions.tree import evaluate
from ..phrases import phrase
from ..problems.figures import figure_arguments
from ..problems.instance import Instance
from ..solver import Outcome


class NothingToDraw(Exception):
    """A value that the figure needs is "no such triangle" or the like."""


class Arguments:
    def __init__(self, instance: Instance, request: dict[str, str]) -> None:
        self._instance, self._texts = instance, figure_arguments(request)
        self._quantities = instance.problem.quantities
        self._borrowed: dict[str, str] = {}

    def __contains__(self, name: str) -> bool:
        return name in self._texts

    def __getitem__(self, name: str) -> float:
        number = self.get(name)
        if number is not None:
            return number
        value = self.raw(name)
        if value in (None, ()) or isinstance(value, Outcome) or self.rests_on_an_outcome():
            raise NothingToDraw
        raise ValueError(f"{name} is {value}, and must be one number under 3600")

    def raw(self, name: str) -> Any:
        text = self._texts.get(name)
        return evaluate(parse_expression(text), self._instance.values) if text else None

    def get(self, name: str) -> float | None:
        value = self.raw(name)
        # An angle of many turns would take without end to draw.
        return value if isinstance(value, float) and abs(value) < 3600 else None

    def rests_on_an_outcome(self) -> bool:
        names = {name for text in self._texts.values() for name in parse_expression(text).names()}
        return any(isinstance(self._instance.values[name], Outcome) for name in names)

    @property
    def azimuth_origin(self) -> float:
        """Where this sheet counts azimuths from, in degrees from the north."""
        return 180 * any(each.kind.name == "south_azimuth" for each in self._quantities.values())

    def azimuth(self, name: str) -> float:
        """From the north, whatever the sheet counts from."""
        return (self[name] + 180 * (self.kind(name) == "south_azimuth")) % 360

    def words(self, name: str, default: str) -> str:
        return str(self.raw(name) or default)[:20]

    def own(self, name: str, *also: str) -> str:
        """The problem's symbol, as label markup, or "" if it has none.

        It is that of the quantity passed as `name`, or else of one called `name` or one of `also`.
        """
        text = self._texts.get(name)
        usual = [each for each in (name, *also) if not text or each in re.findall(r"\w+", text)]
        found = [self._quantities[each] for each in (text, *usual) if each in self._quantities]
        return f"{{{found[0].symbol}}}" if found and found[0].symbol else ""

    def symbol(self, name: str, default: str, *also: str) -> str:
        """As `own`, but failing that `default`, which the caption then explains."""
        if (own := self.own(name, *also)) or not default:
            return own
        if any(each.own_symbol == default for each in self._quantities.values()):
            default += "′"
        if all(each.symbol != default for each in self._quantities.values()):
            self._borrowed[default] = name
        return f"{{{default}}}"

    def label(self, name: str) -> str:
        """A quantity's symbol, or quoted words in which `$name$` stands for a symbol."""
        if self._texts.get(name) in self._quantities:
            return self.own(name)
        words = str(self.raw(name) or "")[:60]
        return re.sub(r"\$(\w+)\$", lambda found: self.own(found[1]) or f"{{{found[1]}}}", words)

    def legend(self) -> Iterator[str]:
        for symbol, name in self._borrowed.items():
            with suppress(KeyError):
                yield phrase(f"meaning_{name.rstrip('123')}", symbol=symbol.replace("_", ""))

    def kind(self, name: str) -> str:
        quantity = self._quantities.get(self._texts.get(name, ""))
        return quantity.kind.name if quantity else ""
