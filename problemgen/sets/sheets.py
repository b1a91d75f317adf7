"""Choose a sheet's problems, and rebuild a sheet from its code."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import ProblemgenError
from ..problems.bank import Bank, Entry
from ..problems.drawing import draw
from ..problems.instance import Instance
from ..problems.randomness import hashed
from ..problems.schema import LEVELS, Problem
from .codes import FORMAT, SEED_COUNT, USUAL, Code, Conventions, Slot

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


def slot_for(problem: Problem | Entry, unguided: bool | None = None) -> Slot:
    """Without a wish either way, only the highest level is unguided."""
    is_wanted = problem.level == max(LEVELS) if unguided is None else unguided
    loaded = problem.load() if isinstance(problem, Entry) and is_wanted else problem
    return Slot(problem.number, 0, is_wanted and isinstance(loaded, Problem) and bool(loaded.goals))


def with_guidance(code: Code, bank: Bank, *, unguided: bool) -> Code:
    slots = tuple(
        slot._replace(unguided=slot_for(bank.by_number(slot.number), unguided).unguided)
        for slot in code.slots
    )
    return replace(code, slots=slots, format=FORMAT if unguided else code.format)


def draw_coded(
    problem: Problem, seed: int, conventions: Conventions = USUAL,
    *, unguided: bool = False, code_format: int = FORMAT,
) -> Instance:  # fmt: skip
    # What the first format can say is said in it, so that a problem keeps the codes it had.
    if not (unguided or conventions.choices):
        code_format = min(problem.format, FORMAT)
    code = Code(seed, (Slot(problem.number, 0, unguided),), conventions, code_format)
    return replace(draw(problem, seed, south=conventions.south, unguided=unguided), code=str(code))


def build_sheet(code: Code, bank: Bank) -> Sheet:
    draws = SheetDraws(code, bank)
    for slot in code.slots:
        draws.add(*draws.drawn(slot))
    return Sheet(str(code), tuple(draws.instances))


class SheetDraws:
    """A sheet's problems so far. Released codes depend on how each gets its seed."""

    def __init__(self, code: Code, bank: Bank) -> None:
        self._code, self._bank = code, bank
        self.instances: list[Instance] = []
        self._tries: Counter[int] = Counter()

    def seed(self, slot: Slot, tries: int = 0) -> int:
        repeat, seed = self._tries[slot.number] + tries, self._code.seed
        turn = ("redraw", slot.redraws, repeat) if slot.redraws else ("repeat", repeat)
        return hashed(seed, *turn) % SEED_COUNT if repeat or slot.redraws else seed

    def drawn(self, slot: Slot) -> tuple[Instance, int]:
        """Return what the slot would hold next, and how many tries that takes."""
        problem, conventions = self._bank.by_number(slot.number), self._code.conventions
        earlier = [other.givens for other in self.instances if other.problem.number == slot.number]
        # One problem's facts about a star could be another's answer, so names are not reused.
        named = set().union(*map(_names, self.instances))
        for tries in range(_TRIES_FOR_NEW_NUMBERS):
            seed = self.seed(slot, tries)
            instance = draw_coded(
                problem, seed, conventions, unguided=slot.unguided, code_format=self._code.format
            )
            new_names = tries >= _TRIES_FOR_NEW_NAMES or named.isdisjoint(_names(instance))
            if new_names and instance.givens not in earlier:
                break
        return instance, tries + 1

    def add(self, instance: Instance, tries: int) -> None:
        self.instances.append(instance)
        self._tries[instance.problem.number] += tries


def _names(instance: Instance) -> set[object]:
    return {row["name"] for row in instance.scenery.values() if isinstance(row, dict)}
