"""The answer to one part, with the range that the key prints and the grader accepts."""

import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache

from ..files.characters import plain_characters
from ..quantities.notation import Notation
from ..quantities.precision import Precision
from ..quantities.values import Value, numbers_in
from .schema import Ask, Step, Task

# Cyrillic and Greek capitals that look the same.
LATIN_LETTERS = str.maketrans("АВСΑΒ", "ABCAB")
_EXACT_KINDS = ("choice", "weekday", "date", "day_of_year", "integer")


@dataclass(frozen=True)
class Option:
    """One of the answers that a multiple-choice part offers."""

    value: Value
    mistake: str | None = None
    """The key of the mistake that leads to it."""
    reason: str = ""


@dataclass(frozen=True)
class Answer:
    name: str
    letter: str
    value: Value
    marks: int
    tolerance: float
    accepted: tuple[tuple[float, float], ...]
    """The lowest and highest value accepted for each root, before wrapping."""
    notation: Notation
    """As the student is asked to give it."""
    options: tuple[Option, ...] = ()
    task: Task = ""
    points: tuple[dict[str, float], ...] = ()
    """Where a typed formula is compared with the route."""

    @property
    def lettered(self) -> dict[str, Option]:
        return dict(zip("ABCDEF", self.options, strict=False)) if self.options else {}

    @property
    def right_letter(self) -> str:
        return next((key for key, o in self.lettered.items() if o.value == self.value), "")

    def option_for(self, typed: str) -> Option | None:
        """Return the option that a typed letter, such as "b" or "(B)", stands for."""
        if not self.options:
            return None
        return self.lettered.get(
            plain_characters(typed[:20]).strip("(). ").upper().translate(LATIN_LETTERS)
        )

    @property
    def range_notation(self) -> Notation:
        return _range_notation(self.notation, self.tolerance)

    def accepts(self, given: Value) -> bool:
        if isinstance(given, float) and len(self.accepted) == 1:
            return self._within(given, self.accepted[0])
        roots = sorted(numbers_in(given))
        if not self.accepted or len(roots) != len(self.accepted):
            return self.notation.gap(given, self.value) == 0
        return any(
            all(map(self._within, roots[shift:] + roots[:shift], self.accepted))
            for shift in range(len(roots))
        )

    def has_one_root_of_two(self, given: Value) -> bool:
        roots = numbers_in(given)
        found = [any(self._within(root, ends) for root in roots) for ends in self.accepted]
        return len(roots) <= 2 and sorted(found) == [False, True]

    def _within(self, root: float, ends: tuple[float, float]) -> bool:
        low, high = ends
        kind = self.notation.kind
        if kind.wraps and abs(root) > 720.0:
            return False
        return kind.gap(root, (low + high) / 2) <= (
            high - low
        ) / 2 + self.notation.noise + 1e-15 * abs(root)


def asked_tolerance(step: Step, ask: Ask, value: Value = ()) -> float:
    if share := re.fullmatch(r"(\d{1,2}(?:\.\d+)?) ?%", ask.tolerance or ""):
        precision = step.step_size(ask.precision)
        if precision is None:
            raise ValueError("a tolerance in % needs a precision")
        size = max(map(abs, numbers_in(value)), default=0.0)
        return max(size * float(share[1]) / 100, precision.at(value).size)
    tolerance = step.step_size(ask.tolerance)
    if any(each and each.figures for each in (tolerance, step.step_size(ask.precision))):
        raise ValueError("write significant figures as precision: 3 sf, with a tolerance in %")
    if tolerance is None and step.kind.name not in _EXACT_KINDS:
        raise ValueError("give a tolerance")
    return tolerance.size if tolerance else 0.0


def asked_precision(step: Step, ask: Ask) -> Precision:
    """The precision stated, or else the tolerance's last place: 0.1° for 0.2°."""
    if stated := step.step_size(ask.precision):
        return stated
    tolerance = step.step_size(ask.tolerance)
    return tolerance.finer(0) if tolerance else step.kind.working


def asked_notation(step: Step, ask: Ask) -> Notation:
    return Notation(step.kind, asked_precision(step, ask), step.notation.options, step.roots)


@lru_cache(maxsize=1024)
def _range_notation(notation: Notation, tolerance: float) -> Notation:
    """Digits enough that rounding the range's ends outwards adds at most a tenth to it."""
    precision = notation.precision or notation.kind.working
    has_fractions = notation.kind.style not in ("year", "date", "day")
    slack = notation.noise * 1e-6
    while tolerance and has_fractions and precision.size > tolerance / 10 + slack:
        precision = precision.next_finer()
    return replace(notation, precision=precision)


def make_answer(
    name: str, letter: str, step: Step, ask: Ask, value: Value, reach: float = 0.0
) -> Answer:
    """`reach` is how far honest readings of a chart can move the value."""
    notation = asked_notation(step, ask).at(value)
    tolerance = asked_tolerance(step, ask, value)
    if tolerance and notation.noise < reach < math.inf:
        tolerance = _rounded_up(tolerance + reach, notation.precision or step.kind.working)
    accepted = tuple(_ends(root, tolerance, notation) for root in sorted(numbers_in(value)))
    return Answer(name, letter, value, ask.marks, tolerance, accepted, notation)


def _rounded_up(size: float, precision: Precision) -> float:
    """To at most two figures in the unit asked for, since the sheet prints it."""
    figure = 10.0 ** math.floor(math.log10(size / precision.unit.size) - 1) * precision.unit.size
    step = max(figure, precision.size)
    return math.ceil(size / step - 1e-9) * step


def _ends(root: float, tolerance: float, notation: Notation) -> tuple[float, float]:
    kind = notation.kind
    if not tolerance or kind.style == "date":
        return root - tolerance, root + tolerance
    precision = _range_notation(notation, tolerance).precision or kind.working
    below, above = (precision.at(end).size for end in (root - tolerance, root + tolerance))
    low = math.floor((root - tolerance) / below + 1e-6) * below
    high = math.ceil((root + tolerance) / above - 1e-6) * above
    return (low, high) if kind.wraps else (max(low, float(kind.low)), min(high, float(kind.high)))
