"""The command line."""

import atexit
import gc
import io
import os
import sys
import warnings
from collections.abc import Callable
from importlib import import_module
from typing import Annotated

from ..errors import ProblemgenError, ProblemgenWarning
from ..files.text import printable
from . import classes
from .parameters import Option, for_typer
from .pipes import outliving_closed_pipes
from .shortcut import plain_arguments

# Each command's module and function, in the order of the help.
_COMMANDS = {
    "generate": "generate.generate",
    "grade": "marking.grade",
    "answer": "answer.answer",
    "show": "problems.show",
    "solve": "problems.solve",
    "list": "problems.list_problems",
    "learn": "learn.learn",
    "drill": "drill.drill",
    "progress": "drill.progress",
    "serve": "serve.serve",
    "export": "export.export",
    "new": "authoring.new",
    "check": "authoring.check",
    "kinds": "authoring.kinds",
    "schema": "authoring.schema",
    "templates": "authoring.templates",
}
_COMMANDS |= {f"class {name}": f"classes.{at}" for name, at in classes.SUBCOMMANDS.items()}
# Those that start often enough for the time that Typer takes to matter.
_QUICK = ("generate", "answer", "show", "solve", "list", "class list", "class show")
# So that a negative answer such as -12.5 is not taken for an option.
_TAKES_NEGATIVES = "answer"


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"problemgen {version('problemgen')}")
        sys.exit(0)


def _about(
    _: Annotated[
        bool,
        Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Generate, print and mark spherical-astronomy olympiad problems.

    Start with `problemgen generate`, which writes a worksheet and its key. Then mark answers with
    `problemgen grade`, practise with `problemgen drill`, or do all three in your browser with
    `problemgen serve`. Add --help to a command for its options and examples.
    """


def _command(name: str) -> Callable[..., None]:
    module, function = _COMMANDS[name].rsplit(".", 1)
    command: Callable[..., None] = getattr(import_module(f".{module}", __name__), function)
    return command


def _app(first_argument: str) -> Callable[..., object]:
    """Load only the command that is named, since each has imports of its own."""
    import typer

    app = typer.Typer(
        callback=for_typer(_about),
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    group = typer.Typer(help=classes.ABOUT, no_args_is_help=True, rich_markup_mode=None)
    app.add_typer(group, name="class")
    for name in [first_argument] if first_argument in _COMMANDS else _COMMANDS:
        settings = {"ignore_unknown_options": name == _TAKES_NEGATIVES}
        owner = group if " " in name else app
        owner.command(name.split()[-1], context_settings=settings)(for_typer(_command(name)))
    return app


def _run(name: str = "", *words: str) -> None:
    if name == "class" and words:
        name, words = f"class {words[0]}", words[1:]
    arguments = None
    if name in _QUICK:
        arguments = plain_arguments(_command(name), words, takes_negatives=name == _TAKES_NEGATIVES)
    if arguments is None:
        _app(name)(prog_name="problemgen")
        return
    try:
        _command(name)(**arguments)
    except KeyboardInterrupt:
        sys.exit(130)
    sys.exit(0)


def _tune_interpreter() -> None:
    # Imports and sets make many objects and little garbage, and at exit none needs collecting.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    # Numpy would start a thread for each core, which arrays as small as ours never use.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def main() -> None:
    _tune_interpreter()
    # A redirected stream on Windows is in a code page that has no ′ or φ.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    with outliving_closed_pipes(), warnings.catch_warnings():
        warnings.simplefilter("always", ProblemgenWarning)
        warnings.showwarning = lambda text, *_, **__: print(printable(str(text)), file=sys.stderr)
        try:
            _run(*sys.argv[1:])
        except ProblemgenError as error:
            print(f"problemgen: {printable(str(error))}", file=sys.stderr)
            sys.exit(2)
        except OSError as error:
            # Even asking whether a path exists can fail, as when it is too long.
            where = f"Cannot use {str(error.filename)[:200]}: " if error.filename else ""
            print(printable(f"problemgen: {where}{error.strerror or error}."), file=sys.stderr)
            sys.exit(2)
