"""The faults that one draw can show."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ..charts import chart_of
from ..figures import figure_faults
from ..marking.verdicts import Verdict, mark_problems
from ..problems.agreement import disagreements
from ..problems.answers import Answer
from ..problems.azimuth import counted_from_south
from ..problems.drawing import SAMPLES, with_points
from ..problems.fair_marks import FIRST_FORMAT, broken_rules
from ..problems.instance import Instance
from ..problems.own_numbers import with_own_numbers
from ..problems.tasks import false_statements
from ..problems.unguided import asked_unguided
from ..quantities.printing import print_value
from ..quantities.reading import read_value
from ..quantities.values import numbers_in
from ..render.hints import hints
from ..render.prose import Printer
from ..render.question import question
from ..render.ranges import range_ends
from ..render.scheme import scheme_rows
from ..render.worked import other_form, work_out
from ..solver import Outcome


def draw_faults(instance: Instance) -> Iterator[str]:
    instance = with_points(instance)
    yield from _draw_faults(instance)
    yield from _rule_faults(instance)
    yield from _solving_faults(instance)
    yield from figure_faults(instance)
    chart_of(instance)
    turned = counted_from_south(instance)
    if turned.problem is not instance.problem:
        faults = (
            *disagreements(turned.routes),
            *false_statements(turned.routes),
            *_draw_faults(turned),
            *_solving_faults(turned),
        )
        faults += tuple(figure_faults(turned))
        yield from (f"With azimuth from the south: {fault}" for fault in faults)
    if instance.problem.goals:
        bare = asked_unguided(instance)
        scheme_rows(bare)
        yield from (f"Unguided: {fault}" for fault in _statement_faults(bare))


def _rule_faults(instance: Instance) -> Iterator[str]:
    fix = "Add a condition to require"
    if instance.problem.format < FIRST_FORMAT:
        fix += f", or write format: {FIRST_FORMAT}, which passes over such draws"
    for rule in broken_rules(instance, every_mistake=True):
        yield (
            f"This draw breaks the rule that {rule}. {fix}. If its codes are in use, do so in a "
            "copy with a new number."
        )


def _draw_faults(instance: Instance) -> Iterator[str]:
    yield from _false_lines(instance)
    for place, answer in enumerate(instance.answers):
        yield from (_task_faults if answer.task else _marking_faults)(instance, place, answer)
    yield from _statement_faults(instance)


def _false_lines(instance: Instance) -> Iterator[str]:
    for step in work_out(instance).steps:
        for line in step.lines:
            error, explained = line.audit()
            if error > explained:
                shown = " = ".join(piece.text for piece in (line.left, *line.pieces))
                yield f"This printed line for {step.name} is false: {shown}. Add digits."


def _task_faults(instance: Instance, place: int, answer: Answer) -> Iterator[str]:
    if answer.task == "formula" and len(answer.points) < SAMPLES / 2:
        yield f"Too few draws give a number for the formula of {answer.name}. Add a condition."
        return
    marked = mark_problems([instance], [""] * place + [str(answer.value)]).parts[place]
    if marked.marks < answer.marks:
        yield f"The key's {answer.value} for {answer.name} loses marks. {marked.feedback}"


def _marking_faults(instance: Instance, place: int, answer: Answer) -> Iterator[str]:
    def is_correct(typed: str) -> bool:
        marks = mark_problems([instance], [""] * place + [typed])
        return marks.parts[place].verdict is Verdict.CORRECT

    special = [read_value(t, answer.notation) for t in instance.problem.ask[answer.name].special]
    if isinstance(answer.value, Outcome) and not any(map(answer.accepts, special)):
        yield f"“{answer.value}” is an answer for {answer.name}. List it there, under special."
    ends = [" or ".join(side) for side in zip(*range_ends(answer), strict=True)]
    for typed in filter(
        None, [print_value(answer.value, answer.notation), other_form(answer), *ends]
    ):
        if not is_correct(typed):
            yield f"The key prints {typed} for {answer.name}, but that is not marked correct."
    precision = answer.range_notation.precision
    if ends and precision:
        outside = (
            tuple(end[side] + sign * precision.at(end[side]).size for end in answer.accepted)
            for side, sign in ((0, -1), (1, 1))
        )
        for typed in (print_value(roots, answer.range_notation) for roots in outside):
            if is_correct(typed):
                yield f"{typed} is outside the range for {answer.name}, but is marked correct."


def _statement_faults(instance: Instance) -> Iterator[str]:
    problem, printer = instance.problem, Printer(instance)
    for wording in range(len(problem.statement)):
        question(replace(instance, wording=wording))
    said = " ".join(hint.text for hint in hints(instance))
    for answer in instance.valued:
        # A round number may stand in a formula by chance.
        told = f"= {print_value(answer.value, answer.notation)}"
        if (
            numbers_in(answer.value)
            and len(told) > 6
            and re.search(rf"{re.escape(told)}(?!\d)", said)
        ):
            yield f"A hint gives the answer for {answer.name}. Reword it."
    for mistake in problem.listed_mistakes:
        printer.prose(mistake.say)


def _solving_faults(instance: Instance) -> Iterator[str]:
    if not instance.valued:
        return
    printer = Printer(instance)
    typed = {name: printer.value(name).text for name in instance.givens}
    again = with_own_numbers(instance.problem, typed)
    for ours, theirs in zip(instance.valued, again.valued, strict=True):
        if ours.notation.gap(ours.value, theirs.value) > ours.notation.noise:
            yield f"The printed givens do not lead to the key's {ours.name}."
