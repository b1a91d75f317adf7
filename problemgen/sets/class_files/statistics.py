"""What a class's marks say about where it is strong and weak."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from ...errors import ProblemgenError
from ...files.shell import quoted
from ...marking.verdicts import MarkedPart, Marks
from ...problems.bank import FIRST_OWN_NUMBER
from ...problems.schema import Problem
from ..codes import read_code
from ..sheets import ProblemSet

WEAK_BELOW = 0.7
_FOLLOW_UP_PROBLEMS = 4

Key = TypeVar("Key", bound=Hashable)


@dataclass(frozen=True)
class CommonMistake:
    title: str
    students: int
    parts: tuple[str, ...]


def shares(
    students: Sequence[Marks], key: Callable[[Problem, MarkedPart], Key]
) -> dict[Key, float]:
    """Return the share of the marks earned in each group of parts, the lowest first."""
    earned: dict[Key, float] = {}
    possible: Counter[Key] = Counter()
    for marks in students:
        for part in marks.parts:
            group = key(marks.problems[part.problem - 1].problem, part)
            earned[group] = earned.get(group, 0.0) + part.marks
            possible[group] += part.out_of
    return dict(sorted(((g, earned[g] / possible[g]) for g in earned), key=lambda pair: pair[1]))


def common_mistakes(students: Sequence[Marks]) -> list[CommonMistake]:
    made: dict[str, list[tuple[int, MarkedPart]]] = {}
    for student, marks in enumerate(students):
        for part in marks.parts:
            if part.mistake:
                made.setdefault(part.mistake, []).append((student, part))
    found = (
        CommonMistake(
            cases[0][1].mistake_title,
            len({student for student, _ in cases}),
            tuple(
                f"{p}({letter})" for p, letter in sorted({(c.problem, c.letter) for _, c in cases})
            ),
        )
        for cases in made.values()
    )
    return sorted(found, key=lambda mistake: -mistake.students)


@dataclass(frozen=True)
class SetOptions:
    """What a set was made with, which a command that follows it up must repeat."""

    south: bool = False
    banks: tuple[Path, ...] = ()

    def bank_options(self, problems: Iterable[Problem]) -> list[str]:
        """A set can be marked without its bank, and then only the coach knows the folder."""
        is_own = any(problem.number >= FIRST_OWN_NUMBER for problem in problems)
        folders = list(map(quoted, self.banks)) or ["DIR"] * is_own
        return [f"--bank {folder}" for folder in folders]


def options_of(problem_set: ProblemSet, banks: Iterable[Path]) -> SetOptions:
    try:
        south = read_code(problem_set.code).conventions.south
    except ProblemgenError:
        # A set of a program's own problems need not have a code.
        south = False
    return SetOptions(south, tuple(banks))


def weakest(by_problem: Mapping[str, float]) -> list[str]:
    """The problems to follow up, even if none is weak. The lowest share must come first."""
    weak = [name for name, share in by_problem.items() if share < WEAK_BELOW]
    return weak[:_FOLLOW_UP_PROBLEMS] or list(by_problem)[:2]


def follow_up_command(students: Sequence[Marks], options: SetOptions) -> str:
    """Return the command for a set on the weakest problems, or "" if nobody was marked."""
    if not students:
        return ""
    weak = weakest(shares(students, lambda problem, _: problem.id))
    named = " ".join(f"--problem {name}" for name in weak)
    problems = (i.problem for i in students[0].problems if i.problem.id in weak)
    kept = ["--azimuth south"] * options.south + options.bank_options(problems)
    return " ".join([f"problemgen generate {named} -n {2 * len(weak)}", *kept])
