"""What the coach allows in one piece of homework."""

import re
from dataclasses import dataclass
from datetime import datetime

from ..errors import ProblemgenError

WHEN = ("now", "after", "never")
"""From the start, once the homework is over, or not until the coach changes it."""
MAX_TRIES = 20
MAX_MINUTES = 100_000

Moment = datetime | str | float
"""A time with no zone is in this machine's. A number is in seconds since 1970."""


@dataclass(frozen=True)
class Terms:
    due: float | None = None
    minutes: int | None = None
    """The time limit, from when each student starts."""
    tries: int = 2
    """At each problem. The last one counts."""
    hints: bool = False
    feedback: str = "now"
    """When a student sees marks and what went wrong, though not the right answer."""
    working: str = "after"
    """When a student may open a problem's answers and solution, which ends their tries at it."""

    def __post_init__(self) -> None:
        check_count(self.tries, 1, MAX_TRIES, "The number of tries")
        if self.minutes is not None:
            check_count(self.minutes, 1, MAX_MINUTES, "The time limit in minutes")
        for name, when in (("feedback", self.feedback), ("working", self.working)):
            if when not in WHEN:
                raise ProblemgenError(f"The {name} is shown now, after or never, not “{when}”.")


def check_count(count: object, least: int, most: int, what: str) -> None:
    if not (isinstance(count, int) and least <= count <= most):
        raise ProblemgenError(f"{what} is a whole number from {least} to {most:,}, not {count}.")


def seconds_of(moment: Moment) -> float:
    """A date alone means the end of that day.

    >>> seconds_of("2027-01-15T18:00+01:00")
    1800032400.0
    """
    try:
        if isinstance(moment, str):
            text = moment.strip()
            is_day = re.fullmatch(r"\d{4}-?\d\d-?\d\d", text)
            found = datetime.fromisoformat(f"{text}T23:59:59" if is_day else text)
        else:
            found = moment if isinstance(moment, datetime) else datetime.fromtimestamp(moment)
        if 2000 <= found.year < 3000:
            return found.timestamp()
    except (ValueError, OverflowError, OSError, TypeError):
        pass
    raise ProblemgenError(
        f"“{str(moment)[:40]}” is not a deadline. Write it as 2027-01-15 or 2027-01-15T18:00."
    )


def moment_text(seconds: float) -> str:
    """In this machine's zone, which it names."""
    moment = datetime.fromtimestamp(seconds).astimezone()
    return f"{moment:%a} {moment.day} {moment:%b %Y, %H:%M %Z}"
