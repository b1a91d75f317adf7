"""The problem file, format 1. docs/problem-files.md describes each key."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Annotated, Any

from ..errors import UnreadableError, suggestion
from ..expressions.functions import TRIGONOMETRY
from ..expressions.parsing import (
    Equation,
    names_in_expressions,
    names_in_prose,
    parse_equation,
    parse_expression,
    parse_prose,
)
from ..expressions.tree import Call, Node
from ..quantities.kinds import KINDS, WORKING_DEGREES, Kind
from ..quantities.notation import Notation
from ..quantities.precision import Precision, read_precision
from ..quantities.reading import read_number
from .records import Record, Rules, written
from .tables import TABLES

FORMAT = 1
MAX_NUMBER = 2**20 - 1


def _known_kind(name: str) -> None:
    if name not in KINDS:
        raise ValueError(f"there is no kind {name}.{suggestion(name, KINDS)}")


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _as_figure(value: Any) -> Any:
    return {"draw": value} if isinstance(value, str) else value


Expression = Annotated[str, Rules(check=parse_expression)]
Prose = Annotated[str, Rules(max_length=3000, check=parse_prose)]
Conditions = Annotated[tuple[Expression, ...], Rules(before=_as_list, max_length=30)]
Equations = Annotated[
    tuple[Annotated[str, Rules(check=parse_equation)], ...], Rules(before=_as_list, max_length=6)
]
Figure = Annotated[dict[str, Expression], Rules(before=_as_figure)]
Identifier = Annotated[str, Rules(pattern=r"^[A-Za-z][A-Za-z0-9_]*$")]
Slug = Annotated[str, Rules(pattern=r"^[a-z][a-z0-9-]*$")]


@dataclass(frozen=True, kw_only=True)
class Quantity(Record):
    """What a given and a step have in common."""

    kind_name: Annotated[str, Rules(check=_known_kind)] = field(
        default="number", metadata=written("kind")
    )
    own_symbol: Annotated[str | None, Rules(max_length=20)] = field(
        default=None, metadata=written("symbol")
    )
    own_label: Annotated[str | None, Rules(max_length=120)] = field(
        default=None, metadata=written("label")
    )
    round: str | None = None
    options: Annotated[
        tuple[Annotated[str, Rules(min_length=1, max_length=60)], ...], Rules(max_length=12)
    ] = ()

    @cached_property
    def kind(self) -> Kind:
        return KINDS[self.kind_name]

    @property
    def symbol(self) -> str:
        return self.kind.symbol if self.own_symbol is None else self.own_symbol

    @property
    def label(self) -> str:
        return self.own_label or self.kind.noun

    @cached_property
    def notation(self) -> Notation:
        return Notation(self.kind, self.step_size(self.round), self.options or self.kind.options)

    def step_size(self, text: str | None) -> Precision | None:
        try:
            return read_precision(text, self.kind.unit) if text else None
        except UnreadableError as error:
            raise ValueError(str(error)) from None

    def read(self, text: str) -> float:
        try:
            return read_number(text, Notation(self.kind))
        except UnreadableError as error:
            raise ValueError(str(error)) from None

    def __post_init__(self) -> None:
        if (self.kind.style == "choice") != bool(self.notation.options):
            raise ValueError("kind: choice and options go together")


@dataclass(frozen=True, kw_only=True)
class Given(Quantity):
    pick: str | None = None
    source: Expression | None = field(default=None, metadata=written("from"))
    range: tuple[str, str] | None = None
    default: str | None = None
    hidden: bool = False
    assume: str | None = None
    optional: bool = False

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

    def __post_init__(self) -> None:
        super().__post_init__()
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
    def inputs(self) -> set[str]:
        """The names that its value by hand can depend on."""
        conditions = names_in_expressions((self.keep, *(case.when for case in self.cases)))
        return conditions.union(*(equation.right.names() for equation in self.equations))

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
            *map(names_in_prose, self.sentences),
            *(equation.right.names() for equation in self.equations),
        )

    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.working and not self.cases:
            raise ValueError("a step needs working or cases")
        for working in (self.working, *(case.working for case in self.cases)):
            functions = [parse_equation(text).function for text in working]
            if len(functions) > 1 and sorted(map(str, functions)) != ["cos", "sin"]:
                raise ValueError("working is one equation, or one for the sine and the cosine each")
        if self.stated and not self.working:
            raise ValueError("a stated step needs working")
        if bool(self.keep) != bool(self.because):
            raise ValueError("keep and because go together")


@dataclass(frozen=True, kw_only=True)
class Ask(Record):
    prompt: Prose
    marks: Annotated[int, Rules(ge=1, le=100)]
    tolerance: str | None = None
    precision: str | None = None
    follows: Conditions = ()
    special: Annotated[tuple[str, ...], Rules(before=_as_list, max_length=2)] = ()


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
    level: Annotated[int, Rules(ge=1, le=3)]
    retired: bool = False
    decimals: Annotated[int, Rules(ge=3, le=7)] = 3
    given: Annotated[dict[Identifier, Given], Rules(min_length=1, max_length=40)]
    spread: Annotated[
        tuple[Annotated[Conditions, Rules(min_length=2)], ...], Rules(max_length=10)
    ] = ()
    require: Conditions = ()
    valid: Annotated[tuple[Validity, ...], Rules(max_length=20)] = ()
    statement: Annotated[tuple[Prose, ...], Rules(before=_as_list, min_length=1, max_length=20)]
    steps: Annotated[dict[Identifier, Step], Rules(min_length=1, max_length=40)]
    ask: Annotated[dict[Identifier, Ask], Rules(min_length=1, max_length=26)]
    mistakes: Annotated[tuple[Mistake, ...], Rules(max_length=20)] = ()
    hints: Annotated[tuple[Prose, ...], Rules(before=_as_list, max_length=10)] = ()
    formulas: Annotated[tuple[Slug, ...], Rules(before=_as_list)] = ()
    figure: Figure = field(default_factory=dict)
    sketch: Figure = field(default_factory=dict)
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
    def quantities(self) -> dict[str, Quantity]:
        return {**self.given, **self.steps}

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


RECORDS = (Problem, Given, Step, Case, Ask, Mistake, Validity)
