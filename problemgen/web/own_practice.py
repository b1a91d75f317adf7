"""Practice that is bound to one profile, whatever a page asks of it."""

from dataclasses import dataclass, replace
from typing import Any

from ..errors import ProblemgenError
from ..practice.attempts import Attempt
from ..practice.progress import Progress, attempts_csv
from ..practice.rounds import Round
from ..practice.student import Practice


@dataclass(kw_only=True)
class OwnPractice(Practice):
    """Another's attempt or round gets the same reply as one that does not exist."""

    bound_to: str
    name: str
    """What the student is called now."""

    def __post_init__(self) -> None:
        self.profile = self.bound_to

    def profiles(self) -> list[str]:
        return []

    def _check(self, kind: str, number: int) -> None:
        with self.database.reading() as db:
            query = f"SELECT 1 FROM {kind}s WHERE id = ? AND profile = ?"
            if not db.execute(query, (min(number, 2**62), self.profile)).fetchone():
                raise ProblemgenError(f"There is no such {kind}. Start a new one.")

    def _own(self, token: str | None) -> str | None:
        """A token that has been used leads to its attempt, so each profile's are kept apart."""
        return token and f"{self.profile}\n{token[:100]}"

    def next_problem(self, *, token: str | None = None, **choices: Any) -> Attempt:
        return super().next_problem(token=self._own(token) or None, **choices)

    def start_round(self, *given: Any, token: str | None = None, **choices: Any) -> Round:
        return super().start_round(*given, token=self._own(token) or None, **choices)

    def attempt(self, attempt_id: int) -> Attempt:
        self._check("attempt", attempt_id)
        return super().attempt(attempt_id)

    def round(self, round_id: int) -> Round:
        self._check("round", round_id)
        return super().round(round_id)

    def save_answers(self, round_id: int, *given: Any, **named: Any) -> None:
        self._check("round", round_id)
        super().save_answers(round_id, *given, **named)

    def turn_to(self, round_id: int, place: int) -> None:
        self._check("round", round_id)
        super().turn_to(round_id, place)

    def end_round(self, round_id: int) -> Round:
        self._check("round", round_id)
        return super().end_round(round_id)

    def progress(self) -> Progress:
        return replace(super().progress(), profile=self.name)

    def progress_csv(self) -> bytes:
        return attempts_csv(self.name, self.records())
