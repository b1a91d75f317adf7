"""Choose a sheet's problems, and rebuild a sheet from its code."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import ProblemgenError
from .bank import Bank, Entry
from .codes import SEED_COUNT, Code
from .drawing import draw
from .instance import Instance
from .randomness import hashed

MAX_PROBLEMS = 200
_TRIES_FOR_NEW_NUMBERS = 20
_TRIES_FOR_NEW_NAMES = 5


@dataclass(frozen=True)
class Sheet:
    code: str
    problems: tuple[Instance, ...]
    student: str = ""

    @property
    def marks(self) -> int:
        return sum(instance.marks for instance in self.problems)


def choose_problems(
    pool: Sequence[Entry], count: int, seed: int, named: Sequence[str] = ()
) -> list[Entry]:
    """Mix topics and levels, repeat nothing until the pool is used up, and go from easy to hard."""
    if not 1 <= count <= MAX_PROBLEMS:
        raise ProblemgenError(f"A set has from 1 to {MAX_PROBLEMS} problems, not {count}.")
    if count < len(named):
        raise ProblemgenError(f"{len(named)} problems are named, but the set has only {count}.")
    chosen: list[Entry] = []
    uses: Counter[object] = Counter()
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


def build_sheet(code: Code, bank: Bank) -> Sheet:
    """Draw each problem of a code. Released codes depend on how a repeat gets its seed."""
    instances: list[Instance] = []
    draws: Counter[int] = Counter()
    for number in code.numbers:
        problem = bank.by_number(number)
        earlier = [other.givens for other in instances if other.problem.number == number]
        # One problem's facts about a star could be another's answer, so names are not reused.
        named = set().union(*map(_names, instances))
        for tries in range(_TRIES_FOR_NEW_NUMBERS):
            repeat = draws[number]
            draws[number] += 1
            seed = hashed(code.seed, "repeat", repeat) % SEED_COUNT if repeat else code.seed
            instance = draw(problem, seed, code.conventions)
            new_names = tries >= _TRIES_FOR_NEW_NAMES or named.isdisjoint(_names(instance))
            if new_names and instance.givens not in earlier:
                break
        instances.append(instance)
    return Sheet(str(code), tuple(instances))


def _names(instance: Instance) -> set[object]:
    return {row["name"] for row in instance.scenery.values() if isinstance(row, dict)}
