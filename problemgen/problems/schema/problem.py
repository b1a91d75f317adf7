"""A whole problem."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Annotated, Any

from ...expressions.functions import TRIGONOMETRY
from ...expressions.parsing import names_in_expressions
from ...expressions.tree import Call, Node
from ...quantities.kinds import WORKING_DEGREES
from ..figures import figure_arguments
from ..records import Record, Rules
from .ask import BY_HAND, Ask
from .fields import Conditions, Expression, Figure, Identifier, Prose, Slug, as_list
from .given import Given
from .quantity import Quantity
from .step import Mistake, Step
from .table import Table

FORMAT = 2
LEVELS = (1, 2, 3, 4)
MAX_NUMBER = 2**20 - 1


def _as_goals(value: Any) -> Any:
    names = as_list(value)
    is_list = isinstance(names, list) and all(isinstance(name, str) for name in names)
    return dict.fromkeys(names, "") if is_list else value


@dataclass(frozen=True, kw_only=True)
class Validity(Record):
    need: Expression
    say: str


@dataclass(frozen=True, kw_only=True)
class Problem(Record):
    format: Annotated[int, Rules(ge=1, le=FORMAT)]
    id: Slug
    number: Annotated[int, Rules(ge=1, le=MAX_NUMBER)]
    title: Annotated[str, Rules(min_length=1, max_length=120)]
    topic: Slug
    level: Annotated[int, Rules(ge=1, le=max(LEVELS))]
    retired: bool = False
    decimals: Annotated[int, Rules(ge=3, le=7)] = 3
    given: Annotated[dict[Identifier, Given], Rules(min_length=1, max_length=160)]
    spread: Annotated[
        tuple[Annotated[Conditions, Rules(min_length=2)], ...], Rules(max_length=10)
    ] = ()
    require: Conditions = ()
    valid: Annotated[tuple[Validity, ...], Rules(max_length=20)] = ()
    statement: Annotated[tuple[Prose, ...], Rules(before=as_list, min_length=1, max_length=20)]
    steps: Annotated[dict[Identifier, Step], Rules(max_length=120)] = field(default_factory=dict)
    ask: Annotated[dict[Identifier, Ask], Rules(min_length=1, max_length=26)]
    goals: Annotated[dict[Identifier, Prose], Rules(before=_as_goals, max_length=2)] = field(
        default_factory=dict
    )
    """The parts that the unguided form asks, each with its prompt there, or "" for the usual."""
    unguided_statement: Annotated[tuple[Prose, ...], Rules(before=as_list, max_length=20)] = ()
    scheme: dict[Identifier, Annotated[float, Rules(ge=0, multiple_of=0.5)]] = field(
        default_factory=dict
    )
    """Each step's marks in the unguided form."""
    unguided: bool = False
    """Whether this is that form."""
    mistakes: Annotated[tuple[Mistake, ...], Rules(max_length=20)] = ()
    honest: Annotated[tuple[Mistake, ...], Rules(max_length=10)] = ()
    """Other fair readings of the statement, written as mistakes are. Each must earn the marks."""
    hints: Annotated[tuple[Prose, ...], Rules(before=as_list, max_length=10)] = ()
    formulas: Annotated[tuple[Slug, ...], Rules(before=as_list)] = ()
    figure: Figure = field(default_factory=dict)
    sketch: Figure = field(default_factory=dict)
    chart: Figure = field(default_factory=dict)
    """A drawing to scale, from which some givens are read."""
    table: Table | None = None
    drawn: bool = True
    """False for a form that only `solve` uses."""
    forms: Annotated[tuple["Problem", ...], Rules(max_length=8)] = ()
    """The same problem with other unknowns."""

    @property
    def extra_digits(self) -> int:
        """How many more places than usual the working carries."""
        return self.decimals - WORKING_DEGREES.decimals

    @cached_property
    def memo(self) -> dict[str, Any]:
        """What later layers have worked out about this problem."""
        return {}

    def as_data(self) -> dict[str, Any]:
        """Return what validates to this problem, without its other forms."""
        return Record.as_data(replace(self, forms=()))

    @cached_property
    def printed_givens(self) -> dict[str, Given]:
        return {name: given for name, given in self.given.items() if given.printed}

    @cached_property
    def read_givens(self) -> dict[str, Given]:
        return {name: given for name, given in self.printed_givens.items() if given.reading_error}

    @property
    def repeats(self) -> dict[str, str]:
        return self.table.repeats if self.table else {}

    @cached_property
    def drawn_forms(self) -> tuple["Problem", ...]:
        return self, *(form for form in self.forms if form.drawn)

    @cached_property
    def quantities(self) -> dict[str, Quantity]:
        return {**self.given, **self.steps}

    @cached_property
    def spellings(self) -> tuple[tuple[str, str], ...]:
        """Each name with its symbol."""
        return tuple((name, each.symbol) for name, each in self.quantities.items())

    @property
    def by_hand(self) -> bool:
        """Whether a part, on paper, needs a person to mark it."""
        return any(ask.task in BY_HAND for ask in self.ask.values())

    @property
    def marks(self) -> int:
        return sum(ask.marks for ask in self.ask.values())

    @property
    def has_data(self) -> bool:
        return all(form.table or form.chart for form in self.drawn_forms)

    @property
    def on_request(self) -> bool:
        """Whether it asks for no value, or needs a person, and so would surprise in a usual set."""
        return any(form.by_hand or len(form.tasks) == len(form.ask) for form in self.drawn_forms)

    @cached_property
    def tasks(self) -> dict[str, Ask]:
        return {name: ask for name, ask in self.ask.items() if ask.task}

    def route_to(self, *names: str) -> list[str]:
        """Return the steps that the named ones are worked from, and those, in their order."""
        needed = set(names)
        for name, step in reversed(self.steps.items()):
            if name in needed:
                needed |= step.inputs
        return [name for name in self.steps if name in needed]

    @cached_property
    def in_use(self) -> frozenset[str]:
        """The givens and steps that a student meets. Goals and tasks may not need them all."""
        if not (self.unguided or self.tasks):
            return frozenset(self.quantities)
        decided = (claim.truth for ask in self.tasks.values() for claim in ask.claims)
        is_sketched = self.figure and any(ask.sketch for ask in self.tasks.values())
        drawn = figure_arguments(self.figure).values() if is_sketched else ()
        ends = {*(self.ask.keys() - self.tasks.keys()), *names_in_expressions([*decided, *drawn])}
        return frozenset(ends).union(*(self.steps[name].inputs for name in self.route_to(*ends)))

    @cached_property
    def worked_steps(self) -> dict[str, Step]:
        """Those that a solution prints. A table's first row stands for the others."""
        used = frozenset(self.route_to(*self.ask)) if self.tasks else self.in_use
        shown = used - (self.repeats.keys() - self.ask.keys())
        return {name: step for name, step in self.steps.items() if name in shown}

    def steps_moved_by(self, names: tuple[str, ...]) -> dict[str, Step]:
        """Return the steps that are named, and those that follow from a named given or step."""
        known: dict[tuple[str, ...], dict[str, Step]] = self.memo.setdefault("moved", {})
        if names not in known:
            moved: dict[str, Step] = {}
            for name, step in self.steps.items():
                if name in names or not step.inputs.isdisjoint((*names, *moved)):
                    moved[name] = step
            known[names] = moved
        return known[names]

    @cached_property
    def names_inside_trig(self) -> set[str]:
        nodes = (node for side in self._sides for node in side.walk())
        calls = (node for node in nodes if isinstance(node, Call) and node.symbol in TRIGONOMETRY)
        return {name for call in calls for name in call.names()}

    @cached_property
    def names_outside_trig(self) -> set[str]:
        return {name for side in self._sides for name in side.names_outside_trig()}

    @property
    def _sides(self) -> list[Node]:
        return [equation.right for step in self.steps.values() for equation in step.equations]

    @cached_property
    def listed_mistakes(self) -> tuple[Mistake, ...]:
        """The problem's own mistakes, then those that come with its steps."""
        return (*self.mistakes, *(each for step in self.steps.values() for each in step.mistakes))
