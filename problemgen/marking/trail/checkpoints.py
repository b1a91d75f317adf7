"""Each value that a student may have written down on the way, and how near theirs must be."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from ...expressions.parsing import Equation
from ...expressions.tree import BreakdownError, Scope, evaluate
from ...phrases import phrase
from ...problems.answers import Answer
from ...problems.instance import Instance
from ...problems.readings import reading_reach
from ...problems.route import RATIO_DECIMALS, Work, work_step
from ...quantities import units
from ...quantities.asked import Asked
from ...quantities.kinds import KINDS
from ...quantities.notation import Notation
from ...quantities.precision import Precision
from ...quantities.values import Value, numbers_in
from ...render.prose import Printer
from ...render.typeset import Typeset
from ...solver import Outcome

_RATIO = Notation(KINDS["number"], Precision(units.PLAIN, RATIO_DECIMALS))
_NEAR_SHARE, _NEAR_PLACES = 0.01, 50


@dataclass(frozen=True)
class Checkpoint:
    """A step's value, or its sine, cosine or tangent before the inverse is taken."""

    step: str
    label: str
    symbol: Typeset
    notation: Notation
    value: Value
    equation: Equation | None = None
    """The one that gives the ratio. None for the step's own value."""
    leeway: float = 0.0
    """How far an honest reading of a chart can move it."""
    honest: tuple[Value, ...] = ()
    """What the problem's other fair methods give."""

    @property
    def function(self) -> str:
        return str(self.equation.function) if self.equation else ""

    @property
    def key(self) -> str:
        """Unique in its problem, and fit to name a form's field."""
        return f"{self.function}-{self.step}" if self.equation else self.step

    @property
    def unit(self) -> str:
        """What a bare number is in, or the options of a choice. It may be empty."""
        kind = self.notation.kind
        if self.notation.options:
            return " / ".join(self.notation.options)
        is_named = kind.unit.name and kind.style not in ("bare", "date", "day", "year")
        return kind.unit.plural if is_named else ""

    @cached_property
    def asked(self) -> Asked:
        words = " ".join(self.label.lower().split())
        return Asked(self.notation, words, label=words)

    @cached_property
    def as_answer(self) -> Answer:
        return Answer(self.step, "", self.value, 0, 0.0, (), self.notation)

    @property
    def _size(self) -> float:
        return max(map(abs, numbers_in(self.value)), default=0.0)

    @property
    def near(self) -> float:
        """A value within this is not blamed, as long as the answer would survive it."""
        precision = self.notation.precision or self.notation.kind.working
        if self.notation.kind.name in ("integer", "date", "day_of_year"):
            return 0.0
        return float(f"{max(_NEAR_SHARE * self._size, _NEAR_PLACES * precision.size):.1g}")

    @property
    def coarsest(self) -> tuple[float, ...]:
        """In each unit that it may be written in, the largest step that counts as rounding."""
        kind = self.notation.kind
        if self.equation:
            return (0.1,)
        if kind.unit.dimension == "angle":
            return tuple(dict.fromkeys(u.size for u in (*units.fields_of(kind.unit), units.DEG)
                                       if u.size <= kind.unit.size))  # fmt: skip
        if not kind.takes_any_size or kind.name == "integer" or not self._size:
            return (kind.unit.size,)
        return (kind.unit.size * 10.0 ** math.floor(math.log10(self._size / kind.unit.size)),)

    def closely(self, other: Value) -> float:
        """How near a student must be to some other value, to be taken to have reached it."""
        return min(self.near / 20, self.notation.gap(other, self.value) / 50)

    def value_in(self, scope: Scope) -> Value:
        try:
            found: Value = (
                evaluate(self.equation.right, scope) if self.equation else scope[self.step]
            )
        except (BreakdownError, KeyError):
            return Outcome.UNDEFINED
        return found


def work_of(instance: Instance, name: str) -> Work:
    try:
        return work_step(name, instance.problem.steps[name], instance.routes.by_hand)
    except BreakdownError:
        return Work(Outcome.UNDEFINED, "")


def checkpoints_of(instance: Instance, name: str) -> tuple[Checkpoint, ...]:
    """Return one step's ratios, and then its value."""
    key = f"checkpoints {name}"
    if key not in instance.memo:
        instance.memo[key] = tuple(
            _with_honest_values(instance, p) for p in _checkpoints(instance, name)
        )
    found: tuple[Checkpoint, ...] = instance.memo[key]
    return found


def _checkpoints(instance: Instance, name: str) -> Iterator[Checkpoint]:
    step, work, printer = instance.problem.steps[name], work_of(instance, name), Printer(instance)
    label, leeway = step.label.removeprefix("the "), _other_readings(instance)[0].get(name, 0.0)
    for equation, side in zip(work.equations, work.sides, strict=True):
        if equation.function:
            of = phrase("slip_ratio", ratio=phrase(equation.function), label=label)
            slope = 1 + side**2 if equation.function == "tan" else 1
            yield Checkpoint(
                name, of, printer.symbols(equation.left), _RATIO, side, equation,
                math.radians(leeway) * slope,
            )  # fmt: skip
    if work.equations or work.trials or name in instance.problem.ask:
        notation = step.notation.at(work.value)
        yield Checkpoint(name, label, printer.symbol(name), notation, work.value, None, leeway)


def _other_readings(instance: Instance) -> tuple[dict[str, float], list[dict[str, Value]]]:
    """How far reading a chart can move each step, and the route of each honest method."""
    if "other readings" not in instance.memo:
        honest = map(instance.routes.mistaken, instance.problem.honest)
        reach = {n: gap for n, gap in reading_reach(instance.routes).items() if gap < math.inf}
        instance.memo["other readings"] = reach, [scope for scope in honest if scope]
    found: tuple[dict[str, float], list[dict[str, Value]]] = instance.memo["other readings"]
    return found


def _with_honest_values(instance: Instance, point: Checkpoint) -> Checkpoint:
    values = dict.fromkeys(map(point.value_in, _other_readings(instance)[1]))
    return replace(point, honest=tuple(value for value in values if value != point.value))
