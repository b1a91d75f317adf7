"""A set before its numbers are drawn, and the ways to change it. Places count from 1."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..errors import ProblemgenError
from ..problems.bank import Bank
from .codes import FORMAT, Code, Slot, read_code
from .sheets import MAX_PROBLEMS, Heading, ProblemSet, slot_for


@dataclass(frozen=True)
class Outline:
    """Unlike a set, it may have no problems. Each change returns a new one."""

    heading: Heading
    code: Code
    secret: str = ""

    @staticmethod
    def of(problem_set: ProblemSet) -> "Outline":
        return Outline(problem_set.heading, read_code(problem_set.code), problem_set.secret)

    @property
    def slots(self) -> tuple[Slot, ...]:
        return self.code.slots

    def without_sheets(self) -> ProblemSet:
        if not self.slots:
            raise ProblemgenError("A set needs at least one problem. Add one first.")
        return ProblemSet(self.heading, (), str(self.code), self.secret)

    def slot(self, place: int) -> Slot:
        if not 1 <= place <= len(self.slots):
            raise ProblemgenError(f"The set has no problem {place}. It has {len(self.slots)}.")
        return self.slots[place - 1]

    def added(self, problem_id: str, bank: Bank) -> "Outline":
        if len(self.slots) >= MAX_PROBLEMS:
            raise ProblemgenError(f"A set has at most {MAX_PROBLEMS} problems. Remove one first.")
        return self._with([*self.slots, slot_for(bank.entry(problem_id))])

    def removed(self, place: int) -> "Outline":
        """A section goes with its last problem."""
        self.slot(place)
        slots = self.slots[: place - 1] + self.slots[place:]
        titles = {start - (start > place): title for start, title in self.heading.sections}
        sections = tuple(pair for pair in titles.items() if pair[0] <= len(slots))
        return replace(self._with(slots), heading=replace(self.heading, sections=sections))

    def moved(self, place: int, to: int) -> "Outline":
        """Sections keep their sizes, so one problem may pass into the next."""
        slots = list(self.slots)
        self.slot(place)
        self.slot(to)
        slots.insert(to - 1, slots.pop(place - 1))
        return self._with(slots)

    def redrawn(self, place: int) -> "Outline":
        slot = self.slot(place)
        return self._put(place, slot._replace(redraws=slot.redraws + 1))

    def swapped(self, place: int, problem_id: str | None, bank: Bank) -> "Outline":
        """Without an id, take the next of the same level that the set lacks."""
        slot = self.slot(place)
        new = bank.by_id(problem_id) if problem_id else bank.by_number(self._next_like(slot, bank))
        # Only a guidance that someone chose carries over.
        is_usual = slot.unguided == slot_for(bank.by_number(slot.number)).unguided
        return self._put(place, slot_for(new, None if is_usual else slot.unguided))

    def reworded(self, place: int, bank: Bank, *, unguided: bool) -> "Outline":
        slot = self.slot(place)
        problem = bank.by_number(slot.number)
        if unguided and not problem.goals:
            raise ProblemgenError(f"{problem.id} names no goals, so it has no unguided form.")
        return self._put(place, slot._replace(unguided=unguided))

    def _next_like(self, slot: Slot, bank: Bank) -> int:
        """Of its topic if there is one. They come in turn, so that repeating this offers each."""
        old, used = bank.by_number(slot.number), {each.number for each in self.slots}
        usual = bank.select(levels=[old.level]) if old.on_request else bank.pool(levels=[old.level])
        unused = [(each.topic, each.number) for each in usual if each.number not in used]
        if not unused:
            raise ProblemgenError(f"The set already has every problem of level {old.level}.")
        same_topic = [pair for pair in unused if pair[0] == old.topic]
        return min(same_topic or unused, key=lambda pair: (pair < (old.topic, old.number), pair))[1]

    def _put(self, place: int, slot: Slot) -> "Outline":
        return self._with([*self.slots[: place - 1], slot, *self.slots[place:]])

    def _with(self, slots: Sequence[Slot]) -> "Outline":
        """The first format cannot say that a problem is unguided."""
        code_format = FORMAT if any(slot.unguided for slot in slots) else self.code.format
        return replace(self, code=replace(self.code, slots=tuple(slots), format=code_format))
