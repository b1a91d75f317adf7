"""What a student is shown: the statement, the parts, and the data that go with them."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..phrases import conventions, phrase
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..quantities.notation import Notation
from .prose import Printer
from .typeset import EQUALS, SPACE, Typeset, sentence, words


@dataclass(frozen=True)
class Part:
    answer: Answer
    prompt: Typeset
    wanted: str
    symbol: Typeset
    label: str


@dataclass(frozen=True)
class Question:
    instance: Instance
    statement: Typeset
    parts: tuple[Part, ...]


def question(instance: Instance) -> Question:
    printer, problem = Printer(instance), instance.problem
    if instance.code:
        statement = printer.prose(problem.statement[instance.wording])
    else:
        givens = (_labelled(printer, name) for name in problem.printed_givens)
        statement = sentence("own_numbers", givens=words("; ").join(givens))
    parts = tuple(
        Part(
            answer,
            printer.prose(problem.ask[answer.name].prompt),
            wanted(answer.notation),
            printer.symbol(answer.name),
            problem.steps[answer.name].label,
        )
        for answer in instance.answers
    )
    return Question(instance, statement, parts)


def _labelled(printer: Printer, name: str) -> Typeset:
    given = printer.instance.problem.given[name]
    named = given.symbol not in ("", given.label)
    label = SPACE.join([words(given.label), printer.symbol(name) if named else Typeset()])
    return EQUALS.join([label, printer.value(name)])


def wanted(notation: Notation) -> str:
    """Say in which unit, and how precisely, to give an answer."""
    kind = notation.kind
    precision = notation.precision or kind.working
    if kind.name in ("year", "date", "integer", "weekday"):
        return phrase(f"wanted_{kind.name}")
    if kind.style == "choice":
        *first, last = notation.options
        return phrase("wanted_choice", options=f"{', '.join(first)} or {last}")
    if kind.style == "bare" or not kind.unit.name:
        return phrase("wanted_bare", step=str(precision).removesuffix(precision.unit.suffix))
    if precision.decimals or precision.multiple > 1 or precision.unit.dimension == "rate":
        return phrase("wanted_decimal", unit=kind.unit.plural, step=str(precision))
    if (kind.unit.name, precision.unit.name) == ("min", "s"):
        return phrase("wanted_minutes_and_seconds")
    step = phrase(f"step_{precision.unit.name}")
    key = "wanted_clock" if kind.style == "clock" else "wanted_whole"
    return phrase(key, unit=kind.unit.plural, step=step)


def conventions_in_use(instances: Iterable[Instance]) -> list[Typeset]:
    used = {
        instance.problem.quantities[name].kind.convention
        for instance in instances
        for name in (*instance.givens, *instance.problem.ask)
    }
    return [words(text) for key, text in conventions().items() if key in used]


def constants_in_use(instances: Iterable[Instance]) -> list[Typeset]:
    stated = (
        _labelled(Printer(instance), name)
        for instance in sorted(instances, key=lambda instance: instance.problem.number)
        for name, given in instance.problem.printed_givens.items()
        if given.default is not None
    )
    return list(dict.fromkeys(stated))
