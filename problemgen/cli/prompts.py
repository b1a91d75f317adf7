"""Ask for one answer in the terminal."""

from collections.abc import Callable
from enum import Enum

from ..errors import UnreadableError
from ..marking.reading import read_answer
from ..render.plain_text import wrapped
from ..render.question import Part


class Command(Enum):
    HINT = "hint"
    SKIP = "skip"
    STEPS = "steps"


def ask(part: Part, prefix: Callable[[], str] = str) -> str | Command:
    """Return a readable answer, "" or one of the commands. "quit" raises EOFError."""
    while True:
        typed = input(f"{prefix()}({part.answer.letter}) {part.label} > ").strip()
        word = {"?": "hint", "q": "quit", "exit": "quit"}.get(typed.lower(), typed.lower())
        if word == "quit":
            raise EOFError
        if word in ("hint", "skip", "steps"):
            return Command(word)
        try:
            if typed:
                read_answer(typed, part.instance, part.answer)
        except UnreadableError as error:
            print(wrapped(str(error), "    "))
        else:
            return typed
