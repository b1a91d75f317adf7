"""Draw problems many times and look for anything that would cost a student's trust."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from .errors import ProblemgenError
from .figures import figure_faults
from .files.yaml_data import YamlError, line_of
from .marking.verdicts import Verdict, mark_problems
from .problems.agreement import disagreements
from .problems.answers import Answer
from .problems.azimuth import counted_from_south
from .problems.bank import built_in_bank, with_own_problem
from .problems.dimensions import unit_faults
from .problems.drawing import draw_counting
from .problems.faults import FileFaults
from .problems.instance import Instance
from .problems.loading import load_problem
from .problems.own_numbers import with_own_numbers
from .problems.schema import Problem
from .quantities.printing import print_value
from .quantities.reading import read_value
from .render.prose import Printer
from .render.question import hints, question
from .render.ranges import range_ends
from .render.worked import other_form, work_out
from .resources import BANK_DIR
from .solver import Outcome


@dataclass(frozen=True)
class Fault:
    problem: str
    file: str
    line: int
    seed: int | None
    message: str


@dataclass(frozen=True)
class Result:
    id: str
    path: Path
    problem: Problem | None
    faults: list[Fault]
    accepted: float = 0.0
    """The share of attempts at a draw that met every condition."""


def check_file(path: Path, draws: int) -> Result:
    """Return the faults of the file, or else those of its first draw that has any.

    Drawing itself reports working that strays from the solver, and tolerances that are never fair.
    """
    try:
        problem = load_problem(path)
    except ProblemgenError as error:
        return Result(path.stem, path, None, _file_faults(path.stem, path, error))
    if slips := list(unit_faults(problem)):
        faults = [
            Fault(problem.id, str(path), line_of(path, key) or 1, None, f"{key}: {message}")
            for key, message in slips
        ]
        return Result(problem.id, path, problem, faults)
    attempts = 0
    for seed in range(draws):
        try:
            instance, count = draw_counting(problem, seed, strict=True)
            attempts += count
            found = [(message, message) for message in dict.fromkeys(_all_faults(instance))]
        except ProblemgenError as error:
            found = [(str(error), getattr(error, "condition", "") or str(error))]
        if found:
            faults = [
                Fault(problem.id, str(path), line_of(path, _key(problem, clue)) or 1, seed, message)
                for message, clue in found
            ]
            return Result(problem.id, path, problem, faults)
    return Result(problem.id, path, problem, [], draws / attempts)


def _file_faults(name: str, path: Path, error: ProblemgenError) -> list[Fault]:
    found: list[tuple[int | None, str]] = [(1, str(error))]
    if isinstance(error, FileFaults):
        found = error.faults
    elif isinstance(error, YamlError):
        found = [(error.line, error.cause)]
    return [Fault(name, str(path), line or 1, None, message) for line, message in found]


def _key(problem: Problem, clue: str) -> str:
    """Find the part of the file that a fault in drawing is about."""
    if clue in problem.require:
        return f"require.{problem.require.index(clue)}"
    if drawn := re.search(r"\b[Tt]he (figure|sketch)\b", clue):
        return drawn[1]
    if "main trap" in clue:
        return "mistakes.0"
    if any(clue in group for group in problem.spread):
        return "spread"
    about = re.search(r"(?:gives|for|of|^)\s?(?:\w+\()?(\w+)\)?(?: =| is|[,.]|$)", clue)
    name = about[1] if about else ""
    if name in problem.steps:
        return f"ask.{name}" if "tolerance" in clue or "marks" in clue else f"steps.{name}.working"
    return f"given.{name}" if name in problem.given else "steps"


def with_clashes(results: list[Result]) -> list[Result]:
    """Add the faults that would stop the files from being used together, with --bank."""
    bank = built_in_bank()
    for result in results:
        if result.problem and not result.path.resolve().is_relative_to(BANK_DIR):
            try:
                bank = with_own_problem(bank, result.problem, result.path)
            except ProblemgenError as error:
                result.faults.extend(_file_faults(result.id, result.path, error))
    return results


def _all_faults(instance: Instance) -> Iterator[str]:
    yield from _draw_faults(instance)
    turned = counted_from_south(instance)
    if turned.problem is not instance.problem:
        faults = (*disagreements(turned.routes), *_draw_faults(turned))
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
                yield f"This printed line for {step.name} is false: {shown}. Add digits."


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
    hints(instance)
    yield from figure_faults(instance)
    for mistake in problem.listed_mistakes:
        printer.prose(mistake.say)
        instance.routes.mistaken(mistake)
    again = with_own_numbers(problem, {name: printer.value(name).text for name in instance.givens})
    for ours, theirs in zip(instance.answers, again.answers, strict=True):
        if ours.notation.gap(ours.value, theirs.value) > ours.notation.noise:
            yield f"The printed givens do not lead to the key's {ours.name}."
