"""A value that is drawn, picked or fixed."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated

from ..records import Rules, written
from ..tables import TABLES
from .fields import Expression
from .quantity import Quantity


@dataclass(frozen=True, kw_only=True)
class Given(Quantity):
    pick: str | None = None
    source: Expression | None = field(default=None, metadata=written("from"))
    range: tuple[str, str] | None = None
    default: str | None = None
    hidden: bool = False
    assume: str | None = None
    optional: bool = False
    reading_error: str | None = field(default=None, metadata=written("read"))
    """The error of reading it from the chart, which then stands in for its printed value."""
    read_as: Annotated[str, Rules(max_length=120)] = ""
    """That error in words, where its number alone would not be understood."""
    noise: str | None = None
    """The standard deviation of a seeded error of measurement."""

    @property
    def printed(self) -> bool:
        """Whether the student is told this value, and `solve` takes it."""
        return not (self.pick or self.hidden)

    @cached_property
    def bounds(self) -> tuple[float, ...]:
        return tuple(map(self.read, self.range or ()))

    @cached_property
    def constant(self) -> float | None:
        return None if self.default is None else self.read(self.default)

    def size_of(self, text: str | None) -> float:
        step = self.step_size(text)
        return step.size if step else 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        is_seen = self.notation.options and self.reading_error
        if (is_seen or self.size_of(self.reading_error)) and (self.default or not self.printed):
            raise ValueError("a given that is read from the chart is neither hidden nor a constant")
        if self.size_of(self.noise) and not self.source:
            raise ValueError("noise is added to a value that comes from an expression; add from")
        sources = sum(s is not None for s in (self.pick, self.source, self.range, self.default))
        if sources > 1 or (not sources and not self.notation.options):
            raise ValueError("give exactly one of pick, from, range and default")
        if self.pick and self.pick not in TABLES:
            raise ValueError(f"pick one of the tables {', '.join(TABLES)}")
        drawn = self.range or (self.source and self.printed and not self.notation.options)
        if drawn and not self.round and self.kind.style not in ("date", "day", "year", "zone"):
            raise ValueError("say what the printed value is rounded to, as in round: 1′")
        if self.bounds and self.bounds[0] > self.bounds[1]:
            raise ValueError("a range runs from low to high")
        if self.constant is not None and not self.kind.allows(self.constant):
            raise ValueError(f"the default is not a possible {self.kind.noun}")
