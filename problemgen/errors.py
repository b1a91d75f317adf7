"""The errors that a user can cause, and the wording that they share."""

import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar


class ProblemgenError(Exception):
    """Bad input. The message says what is wrong and how to put it right."""


class ProblemgenWarning(UserWarning):
    """Something was done, but not quite as the user would expect."""


class UnreadableError(ProblemgenError):
    """A typed value that has no reading, or more than one."""


_collected: ContextVar[list[str] | None] = ContextVar("collected", default=None)


def warn(message: str) -> None:
    if (collected := _collected.get()) is None:
        warnings.warn(message, ProblemgenWarning, stacklevel=3)
    else:
        collected.append(message)


@contextmanager
def collected_warnings() -> Iterator[list[str]]:
    """Unlike `warnings.catch_warnings`, this keeps each thread's apart."""
    collected: list[str] = []
    token = _collected.set(collected)
    try:
        yield collected
    finally:
        _collected.reset(token)


def suggestion(typed: str, known: Iterable[str]) -> str:
    """Return " Did you mean …?" for the nearest known name, or "" if none is near."""
    from difflib import get_close_matches

    by_folded = {name.casefold(): name for name in known}
    near = get_close_matches(typed.casefold(), by_folded, n=1, cutoff=0.6)
    return f" Did you mean {by_folded[near[0]]}?" if near else ""
