"""Options and output that several commands share."""

import json
import sys
import time
from pathlib import Path
from typing import Annotated, Self

from ..files.text import without_controls
from .parameters import Option

AsJson = Annotated[bool, Option("--json", help="Print JSON, and nothing else, on stdout.")]
Topics = Annotated[
    list[str] | None,
    Option("--topic", metavar="TOPIC", help="A topic from `problemgen list`. Repeatable."),
]
Levels = Annotated[
    list[int] | None,
    Option("--level", metavar="1-4", help="1 is one idea; 3 and 4 are olympiad. Repeatable."),
]
Seed = Annotated[
    str | None,
    Option("--seed", metavar="SEED", help="A number or word; the same one repeats a draw."),
]
Azimuth = Annotated[
    str, Option("--azimuth", metavar="north|south", help="Where azimuth is counted from.")
]
Unguided = Annotated[
    bool | None,
    Option("--unguided/--guided", help="Ask only the goals, or every part. [default: by level]"),
]
Problems = Annotated[
    list[str] | None,
    Option("--problem", metavar="ID", help="A problem from `problemgen list`. Repeatable."),
]
Banks = Annotated[
    list[Path] | None,
    Option(
        "--bank",
        metavar="DIR",
        envvar="PROBLEMGEN_BANK",
        help="A folder of your own problems. Repeatable.",
    ),
]
Templates = Annotated[
    Path | None, Option("--templates", metavar="DIR", help="Your own page templates.")
]
Engine = Annotated[
    str | None,
    Option(
        "--engine",
        metavar="plutoprint|weasyprint",
        help="What prints the PDFs. [default: plutoprint; weasyprint with --templates]",
    ),
]
Encoding = Annotated[
    str | None,
    Option("--encoding", metavar="NAME", help="Of files not in Unicode. [default: cp1252]"),
]
NameColumn = Annotated[
    str | None,
    Option(
        "--name-column",
        metavar="COLUMN",
        help="Where the names are: a heading, letter or number, or several, as in B,C.",
    ),
]
Data = Annotated[
    Path | None,
    Option(
        "--data",
        metavar="DIR",
        envvar="PROBLEMGEN_DATA",
        help="Where progress is kept. [default: your data folder]",
    ),
]
Profile = Annotated[str, Option("--profile", metavar="NAME", help="Whose progress it is.")]
Paper = Annotated[str, Option("--paper", metavar="a4|letter", help="The paper size.")]


def flag(name: str, help_text: str) -> Option:
    return Option(name, help=help_text)


class ProgressLine:
    """Shows on stderr how far a long run has got: in place on a terminal, else a line at times."""

    def __enter__(self) -> Self:
        self._shown_at, self._is_open = time.monotonic(), False
        return self

    def __call__(self, doing: str, done: int, total: int) -> None:
        on_terminal = sys.stderr.isatty()
        if total > 2 and time.monotonic() - self._shown_at > (0.2 if on_terminal else 2):
            self._shown_at, self._is_open = time.monotonic(), on_terminal
            text = f"{doing}: {done} of {total}"
            print(
                f"\r{text:40}" if on_terminal else f"{text}\n", end="", file=sys.stderr, flush=True
            )

    def __exit__(self, *_: object) -> None:
        if self._is_open:
            print(f"\r{'':40}\r", end="", file=sys.stderr)


def print_json(content: object) -> None:
    # JSON itself escapes only the ASCII controls.
    text = json.dumps(content, ensure_ascii=False, indent=2)
    controls = {c for c in set(text) if not c.isascii() and without_controls(c) != c} | {"\x7f"}
    print(text.translate({ord(c): json.dumps(c)[1:-1] for c in controls}))
