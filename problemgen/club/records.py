"""What the club's calls return. Times are in seconds since 1970."""

from dataclasses import dataclass

from ..errors import ProblemgenError


class NotFoundError(ProblemgenError):
    """There is no such class, student, set, sheet or part."""


@dataclass(frozen=True)
class Student:
    id: int
    name: str
    has_left: bool = False


StudentRef = Student | int | str
"""A student, their id or their name."""


@dataclass(frozen=True)
class SetProblem:
    id: str
    title: str
    topic: str
    level: int


@dataclass(frozen=True)
class Part:
    """One student's answer to one part. It is blank until something is saved."""

    problem: int
    """The problem's place on the sheet, from 1."""
    letter: str
    name: str
    out_of: int
    typed: str = ""
    source: str = ""
    """Where the answer came from: "paper", "phone", or a file and row."""
    verdict: str = "blank"
    """The automatic one, a value of `marking.verdicts.Verdict`."""
    automatic: float = 0.0
    feedback: str = ""
    """It may give the answer away, which `nudge` never does."""
    nudge: str = ""
    mistake: str | None = None
    mistake_title: str = ""
    override: float | None = None
    """The coach's marks, given outright or by `ticks`."""
    ticks: tuple[str, ...] | None = None
    comment: str = ""

    @property
    def key(self) -> str:
        return f"{self.problem}{self.letter}"

    @property
    def marks(self) -> float:
        return self.automatic if self.override is None else self.override

    @property
    def changed(self) -> bool:
        return self.override is not None

    @property
    def by_hand(self) -> bool:
        """Whether a person gave the marks."""
        return self.changed or self.verdict == "by-hand"


@dataclass(frozen=True)
class Paper:
    """One student's answers to one set."""

    student: Student
    sheet: str | None
    """The name on their sheet, "Variant 2", or "" for a shared one. None if they have none."""
    parts: tuple[Part, ...] = ()
    comment: str = ""
    updated: float | None = None

    @property
    def handed_in(self) -> bool:
        return any(part.typed or part.changed for part in self.parts)

    @property
    def marks(self) -> float | None:
        return sum(part.marks for part in self.parts) if self.handed_in else None

    @property
    def out_of(self) -> int:
        return sum(part.out_of for part in self.parts)

    def part(self, key: str) -> Part:
        plain = "".join(filter(str.isalnum, key.lower()))
        if found := next((part for part in self.parts if part.key == plain), None):
            return found
        if not self.parts:
            raise NotFoundError(f"{self.student.name} has no sheet of this set. Give them one.")
        keys = ", ".join(part.key for part in self.parts[:30])
        raise NotFoundError(f"The sheet has no part “{key[:20]}”. Its parts are {keys}.")


@dataclass(frozen=True)
class Step:
    """A line of a marking scheme, which the coach can tick."""

    key: str
    text: str
    marks: float


@dataclass(frozen=True)
class Replaced:
    """An answer that a later one took the place of."""

    part: str
    typed: str
    source: str
    at: float


@dataclass(frozen=True)
class Waiting:
    """An unreadable answer, which has a `student` and a `part`, or an unmatched submission."""

    id: str
    set_id: int
    set_title: str
    name: str
    source: str
    reason: str
    answers: dict[str, str]
    """By part. It is empty for a row or file that could not be read."""
    student: Student | None = None
    part: str = ""
