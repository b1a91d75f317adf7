"""What a given and a step have in common."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated

from ...errors import UnreadableError, suggestion
from ...quantities.kinds import KINDS, Kind
from ...quantities.notation import Notation
from ...quantities.precision import Precision, read_precision
from ...quantities.reading import read_number
from ..records import Record, Rules, written


def _known_kind(name: str) -> None:
    if name not in KINDS:
        raise ValueError(f"there is no kind {name}.{suggestion(name, KINDS)}")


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
    round: str | None = None
    options: Annotated[
        tuple[Annotated[str, Rules(min_length=1, max_length=60)], ...], Rules(max_length=12)
    ] = ()

    @cached_property
    def kind(self) -> Kind:
        return KINDS[self.kind_name]

    @property
    def symbol(self) -> str:
        return self.kind.symbol if self.own_symbol is None else self.own_symbol

    @property
    def label(self) -> str:
        return self.own_label or self.kind.noun

    @cached_property
    def notation(self) -> Notation:
        return Notation(self.kind, self.step_size(self.round), self.options or self.kind.options)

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
        if (self.kind.style == "choice") != bool(self.notation.options):
            raise ValueError("kind: choice and options go together")
