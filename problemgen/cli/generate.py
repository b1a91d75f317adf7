"""The generate command."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from .. import api
from ..errors import ProblemgenError
from ..render.documents import can_write_pdf, pango_advice
from ..render.plain_text import marks_text
from ..storage.folders import unused_folder
from .shared import AsJson, Azimuth, Levels, Paper, Seed, Topics, print_json, quoted

DEFAULT_FOLDER = "practice-set"


def generate(
    topic: Topics = None,
    problem: Annotated[
        list[str] | None,
        typer.Option(metavar="ID", help="A problem from `problemgen list`. Repeatable."),
    ] = None,
    level: Levels = None,
    count: Annotated[
        int | None,
        typer.Option("-n", "--count", help="How many problems. [default: 10, or those named]"),
    ] = None,
    seed: Seed = None,
    out: Annotated[
        Path | None,
        typer.Option(
            "-o", "--out", metavar="DIR", help=f"[default: a new {DEFAULT_FOLDER} folder]"
        ),
    ] = None,
    title: Annotated[str, typer.Option(help="The sheet's heading.")] = api.DEFAULT_TITLE,
    paper: Paper = "a4",
    azimuth: Azimuth = "north",
    formula_sheet: Annotated[
        bool, typer.Option("--formula-sheet", help="Add a page of the formulas that the set needs.")
    ] = False,
    code: Annotated[
        str | None, typer.Option("--code", metavar="CODE", help="Print an earlier sheet again.")
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Replace the set in DIR, and its answers.")
    ] = False,
    as_json: AsJson = False,
) -> None:
    """Write a worksheet, its key, an answer file and a set file.

    \b
    Examples:
      problemgen generate
      problemgen generate --topic rise-set --level 1 -n 6 -o week3
      problemgen generate --problem triangle-ssa -n 8 --paper letter
    """
    if code is None:
        problem_set = api.generate(
            count=count,
            topics=topic or (),
            problems=problem or (),
            levels=level or (),
            seed=seed,
            title=title,
            azimuth=azimuth,
        )
    elif topic or problem or level or count is not None or seed is not None or azimuth != "north":
        raise ProblemgenError("A code fixes the problems. Leave out the options that choose them.")
    else:
        problem_set = api.open_code(code, title=title)
    folder = out or unused_folder(DEFAULT_FOLDER)
    files = api.write_set(
        problem_set, folder, paper=paper, force=force, formula_sheet=formula_sheet
    )
    if not can_write_pdf():
        print(pango_advice(), file=sys.stderr)
    if as_json:
        print_json(api.to_json(problem_set) | {"files": [str(file) for file in files]})
        return
    sheet = problem_set.sheets[0]
    plural = "s" * (len(sheet.problems) > 1)
    print(f"{len(sheet.problems)} problem{plural}, {marks_text(sheet.marks)}, code {sheet.code}")
    print(*(f"  {file}" for file in files), sep="\n")
    print(f"Fill in answers.csv, or answer at the prompt: problemgen grade {quoted(folder)}")
