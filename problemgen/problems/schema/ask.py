"""A part that the student answers: the value of a step, or a task of another form."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Literal

from ...expressions.parsing import parse_equation, parse_formula
from ..records import Record, Rules, written
from .fields import Conditions, Expression, Identifier, Prose, as_list

Task = Literal["", "formula", "claims", "proof", "sketch"]
BY_HAND = ("proof", "sketch")
"""The tasks that a person must mark, when they are done on paper."""
Names = Annotated[tuple[Identifier, ...], Rules(before=as_list, max_length=16)]
Halves = Annotated[float, Rules(ge=0, le=100, multiple_of=0.5)]


@dataclass(frozen=True, kw_only=True)
class Claim(Record):
    say: Prose
    truth: Expression = field(metadata=written("true_if"))
    why: Prose = ""


@dataclass(frozen=True, kw_only=True)
class ProofLine(Record):
    say: Prose = ""
    holds: Annotated[str, Rules(check=parse_formula)] | None = None
    needs: Names = ()
    marks: Halves = 0
    wrong: Prose = ""
    """Why a false line is false."""

    def __post_init__(self) -> None:
        if not (self.say or self.holds):
            raise ValueError("a line needs say, holds or both")
        if self.wrong and (self.needs or self.marks):
            raise ValueError("a wrong line has no needs and no marks")


@dataclass(frozen=True, kw_only=True)
class Tick(Record):
    say: Prose
    marks: Halves = 1


@dataclass(frozen=True, kw_only=True)
class Ask(Record):
    prompt: Prose
    marks: Annotated[int, Rules(ge=1, le=100)]
    tolerance: str | None = None
    precision: str | None = None
    follows: Conditions = ()
    special: Annotated[tuple[str, ...], Rules(before=as_list, max_length=2)] = ()
    uncertainty_of: Identifier | None = None
    formula: Annotated[str, Rules(check=parse_equation)] | None = None
    using: Names = ()
    claims: Annotated[tuple[Claim, ...], Rules(max_length=30)] = field(
        default=(), metadata=written("true_or_false")
    )
    show: Annotated[int, Rules(ge=4, le=12)] | None = None
    """How many of the claims a draw lists."""
    proof: Annotated[dict[Identifier, ProofLine], Rules(max_length=16)] = field(
        default_factory=dict
    )
    sketch: Annotated[tuple[Tick, ...], Rules(max_length=12)] = ()
    """What earns each mark. The problem's figure is the answer."""
    why: Prose = ""
    """What the solution says of a task."""

    @cached_property
    def task(self) -> Task:
        """The part's form, or "" if it asks for the value of a step."""
        return next(iter(self._tasks), "")

    @property
    def _tasks(self) -> list[Task]:
        tasks: tuple[Task, ...] = ("formula", "claims", "proof", "sketch")
        return [task for task in tasks if getattr(self, task)]

    @cached_property
    def variables(self) -> tuple[str, ...]:
        """The names that a typed formula may use."""
        own = parse_equation(self.formula).right.names() if self.formula else ()
        return tuple(dict.fromkeys([*self.using, *sorted(own)]))

    def __post_init__(self) -> None:
        if len(self._tasks) > 1:
            raise ValueError("give only one of formula, true_or_false, proof and sketch")
        for_values = (
            self.tolerance,
            self.precision,
            self.follows,
            self.special,
            self.uncertainty_of,
        )
        if self.task and any(for_values):
            raise ValueError("this form of part has no tolerance, precision, follows or special")
        if (self.using and not self.formula) or (self.why and not self.task):
            raise ValueError("using is for a formula, and a step's why goes in the step")
        if (self.claims or self.show) and not 4 <= (self.show or len(self.claims)) <= min(
            12, len(self.claims)
        ):
            raise ValueError("list from 4 to 12 claims, or more with show: N")
