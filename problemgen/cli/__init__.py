"""The command line."""

import io
import sys
import warnings
from typing import Annotated

import typer

from ..errors import ProblemgenError, ProblemgenWarning
from ..files.text import printable
from . import answer, authoring, drill, export, generate, marking, problems, serve
from .pipes import outliving_closed_pipes

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"problemgen {version('problemgen')}")
        raise typer.Exit


@app.callback()
def _about(
    _: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Generate, print and mark spherical-astronomy olympiad problems.

    Start with `problemgen generate`, which writes a worksheet and its key. Then mark answers with
    `problemgen grade`, practise with `problemgen drill`, or do all three in your browser with
    `problemgen serve`. Add --help to a command for its options and examples.
    """


app.command()(generate.generate)
app.command()(marking.grade)
# So that a negative answer such as -12.5 is not taken for an option.
app.command(context_settings={"ignore_unknown_options": True})(answer.answer)
app.command()(problems.show)
app.command()(problems.solve)
app.command("list")(problems.list_problems)
app.command()(drill.drill)
app.command()(drill.progress)
app.command()(serve.serve)
app.command()(export.export)
app.command()(authoring.new)
app.command()(authoring.check)
app.command()(authoring.schema)
app.command()(authoring.templates)


def main() -> None:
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
            app(prog_name="problemgen")
        except ProblemgenError as error:
            print(f"problemgen: {printable(str(error))}", file=sys.stderr)
            sys.exit(2)
        except OSError as error:
            # Even asking whether a path exists can fail, as when it is too long.
            where = f"Cannot use {str(error.filename)[:200]}: " if error.filename else ""
            print(printable(f"problemgen: {where}{error.strerror or error}."), file=sys.stderr)
            sys.exit(2)
