"""Draw problems many times and look for anything that would cost a student's trust."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from .errors import ProblemgenError
from .figures import figure_of
from .grading.marking import Verdict, mark_problems
from .problems.agreement import disagreements
from .problems.answers import Answer
from .problems.azimuth import counted_from_south
from .problems.drawing import draw
from .problems.instance import Instance
from .problems.own_numbers import with_own_numbers
from .problems.route import mistaken_route
from .problems.schema import Problem
from .quantities.printing import print_value
from .render.prose import Printer
from .render.question import hints, question
from .render.ranges import range_ends
from .render.worked import other_form, work_out


@dataclass(frozen=True)
class Fault:
    problem: str
    seed: int | None
    message: str


def check_problem(problem: Problem, draws: int) -> list[Fault]:
    """Return the faults of the first draw that has any.

    Drawing itself reports working that strays from the solver, and tolerances that are never fair.
    """
    for seed in range(draws):
        try:
            messages = list(dict.fromkeys(_seed_faults(problem, seed)))
        except ProblemgenError as error:
            messages = [str(error)]
        if messages:
            return [Fault(problem.id, seed, message) for message in messages]
    return []


def _seed_faults(problem: Problem, seed: int) -> Iterator[str]:
    instance = draw(problem, seed, strict=True)
    yield from _draw_faults(instance)
    turned = counted_from_south(instance)
    if turned.problem is not instance.problem:
        faults = (*disagreements(turned.problem, turned.givens), *_draw_faults(turned))
        yield from (f"With azimuth from the south: {fault}" for fault in faults)


def _draw_faults(instance: Instance) -> Iterator[str]:
    yield from _false_lines(instance)
    for place, answer in enumerate(instance.answers):
        yield from _marking_faults(instance, place, answer)
    yield from _statement_faults(instance)


def _false_lines(instance: Instance) -> Iterator[str]:
    for step in work_out(instance).steps:
        for line in step.lines:
            error, explained = line.audit()
            if error > explained:
                shown = " = ".join(piece.text for piece in (line.left, *line.pieces))
                yield f"This printed line is false: {shown}."


def _marking_faults(instance: Instance, place: int, answer: Answer) -> Iterator[str]:
    def is_correct(typed: str) -> bool:
        marks = mark_problems([instance], [""] * place + [typed])
        return marks.parts[place].verdict is Verdict.CORRECT

    ends = [" or ".join(side) for side in zip(*range_ends(answer), strict=True)]
    for typed in filter(
        None, [print_value(answer.value, answer.notation), other_form(answer), *ends]
    ):
        if not is_correct(typed):
            yield f"The key prints {typed} for {answer.name}, but that is not marked correct."
    precision = answer.range_notation.precision
    if ends and precision:
        outside = (
            tuple(end[side] + sign * precision.size for end in answer.accepted)
            for side, sign in ((0, -1), (1, 1))
        )
        for typed in (print_value(roots, answer.range_notation) for roots in outside):
            if is_correct(typed):
                yield f"{typed} is outside the range for {answer.name}, but is marked correct."


def _statement_faults(instance: Instance) -> Iterator[str]:
    problem, printer = instance.problem, Printer(instance)
    for wording in range(len(problem.statement)):
        question(replace(instance, wording=wording))
    hints(instance)
    for key in ("figure", "sketch"):
        figure_of(instance, key)
    for mistake in problem.listed_mistakes:
        printer.prose(mistake.say)
        mistaken_route(problem, instance.givens, mistake)
    again = with_own_numbers(problem, {name: printer.value(name).text for name in instance.givens})
    for ours, theirs in zip(instance.answers, again.answers, strict=True):
        if ours.notation.gap(ours.value, theirs.value) > 1e-9:
            yield f"The printed givens do not lead to the key's {ours.name}."
