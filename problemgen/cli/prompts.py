"""Ask for one answer in the terminal."""

import sys
from collections.abc import Callable
from contextlib import suppress
from enum import Enum
from importlib import import_module

from ..errors import UnreadableError
from ..figures import figure_of
from ..marking.reading import echo
from ..phrases import phrase
from ..render.question import Part
from ..render.wrapping import width, wrapped
from .showing import saved


class Command(Enum):
    HINT = "hint"
    SKIP = "skip"
    STEPS = "steps"
    SLIP = "slip"


_ROOM_TO_TYPE = 16


def is_interactive() -> bool:
    return bool(sys.stdin and sys.stdout and sys.stdin.isatty() and sys.stdout.isatty())


def typed_line(label: str, start: str = "", clock: str = "") -> str:
    """Ask for a line, with the arrow keys and history where the system has them."""
    prompt = f"{clock}{start}{label}".rstrip() + " > "
    if is_interactive():
        # Loading it is what gives `input` its editing. Windows' console has its own.
        with suppress(ImportError):
            import_module("readline")
        if len(prompt) + _ROOM_TO_TYPE > width():
            print(wrapped(label, start))
            prompt = f"{clock or '    '}> "
    return input(prompt).strip()


def ask(part: Part, prefix: Callable[[], str] = str) -> str | Command:
    """Return a readable answer, "" or one of the commands. "quit" raises EOFError."""
    if part.answer.task == "sketch":
        _offer_ticks(part, prefix)
    while True:
        typed = typed_line(part.label, f"({part.answer.letter}) ", prefix())
        word = {"?": "hint", "q": "quit", "exit": "quit"}.get(typed.lower(), typed.lower())
        if word == "quit":
            raise EOFError
        if word in ("hint", "skip", "steps", "slip"):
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
    typed_line(phrase("sketch_first"), f"({part.answer.letter}) ", prefix())
    if figure := figure_of(part.instance):
        print(saved(figure.svg))
    for tick in part.ticks:
        print(wrapped(tick.text, "    "))
    print(wrapped(phrase("sketch_ticks")))
