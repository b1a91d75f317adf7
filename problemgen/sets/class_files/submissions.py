"""What a class's files hold, before it is known whose it is."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from ...errors import ProblemgenError
from .part_columns import Slot

MAX_SUBMISSIONS = 5_000
"""Rows that are left out count too."""


@dataclass
class Submission:
    """One student's answers from one place."""

    student: str
    where: str
    cells: dict[Slot, tuple[str, str]] = field(default_factory=dict)
    """Each answer, and where it stands."""
    codes: dict[int, str] = field(default_factory=dict)
    """The problem codes that came with the answers, by place; a sheet's code is at 0."""
    other_names: tuple[str, ...] = ()
    """What its other name columns hold."""
    is_nameless: bool = False
    """Whether `student` is only its file and row."""

    @property
    def answers(self) -> list[str]:
        return [text for text, _ in self.cells.values() if text]


@dataclass(frozen=True)
class Unmarked:
    """Answers that have earned nobody any marks."""

    name: str
    where: str
    reason: str
    submission: int | None = None
    """Its place among those handed in, if all that it lacks is a student."""

    @property
    def notice(self) -> str:
        return f"{self.where}: Not marked: {self.reason}" if self.where else self.reason

    def reworded(self, change: Callable[[str], str]) -> "Unmarked":
        name, where, reason = map(change, (self.name, self.where, self.reason))
        return replace(self, name=name, where=where, reason=reason)


@dataclass
class HandedIn:
    sources: tuple[Path, ...] = ()
    submissions: list[Submission] = field(default_factory=list)
    unmarked: list[Unmarked] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def leave_out(self, unmarked: Unmarked) -> None:
        self.unmarked.append(unmarked)
        self.notices.append(unmarked.notice)
        if unmarked.where:
            refuse_a_crowd(len(self.unmarked), unmarked.where)

    def reworded(self, change: Callable[[str], str]) -> "HandedIn":
        """Return it with a change to every text that can mention a file."""
        submissions = [
            replace(
                each,
                where=change(each.where),
                cells={slot: (text, change(where)) for slot, (text, where) in each.cells.items()},
            )
            for each in self.submissions
        ]
        unmarked = [each.reworded(change) for each in self.unmarked]
        return HandedIn(self.sources, submissions, unmarked, list(map(change, self.notices)))


def refuse_a_crowd(count: int, where: str) -> None:
    if count > MAX_SUBMISSIONS:
        raise ProblemgenError(
            f"{where}: There are over {MAX_SUBMISSIONS:,} students or stray rows. Mark one class "
            "at a time."
        )
