"""Choose a sheet's problems, and rebuild a sheet from its code."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import ProblemgenError
from ..problems.bank import Bank, Entry
from ..problems.drawing import draw
from ..problems.instance import Instance
from ..problems.randomness import hashed
from ..problems.schema import Problem
from .codes import REDRAW, SEED_COUNT, USUAL, Code, Conventions

MAX_PROBLEMS = 200
_TRIES_FOR_NEW_NUMBERS = 20
_TRIES_FOR_NEW_NAMES = 5


@dataclass(frozen=True)
class Sheet:
    code: str | None
    """None on an exam."""
    problems: tuple[Instance, ...]
    student: str = ""
    named: bool = False
    """Whether `student` is a person, as opposed to "Variant 2"."""
    paper: str = ""
    """What an exam prints in place of a code."""

    @property
    def marks(self) -> int:
        return sum(instance.marks for instance in self.problems)


@dataclass(frozen=True)
class Heading:
    """What a set prints besides its problems."""

    title: str
    club: str = ""
    date: str = ""
    minutes: int | None = None
    instructions: str = ""
    sections: tuple[tuple[int, str], ...] = ()
    """Each section's first problem, from 1, and its title."""
    formula_sheet: bool = False
    compact: bool = False
    """Whether the worksheet has no working space, and a class shares one key."""


@dataclass(frozen=True)
class ProblemSet:
    heading: Heading
    sheets: tuple[Sheet, ...]
    code: str
    """The problems and seed from which each student's own code is made."""
    secret: str = ""
    """What an exam adds to that seed."""

    @property
    def title(self) -> str:
        return self.heading.title


def choose_problems(
    pool: Sequence[Entry],
    count: int,
    seed: int,
    named: Sequence[str] = (),
    earlier: Sequence[Entry] = (),
) -> list[Entry]:
    """Mix topics and levels, repeat nothing until the pool is used up, and go from easy to hard."""
    if not 1 <= count <= MAX_PROBLEMS:
        raise ProblemgenError(f"A set has from 1 to {MAX_PROBLEMS} problems, not {count}.")
    if count < len(named):
        raise ProblemgenError(f"{len(named)} problems are named, but the set has only {count}.")
    chosen: list[Entry] = []
    uses: Counter[object] = Counter(key for entry in earlier for key in (entry.number, entry.topic))
    share = Counter(problem.level for problem in pool)
    for turn in range(count):
        ranks = [
            (
                uses[problem.number],
                problem.id not in named,
                uses[problem.topic],
                # Each level keeps near its share of the pool, which a short set may leave.
                turn > 2 and uses["level", problem.level] * len(pool) > share[problem.level] * turn,
                hashed(seed, "choose", turn, problem.number),
            )
            for problem in pool
        ]
        problem = pool[ranks.index(min(ranks))]
        chosen.append(problem)
        uses.update([problem.number, problem.topic, ("level", problem.level)])
    return sorted(chosen, key=lambda problem: problem.level)


def draw_coded(problem: Problem, seed: int, conventions: Conventions = USUAL) -> Instance:
    code = Code(seed, (problem.number,), conventions)
    return replace(draw(problem, seed, south=conventions.south), code=str(code))


def build_sheet(code: Code, bank: Bank) -> Sheet:
    """Draw each problem of a code. Released codes depend on how a repeat gets its seed."""
    instances: list[Instance] = []
    draws: Counter[int] = Counter()
    passed_over = 0
    for number in code.numbers:
        if number == REDRAW:
            passed_over += 1
            continue
        problem = bank.by_number(number)
        earlier = [other.givens for other in instances if other.problem.number == number]
        # One problem's facts about a star could be another's answer, so names are not reused.
        named = set().union(*map(_names, instances))
        for tries in range(_TRIES_FOR_NEW_NUMBERS):
            repeat = draws[number]
            draws[number] += 1
            turn = ("redraw", passed_over, repeat) if passed_over else ("repeat", repeat)
            seed = hashed(code.seed, *turn) % SEED_COUNT if repeat or passed_over else code.seed
            instance = draw_coded(problem, seed, code.conventions)
            new_names = tries >= _TRIES_FOR_NEW_NAMES or named.isdisjoint(_names(instance))
            if new_names and instance.givens not in earlier:
                break
        instances.append(instance)
        passed_over = 0
    return Sheet(str(code), tuple(instances))


def _names(instance: Instance) -> set[object]:
    return {row["name"] for row in instance.scenery.values() if isinstance(row, dict)}
