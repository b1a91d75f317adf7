"""A step to round to, such as 0.01°, 1s, 1e27 or 4 sf. Its unit also decides the notation."""

import re
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from ..errors import UnreadableError
from ..files.characters import plain_characters
from .own_units import without_unit
from .powers import with_powers
from .units import Unit, fields_of, unit_spelled
from .values import Value, count_steps, numbers_in

MOST_FIGURES = 12
_FIGURES = re.compile(r"(\d\d?) ?(?:s\.? ?f\.?|significant figures?)")
_STEP = re.compile(r"(\d{1,6})(?:\.(\d{1,9}))?(?:(?:e| ?[×x*] ?10\^)([-+]?\d\d?))? ?([^\d\s.]*)")


@dataclass(frozen=True)
class Precision:
    unit: Unit
    decimals: int = 0
    multiple: int = 1
    figures: int = 0
    """Significant figures. Their `size` depends on the value, so take it from `at`."""
    is_scientific: bool = False
    """Whether very large and very small values are printed with a power of ten."""

    @staticmethod
    def significant(unit: Unit, figures: int) -> "Precision":
        return Precision(unit, figures - 1, 1, figures, True)

    @cached_property
    def size(self) -> float:
        if self.is_scientific:
            return self.unit.size * float(f"{self.multiple}e{-self.decimals}")
        return float(self.unit.size * self.multiple / 10**self.decimals)

    def at(self, value: Value) -> "Precision":
        """Return it with the step that its figures have at this value, or at its largest root."""
        size = max(map(abs, numbers_in(value)), default=0.0) if self.figures else 0.0
        if not size:
            return self
        exponent = int(f"{size / self.unit.size:.13e}".partition("e")[2])
        return replace(self, decimals=self.figures - 1 - exponent)

    def round(self, value: float) -> float:
        if not self.is_scientific:
            return count_steps(value, self.size) * self.size
        here = self.at(value)
        steps = count_steps(value, here.size) * self.multiple
        return self.unit.size * float(f"{steps}e{-here.decimals}")

    def finer(self, decimals: int = 1) -> "Precision":
        figures = self.figures and self.figures + decimals
        return Precision(self.unit, self.decimals + decimals, 1, figures, self.is_scientific)

    def next_finer(self) -> "Precision":
        """Add one place: seconds after whole minutes, otherwise a decimal."""
        if self.multiple > 1:
            return self.finer(0)
        fields = fields_of(self.unit)
        if not self.decimals and fields[1:2] == (self.unit,) and not self.is_scientific:
            return Precision(fields[2])
        return self.finer()

    def __str__(self) -> str:
        if self.figures:
            return f"{self.figures} significant figure{'s' * (self.figures > 1)}"
        if self.is_scientific:
            digits = f"{float(f'{self.multiple}e{-self.decimals}'):.{len(str(self.multiple)) - 1}e}"
            return with_powers(digits) + self.unit.suffix
        return f"{self.multiple / 10**self.decimals:.{self.decimals}f}{self.unit.suffix}"


@lru_cache(maxsize=1024)
def decimal_steps(unit: Unit, count: int) -> tuple[Precision, ...]:
    """Whole units, tenths, hundredths…"""
    return tuple(Precision(unit, decimals) for decimals in range(count))


@lru_cache(maxsize=256)
def field_steps(unit: Unit) -> tuple[Precision, ...]:
    """Each whole unit of its sexagesimal family."""
    return tuple(map(Precision, fields_of(unit)))


@lru_cache(maxsize=1024)
def read_precision(text: str, bare_unit: Unit) -> Precision:
    plain = without_unit(plain_characters(text), bare_unit).lower()
    if figures := _FIGURES.fullmatch(plain):
        if not 1 <= int(figures[1]) <= MOST_FIGURES:
            raise UnreadableError(f"Ask for 1 to {MOST_FIGURES} significant figures.")
        return Precision.significant(bare_unit, int(figures[1]))
    if match := _STEP.fullmatch(plain):
        whole, fraction, power, spelling = match.groups("")
        unit = unit_spelled(spelling, bare_unit.dimension) if spelling else bare_unit
        if unit and (multiple := int(whole + fraction)):
            return Precision(unit, len(fraction) - int(power or 0), multiple, 0, bool(power))
    raise UnreadableError(
        f"“{text}” is not a step to round to, such as 0.1{bare_unit.suffix} or 4 sf."
    )
