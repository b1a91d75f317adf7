"""A step to round to, such as 0.01° or 1s. Its unit also decides the notation."""

import re
from dataclasses import dataclass
from functools import cached_property, lru_cache

from ..errors import UnreadableError
from ..files.characters import plain_characters
from .units import Unit, fields_of, unit_spelled
from .values import count_steps


@dataclass(frozen=True)
class Precision:
    unit: Unit
    decimals: int = 0
    multiple: int = 1

    @cached_property
    def size(self) -> float:
        return float(self.unit.size * self.multiple / 10**self.decimals)

    def round(self, value: float) -> float:
        return count_steps(value, self.size) * self.size

    def finer(self, decimals: int = 1) -> "Precision":
        return Precision(self.unit, self.decimals + decimals)

    def next_finer(self) -> "Precision":
        """Add one place: seconds after whole minutes, otherwise a decimal."""
        if self.multiple > 1:
            return Precision(self.unit, self.decimals)
        fields = fields_of(self.unit)
        if not self.decimals and fields[1:2] == (self.unit,):
            return Precision(fields[2])
        return self.finer()

    def __str__(self) -> str:
        return f"{self.multiple / 10**self.decimals:.{self.decimals}f}{self.unit.suffix}"


@lru_cache(maxsize=1024)
def read_precision(text: str, bare_unit: Unit) -> Precision:
    match = re.fullmatch(r"(\d{1,6})(?:\.(\d{1,9}))? ?([^\d\s.]*)", plain_characters(text).lower())
    if match:
        whole, fraction, spelling = match.groups("")
        unit = unit_spelled(spelling, bare_unit.dimension) if spelling else bare_unit
        if unit and int(whole + fraction):
            return Precision(unit, len(fraction), int(whole + fraction))
    raise UnreadableError(f"“{text}” is not a step to round to, such as 0.1{bare_unit.suffix}.")
