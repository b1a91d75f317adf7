"""What a student is shown: the statement, the parts, and the data that go with them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ..expressions.parsing import (
    Placeholder,
    parse_equation,
    parse_prose,
)
from ..expressions.tree import Name
from ..phrases import conventions, phrase
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..problems.route import RATIO_DECIMALS
from ..problems.schema import Given, Problem
from .hints import displayed
from .observations import Observations, observations
from .prose import Printer
from .tasks import task_items, task_symbol, task_wanted, ticks
from .typeset import EQUALS, SPACE, Typeset, quantity, sentence, unbroken, words
from .wanted import wanted


@dataclass(frozen=True)
class Part:
    instance: Instance
    answer: Answer
    prompt: Typeset
    wanted: str
    symbol: Typeset
    label: str
    items: dict[str, Typeset] = field(default_factory=dict)
    """The claims to judge, or the lines to make a proof of."""

    @property
    def ticks(self) -> list[Typeset]:
        return ticks(Printer(self.instance), self.instance.problem.ask[self.answer.name])


@dataclass(frozen=True)
class Question:
    instance: Instance
    statement: Typeset
    parts: tuple[Part, ...]
    table: Observations | None


def question(instance: Instance) -> Question:
    """The worksheet, the key, the answer file and the set file all ask for it."""
    if "question" not in instance.memo:
        instance.memo["question"] = _question(instance)
    found: Question = instance.memo["question"]
    return found


def _question(instance: Instance) -> Question:
    printer, problem = Printer(instance), instance.problem
    if instance.drawn:
        statement = SPACE.join(
            [printer.prose(problem.statement[instance.wording]), *_rider(printer)]
        )
    else:
        givens = (_labelled(printer, name) for name in problem.printed_givens)
        statement = sentence("own_numbers", givens=words("; ").join(givens))
    parts = tuple(_part(printer, answer) for answer in instance.answers)
    return Question(instance, statement, parts, observations(instance))


def _part(printer: Printer, answer: Answer) -> Part:
    instance = printer.instance
    ask = instance.problem.ask[answer.name]
    prompt, label = printer.prose(ask.prompt), label_of(instance.problem, answer.name)
    if not ask.task:
        how, symbol = wanted(instance, answer), printer.symbol(answer.name)
        return Part(instance, answer, prompt, how, symbol, label)
    how, symbol = task_wanted(printer, ask), task_symbol(printer, ask)
    return Part(instance, answer, prompt, how, symbol, label, task_items(printer, answer))


def label_of(problem: Problem, part: str) -> str:
    task = problem.ask[part].task
    return phrase(f"label_{task}") if task else problem.steps[part].label


def _rider(printer: Printer) -> Iterator[Typeset]:
    """What follows the wording: the digits to keep, and the formulas that the student is given."""
    problem = printer.instance.problem
    if extra := problem.extra_digits:
        degrees, ratios = (words(str(n)) for n in (problem.decimals, RATIO_DECIMALS + extra))
        yield sentence("keep_digits", degrees=degrees, ratios=ratios)
    measured = (given for given in problem.read_givens.values() if not given.notation.options)
    if errors := dict.fromkeys(map(_reading_error, measured)):
        yield sentence("reading_error", errors=words(phrase("and")).join(errors))
    yield from displayed(printer, "stated", [s for s in problem.worked_steps.values() if s.stated])


def _reading_error(given: Given) -> Typeset:
    size = str(given.step_size(given.reading_error))
    return words(given.read_as) if given.read_as else quantity(size)


def _labelled(printer: Printer, name: str, joint: Typeset = SPACE) -> Typeset:
    given = printer.instance.problem.given[name]
    if given.kind.style in ("date", "day"):
        return joint.join([words(given.label), printer.value(name)])
    if given.symbol in ("", given.label):
        return EQUALS.join([words(given.label), printer.value(name)])
    stated = unbroken(EQUALS.join([printer.symbol(name), printer.value(name)]))
    return joint.join([words(given.label), stated])


def _asked_steps(problem: Problem) -> Iterator[str]:
    for name, ask in problem.ask.items():
        if ask.formula:
            yield parse_equation(ask.formula).unknown
        yield from {name} & problem.steps.keys()


def _met(problem: Problem) -> frozenset[str]:
    return problem.in_use.union(*(ask.variables for ask in problem.tasks.values()))


def conventions_in_use(instances: Iterable[Instance]) -> list[Typeset]:
    used = {
        instance.problem.quantities[name].kind.convention
        for instance in instances
        for name in (*instance.givens, *_asked_steps(instance.problem))
        if name in instance.problem.steps or name in _met(instance.problem)
    }
    return [words(text) for key, text in conventions().items() if key in used]


def constants_in_use(
    instances: Iterable[Instance], *, repeat: bool = False
) -> dict[Typeset, list[int]]:
    """Each constant, and the places from 1 of the problems that use it.

    One that a statement prints is left out, unless it is to `repeat`.
    """
    used: dict[Typeset, list[int]] = {}
    for place, instance in enumerate(instances, 1):
        problem = instance.problem
        stated = set() if repeat else _printed_plainly(problem.statement[instance.wording])
        for name, given in problem.printed_givens.items():
            if given.default is not None and name in problem.in_use - stated:
                used.setdefault(_labelled(Printer(instance), name, words(", ")), []).append(place)
    return used


def _printed_plainly(prose: str) -> set[str]:
    shown = (each for each in parse_prose(prose) if isinstance(each, Placeholder) and not each.kind)
    return {each.node.name for each in shown if isinstance(each.node, Name)}


def notes(instance: Instance) -> list[Typeset]:
    """The conventions and constants of a problem that is shown alone, as sentences."""
    constants = words("; ").join(constants_in_use([instance]) if instance.drawn else ())
    listed = [sentence("constants", constants=constants)] if constants else []
    return [*conventions_in_use([instance]), *listed]
