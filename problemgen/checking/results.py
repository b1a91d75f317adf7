"""Check one file, and find the line of each fault."""

import re
from dataclasses import dataclass
from pathlib import Path

from ..errors import ProblemgenError
from ..files.yaml_data import YamlError, line_of
from ..problems.bank import built_in_bank, with_own_problem
from ..problems.drawing import draw_counting
from ..problems.faults import FileFaults
from ..problems.loading import load_problem
from ..problems.schema import Problem
from ..resources import BANK_DIR
from .draws import draw_faults
from .files import design_faults, lack_of_variety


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
    advice: str = ""


def check_file(path: Path, draws: int) -> Result:
    """Return the faults of the file, or else those of its first draw that has any.

    Drawing itself reports working that strays from the solver, and tolerances that are never fair.
    """
    try:
        problem = load_problem(path)
    except ProblemgenError as error:
        return Result(path.stem, path, None, file_faults(path.stem, path, error))
    if problem.retired:
        # It must stay as it is, for its old codes.
        return Result(problem.id, path, problem, [])
    faults = [
        Fault(problem.id, str(path), line_of(path, key) or 1, None, f"{key}: {message}")
        for key, message in dict.fromkeys(design_faults(problem))
    ]
    attempts, drawn = 0, []
    for seed in range(0 if faults else draws):
        try:
            instance, count = draw_counting(problem, seed, strict=True)
            attempts += count
            found = [(message, message) for message in dict.fromkeys(draw_faults(instance))]
            instance.forget()
            drawn.append(instance)
        except ProblemgenError as error:
            found = [(str(error), getattr(error, "condition", "") or str(error))]
        if found:
            faults = [
                Fault(problem.id, str(path), line_of(path, _key(problem, clue)) or 1, seed, message)
                for message, clue in found
            ]
            break
    if faults:
        return Result(problem.id, path, problem, faults)
    return Result(problem.id, path, problem, [], draws / attempts, lack_of_variety(drawn))


def file_faults(name: str, path: Path, error: ProblemgenError) -> list[Fault]:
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
    for words, key in (
        ("the mistake “", "mistakes"),
        ("honest reading ", "honest"),
        ("third", "ask"),
    ):
        if words in clue:
            return key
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
                result.faults.extend(file_faults(result.id, result.path, error))
    return results
