"""What a given and a step have in common."""

import re
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated

from ...errors import UnreadableError
from ...quantities.kinds import KINDS, Kind, kind_in, no_such_kind
from ...quantities.notation import Notation
from ...quantities.precision import Precision, read_precision
from ...quantities.printing import exact_figures
from ...quantities.reading import read_number
from ..records import Record, Rules, written

_POWER_OF_TEN = re.compile(r"\d[eE][-+]?\d|[×x*·] ?10")


def _known_kind(name: str) -> None:
    if name not in KINDS:
        raise ValueError(no_such_kind(name))


def _known_unit(text: str) -> None:
    try:
        kind_in(text)
    except UnreadableError as error:
        raise ValueError(str(error)) from None


@dataclass(frozen=True, kw_only=True)
class Quantity(Record):
    kind_name: Annotated[str, Rules(check=_known_kind)] = field(
        default="number", metadata=written("kind")
    )
    own_symbol: Annotated[str | None, Rules(max_length=20)] = field(
        default=None, metadata=written("symbol")
    )
    own_label: Annotated[str | None, Rules(max_length=120)] = field(
        default=None, metadata=written("label")
    )
    unit: Annotated[str, Rules(max_length=30, check=_known_unit)] | None = None
    round: str | None = None
    options: Annotated[
        tuple[Annotated[str, Rules(min_length=1, max_length=60)], ...], Rules(max_length=12)
    ] = ()

    @cached_property
    def kind(self) -> Kind:
        return kind_in(self.unit) if self.unit else KINDS[self.kind_name]

    @property
    def symbol(self) -> str:
        return self.kind.symbol if self.own_symbol is None else self.own_symbol

    @property
    def label(self) -> str:
        return self.own_label or self.kind.noun

    @cached_property
    def notation(self) -> Notation:
        return Notation(self.kind, self._precision(), self.options or self.kind.options)

    def _precision(self) -> Precision | None:
        precision = self.step_size(self.round)
        written = getattr(self, "default", None) or ""
        if precision is None and self.kind.takes_any_size and _POWER_OF_TEN.search(written):
            return exact_figures(self.read(written), self.kind.unit)
        # A range is drawn in the steps of its finer end.
        ends = [abs(end) for end in map(self.read, getattr(self, "range", None) or ()) if end]
        return precision.at(min(ends)) if precision and ends else precision

    def step_size(self, text: str | None) -> Precision | None:
        try:
            return read_precision(text, self.kind.unit) if text else None
        except UnreadableError as error:
            raise ValueError(str(error)) from None

    def read(self, text: str) -> float:
        try:
            return read_number(text, Notation(self.kind))
        except UnreadableError as error:
            raise ValueError(str(error)) from None

    def __post_init__(self) -> None:
        if self.unit and self.kind_name != "number":
            raise ValueError("give a kind or a unit, not both: a kind has a unit of its own")
        if (self.kind.style == "choice") != bool(self.notation.options):
            raise ValueError("kind: choice and options go together")
