"""Everything needed to print or read one quantity."""

import math
from dataclasses import dataclass, replace

from .kinds import Kind
from .precision import Precision
from .values import NOISE, Value, is_no_solution, numbers_in


@dataclass(frozen=True)
class Notation:
    kind: Kind
    precision: Precision | None = None
    """None prints a value exactly, with as few digits as that takes."""
    options: tuple[str, ...] = ()
    several: bool = False
    """Whether the value is a list of roots."""

    def at(self, value: Value) -> "Notation":
        """With the step that significant figures have at this value."""
        if self.precision and self.precision.figures:
            return replace(self, precision=self.precision.at(value))
        return self

    @property
    def noise(self) -> float:
        """Values this close count as equal. See `NOISE`."""
        if self.precision and self.precision.is_scientific:
            return self.precision.size * 1e-6
        return NOISE * self.kind.scale

    def gap(self, first: Value, second: Value) -> float:
        """Return how far apart two values are; infinity if they differ in more than size."""
        if isinstance(first, float) and isinstance(second, float):
            return self.kind.gap(first, second)
        ours, theirs = sorted(numbers_in(first)), sorted(numbers_in(second))
        if not ours or len(ours) != len(theirs):
            same = first == second or (is_no_solution(first) and is_no_solution(second))
            return 0.0 if same else math.inf
        # On a circle, sorted roots can match at any rotation of their order.
        return min(
            max(map(self.kind.gap, ours, theirs[shift:] + theirs[:shift]))
            for shift in range(len(ours))
        )
