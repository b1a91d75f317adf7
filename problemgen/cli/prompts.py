"""Ask for one answer in the terminal."""

from collections.abc import Callable
from enum import Enum

from ..errors import UnreadableError
from ..figures import figure_of
from ..marking.reading import echo
from ..phrases import phrase
from ..render.plain_text import wrapped
from ..render.question import Part
from .showing import saved


class Command(Enum):
    HINT = "hint"
    SKIP = "skip"
    STEPS = "steps"


def ask(part: Part, prefix: Callable[[], str] = str) -> str | Command:
    """Return a readable answer, "" or one of the commands. "quit" raises EOFError."""
    if part.answer.task == "sketch":
        _offer_ticks(part, prefix)
    while True:
        typed = input(f"{prefix()}({part.answer.letter}) {part.label} > ").strip()
        word = {"?": "hint", "q": "quit", "exit": "quit"}.get(typed.lower(), typed.lower())
        if word == "quit":
            raise EOFError
        if word in ("hint", "skip", "steps"):
            return Command(word)
        try:
            read = typed and echo(typed, part.instance, part.answer)
        except UnreadableError as error:
            print(wrapped(str(error), "    "))
        else:
            if read and part.answer.task == "formula":
                print(wrapped(read, "    "))
            return typed


def _offer_ticks(part: Part, prefix: Callable[[], str]) -> None:
    input(f"{prefix()}({part.answer.letter}) {phrase('sketch_first')} ")
    if figure := figure_of(part.instance):
        print(saved(figure.svg))
    for tick in part.ticks:
        print(wrapped(tick.text, "    "))
    print(phrase("sketch_ticks"))
