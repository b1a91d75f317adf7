"""What a student is shown: the statement, the parts, and the data that go with them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..expressions.parsing import parse_equation, parse_expression
from ..expressions.tree import holds
from ..phrases import conventions, phrase
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..problems.route import RATIO_DECIMALS
from ..problems.schema import Given, Step
from ..quantities import units
from ..quantities.notation import Notation
from .observations import Observations, observations
from .prose import Printer
from .typeset import EQUALS, SPACE, Typeset, sentence, unbroken, words

_NAMED_STEPS = (*units.ARC_FIELDS, *units.TIME_FIELDS, units.KM, units.METRE, units.DAY, units.YEAR)


@dataclass(frozen=True)
class Part:
    instance: Instance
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
    table: Observations | None


def question(instance: Instance) -> Question:
    printer, problem = Printer(instance), instance.problem
    if instance.drawn:
        statement = SPACE.join(
            [printer.prose(problem.statement[instance.wording]), *_rider(printer)]
        )
    else:
        givens = (_labelled(printer, name) for name in problem.printed_givens)
        statement = sentence("own_numbers", givens=words("; ").join(givens))
    parts = tuple(
        Part(
            instance,
            answer,
            printer.prose(problem.ask[answer.name].prompt),
            phrase("wanted_letter") if answer.options else wanted(answer.notation),
            printer.symbol(answer.name),
            problem.steps[answer.name].label,
        )
        for answer in instance.answers
    )
    return Question(instance, statement, parts, observations(instance))


def _rider(printer: Printer) -> Iterator[Typeset]:
    """What follows the wording: the digits to keep, and the formulas that the student is given."""
    problem = printer.instance.problem
    if extra := problem.extra_digits:
        degrees, ratios = (words(str(n)) for n in (problem.decimals, RATIO_DECIMALS + extra))
        yield sentence("keep_digits", degrees=degrees, ratios=ratios)
    if errors := dict.fromkeys(map(_reading_error, problem.read_givens.values())):
        yield sentence("reading_error", errors=words(phrase("and")).join(errors))
    stated = [
        e
        for step in problem.worked_steps.values()
        if step.stated
        for e in in_symbols(printer, step)
    ]
    if stated:
        yield _displayed("stated", stated)


def _reading_error(given: Given) -> Typeset:
    return words(given.read_as or str(given.step_size(given.reading_error)))


def _displayed(key: str, equations: list[Typeset]) -> Typeset:
    text = sentence(key, formulas=words("; ").join(equations)).text
    lines = Typeset().join(equation.displayed for equation in equations)
    return Typeset(f"{text}.", sentence(key, formulas=lines).parts)


def in_symbols(printer: Printer, step: Step) -> Iterator[Typeset]:
    """The equations that the step uses for these numbers."""
    if step.solve:
        yield EQUALS.join(map(printer.symbols, step.sides_to_solve))
    values = printer.instance.values
    cases = (c for c in step.cases if c.working and holds(parse_expression(c.when), values))
    for equation in map(parse_equation, next(cases, step).working):
        yield EQUALS.join([printer.symbols(equation.left), printer.symbols(equation.right)])


def hints(instance: Instance) -> list[Typeset]:
    """The problem's own hints, and then its equations in symbols."""
    printer, problem = Printer(instance), instance.problem
    equations = [
        e for s in problem.worked_steps.values() if not s.stated for e in in_symbols(printer, s)
    ]
    last = [_displayed("last_hint", equations)] if equations else []
    return [*map(printer.prose, problem.hints), *last]


def _labelled(printer: Printer, name: str, joint: Typeset = SPACE) -> Typeset:
    given = printer.instance.problem.given[name]
    if given.symbol in ("", given.label):
        return EQUALS.join([words(given.label), printer.value(name)])
    stated = unbroken(EQUALS.join([printer.symbol(name), printer.value(name)]))
    return joint.join([words(given.label), stated])


def wanted(notation: Notation) -> str:
    """Say in which unit, and how precisely, to give an answer."""
    kind = notation.kind
    precision = notation.precision or kind.working
    if kind.name in ("year", "date", "day_of_year", "integer", "weekday"):
        return phrase(f"wanted_{kind.name}")
    if kind.style == "choice":
        if any(" " in option for option in notation.options):
            return " / ".join(notation.options)
        *first, last = notation.options
        return phrase("wanted_choice", options=f"{', '.join(first)} or {last}")
    if precision.figures and kind.unit.plural:
        return phrase("wanted_figures", unit=kind.unit.plural, figures=str(precision))
    if kind.style == "bare" or not kind.unit.name:
        return phrase("wanted_bare", step=str(precision).removesuffix(precision.unit.suffix))
    if precision.decimals or precision.multiple > 1 or precision.unit not in _NAMED_STEPS:
        if kind.style == "clock":
            return phrase("wanted_clock_decimal", step=str(precision))
        if kind.unit == precision.unit and kind.unit.suffix.strip() == kind.unit.plural:
            return phrase("wanted_bare", step=str(precision))
        return phrase("wanted_decimal", unit=kind.unit.plural, step=str(precision))
    if (kind.unit.name, precision.unit.name) == ("min", "s"):
        return phrase("wanted_minutes_and_seconds")
    if kind.unit == precision.unit:
        return phrase("wanted_nearest", step=phrase(f"step_{precision.unit.name}"))
    step = phrase(f"step_{precision.unit.name}")
    key = "wanted_clock" if kind.style == "clock" else "wanted_whole"
    return phrase(key, unit=kind.unit.plural, step=step)


def conventions_in_use(instances: Iterable[Instance]) -> list[Typeset]:
    used = {
        instance.problem.quantities[name].kind.convention
        for instance in instances
        for name in (*instance.givens, *instance.problem.ask)
        if name in instance.problem.in_use
    }
    return [words(text) for key, text in conventions().items() if key in used]


def constants_in_use(instances: Iterable[Instance]) -> dict[Typeset, list[int]]:
    """Each constant, and the places from 1 of the problems that use it."""
    used: dict[Typeset, list[int]] = {}
    for place, instance in enumerate(instances, 1):
        for name, given in instance.problem.printed_givens.items():
            if given.default is not None and name in instance.problem.in_use:
                used.setdefault(_labelled(Printer(instance), name, words(", ")), []).append(place)
    return used


def notes(instance: Instance) -> list[Typeset]:
    """The conventions and constants of a problem that is shown alone, as sentences."""
    constants = constants_in_use([instance]) if instance.drawn else {}
    taken = (sentence("take", constant=constant) for constant in constants)
    return [*conventions_in_use([instance]), *taken]
