"""A problem with its numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property
from string import ascii_lowercase
from typing import Any

from ..quantities.notation import Notation
from ..quantities.values import Value
from .answers import Answer, make_answer
from .readings import reading_reach
from .route import Routes, Solution
from .schema import Given, Problem
from .tables import Row
from .tasks import task_answer


@dataclass(frozen=True)
class Instance:
    problem: Problem
    givens: Mapping[str, Value]
    answers: tuple[Answer, ...]
    code: str | None = None
    """None for a user's own numbers, and on an exam."""
    scenery: Mapping[str, Value | Row] = field(default_factory=dict)
    """Picked rows and hidden givens, which only the statement may mention."""
    wording: int = 0
    drawn: bool = True
    """False for a user's own numbers."""
    titled: bool = True
    """False where a title would hint at the method, as in a mock round."""
    seed: int = field(default=0, compare=False, repr=False)
    """What it was drawn from. No file keeps it."""

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    @cached_property
    def memo(self) -> dict[str, Any]:
        """What later layers have worked out about this draw, since a class shares one."""
        return {}

    def forget(self) -> None:
        """Free all that has been worked out, which is worked out again if it is needed."""
        for name in ("memo", "routes", "values"):
            self.__dict__.pop(name, None)

    @cached_property
    def routes(self) -> Routes:
        return Routes(self.problem, self.givens)

    @cached_property
    def values(self) -> Solution:
        return self.routes.truth

    @property
    def valued(self) -> tuple[Answer, ...]:
        """The parts that ask for the value of a step."""
        return tuple(answer for answer in self.answers if not answer.task)

    @property
    def title(self) -> str:
        """What the student sees above the statement, which may be nothing."""
        return self.problem.title if self.titled and not self.problem.unguided else ""

    @property
    def marks(self) -> int:
        return sum(answer.marks for answer in self.answers)

    def notation(self, name: str) -> Notation:
        quantity = self.problem.quantities[name]
        if not self.drawn and isinstance(quantity, Given):
            return Notation(quantity.kind, None, quantity.notation.options)
        return quantity.notation


def answers_from(routes: Routes) -> tuple[Answer, ...]:
    problem, reach = routes.problem, reading_reach(routes)
    return tuple(
        task_answer(routes, name, letter)
        if ask.task
        else make_answer(
            name, letter, problem.steps[name], ask, routes.truth[name], reach.get(name, 0)
        )
        for letter, (name, ask) in zip(ascii_lowercase, problem.ask.items(), strict=False)
    )
