"""One step of the working, with its cases and mistakes."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated

from ...expressions.parsing import (
    Equation,
    names_in_expressions,
    names_in_prose,
    parse_equation,
    parse_sides,
)
from ...expressions.tree import Name, Node
from ...quantities.notation import Notation
from ..records import Record, Rules
from .fields import Equations, Expression, Identifier, Prose
from .quantity import Quantity


@dataclass(frozen=True, kw_only=True)
class Case(Record):
    when: Expression
    why: Prose | None = None
    working: Equations = ()
    result: str | None = None

    @cached_property
    def equations(self) -> tuple[Equation, ...]:
        return tuple(map(parse_equation, self.working))


@dataclass(frozen=True, kw_only=True)
class Mistake(Record):
    change: dict[Identifier, Expression] = field(default_factory=dict)
    branch: Identifier | None = None
    when: Expression | None = None
    say: Prose
    marks: dict[Identifier, Annotated[float, Rules(gt=0)]] = field(default_factory=dict)
    distractor: bool = True

    @cached_property
    def names(self) -> set[str]:
        changed = [*self.change, *self.change.values(), self.branch, self.when]
        return names_in_expressions(changed) | names_in_prose(self.say)

    def __post_init__(self) -> None:
        if bool(self.change) == bool(self.branch):
            raise ValueError("give exactly one of change and branch")


@dataclass(frozen=True, kw_only=True)
class Step(Quantity):
    solver: Expression | None = None
    why: Prose = ""
    working: Equations = ()
    solve: Annotated[str, Rules(check=parse_sides)] | None = None
    start: Expression | None = None
    between: tuple[Expression, Expression] | None = None
    also: Equations = ()
    cases: Annotated[tuple[Case, ...], Rules(max_length=20)] = ()
    keep: Expression | None = None
    because: Prose = ""
    check: Prose = ""
    stated: bool = False
    roots: bool = False
    beyond: tuple[str, str] | None = None
    mistakes: Annotated[tuple[Mistake, ...], Rules(max_length=20)] = ()

    @cached_property
    def notation(self) -> Notation:
        precision = self.step_size(self.round) or self.kind.working
        return Notation(self.kind, precision, self.options or self.kind.options, self.roots)

    @cached_property
    def usual_equations(self) -> tuple[Equation, ...]:
        """Those that it is worked by, unless a case has its own."""
        return tuple(map(parse_equation, self.working))

    @cached_property
    def sides_to_solve(self) -> tuple[Node, ...]:
        """The two sides of an equation whose root is found by trial, or none."""
        return parse_sides(self.solve) if self.solve else ()

    @cached_property
    def names_in_search(self) -> set[str]:
        """The names in that equation, its own among them, and in where the trials start."""
        limits = names_in_expressions((self.start, *(self.between or ())))
        return limits.union(*(side.names() for side in self.sides_to_solve))

    def search_faults(self, name: str) -> Iterator[str]:
        if name in names_in_expressions((self.start, *(self.between or ()))):
            yield f"start and between cannot use {name} itself"
        if self.start and self.sides_to_solve[0] != Name(name):
            yield f"to iterate from a start, write solve: {name} = …; or else give between"
        elif self.solve and name not in self.names_in_search:
            yield f"the equation to solve must hold {name}"

    @cached_property
    def inputs(self) -> set[str]:
        """The names that its value by hand can depend on."""
        conditions = names_in_expressions((self.keep, *(case.when for case in self.cases)))
        return conditions.union(
            self.names_in_search, *(equation.right.names() for equation in self.equations)
        )

    @cached_property
    def inverts(self) -> bool:
        """Whether any of its equations needs an inverse function."""
        return any(equation.function for equation in self.equations)

    @cached_property
    def equations(self) -> tuple[Equation, ...]:
        """Every equation that the step can use, in any case."""
        in_cases = (text for case in self.cases for text in case.working)
        return tuple(map(parse_equation, (*self.working, *self.also, *in_cases)))

    @property
    def sentences(self) -> tuple[str, ...]:
        return self.why, self.because, self.check, *(case.why or "" for case in self.cases)

    @cached_property
    def names(self) -> set[str]:
        """Every name in the step's expressions and sentences."""
        texts = (self.solver, self.keep, *(case.when for case in self.cases))
        return names_in_expressions(texts).union(
            self.names_in_search,
            *map(names_in_prose, self.sentences),
            *(equation.right.names() for equation in self.equations),
        )

    def __post_init__(self) -> None:
        super().__post_init__()
        if not (self.working or self.cases or self.solve):
            raise ValueError("a step needs working or cases, or an equation to solve")
        if bool(self.solve) != bool(self.start) + bool(self.between):
            raise ValueError("solve goes with exactly one of start and between")
        if self.solve and (self.working or self.roots or self.keep or self.options):
            raise ValueError(
                "solve gives one number, so leave out working, roots, keep and options"
            )
        for working in (self.working, *(case.working for case in self.cases)):
            functions = [parse_equation(text).function for text in working]
            if len(functions) > 1 and sorted(map(str, functions)) != ["cos", "sin"]:
                raise ValueError("working is one equation, or one for the sine and the cosine each")
        if self.stated and not (self.working or self.solve):
            raise ValueError("a stated step needs working")
        if bool(self.keep) != bool(self.because):
            raise ValueError("keep and because go together")
