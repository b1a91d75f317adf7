"""Options and output that several commands share."""

import json
import shlex
import sys
from typing import Annotated

import typer

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else, on stdout.")]
Topics = Annotated[
    list[str] | None,
    typer.Option("--topic", metavar="TOPIC", help="A topic from `problemgen list`. Repeatable."),
]
Levels = Annotated[
    list[int] | None,
    typer.Option("--level", metavar="1|2|3", help="1 is one idea; 3 is olympiad. Repeatable."),
]
Seed = Annotated[
    str | None,
    typer.Option("--seed", metavar="SEED", help="A number or word; the same one repeats a draw."),
]
Azimuth = Annotated[
    str, typer.Option("--azimuth", metavar="north|south", help="Where azimuth is counted from.")
]
Paper = Annotated[str, typer.Option("--paper", metavar="a4|letter", help="The paper size.")]


def print_json(content: object) -> None:
    print(json.dumps(content, ensure_ascii=False, indent=2))


def quoted(argument: object) -> str:
    """An argument as it must be typed in this system's shell."""
    text = str(argument)
    if sys.platform == "win32":
        return f'"{text}"' if " " in text else text
    return shlex.quote(text)
