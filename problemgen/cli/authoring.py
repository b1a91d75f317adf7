"""The commands for a coach's own problems and templates."""

import json
import os
import sys
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Annotated

from ..files.folders import refuse_to_overwrite, write_together
from ..files.records import digest_of, file_digest
from ..files.shell import quoted
from ..files.text import printable
from ..problems.bank import current_files, problem_files
from ..resources import TEMPLATE_DIR
from .parameters import Argument, Option
from .shared import AsJson, ProgressLine, print_json


def new(
    problem_id: Annotated[str, Argument(metavar="[ID]", help="Its id.")] = "my-problem",
    model: Annotated[
        str | None, Option("--from", metavar="ID", help="Start from this built-in problem.")
    ] = None,
    out: Annotated[
        Path, Option("-o", "--out", "--bank", metavar="DIR", help="Your bank's folder.")
    ] = Path("my-bank"),
) -> None:
    """Start a problem file that already works.

    \b
    Examples:
      problemgen new noon-altitude
      problemgen new my-sunrise --from sunrise-clock-time -o club-bank
    """
    from ..problems.authoring import SCHEMA_NAME, json_schema, new_problem_text

    name, text = f"{problem_id}.yaml", new_problem_text(problem_id, model)
    refuse_to_overwrite(out, [name], "Give the new problem another id.")
    files, schema_data = {name: text.encode()}, json.dumps(json_schema(), indent=1).encode()
    if not os.path.lexists(out / SCHEMA_NAME):
        files[SCHEMA_NAME] = schema_data
    elif file_digest(out, SCHEMA_NAME) != digest_of(schema_data):
        advice = "`problemgen schema` prints this release's."
        print(f"{out / SCHEMA_NAME} is edited or older, and was left. {advice}", file=sys.stderr)
    write_together(out, files)
    print(f"Wrote {out / name}. Edit it, and then:")
    print(f"  problemgen check {quoted(out)}")
    print(f"  problemgen show {problem_id} --bank {quoted(out)} --solution")


def kinds(as_json: AsJson = False) -> None:
    """List the kinds of quantity, and the functions, that a problem file may use."""
    from ..problems.reference import function_signatures, kind_rows

    rows, functions = kind_rows(), function_signatures()
    if as_json:
        print_json({"kinds": [row._asdict() for row in rows], "functions": functions})
        return
    table = [("Kind", "Symbol", "Bare number", "Held in", "Range", "Typed as"), *rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    print("\nFor any other unit, write `unit: W/m²` in place of a kind.\n\nFunctions:")
    print("\n".join(f"  {signature}" for signature in functions))


def schema() -> None:
    """Print the JSON Schema of a problem file, for an editor."""
    from ..problems.authoring import json_schema

    print_json(json_schema())


def templates(folder: Annotated[Path, Argument(metavar="DIR")]) -> None:
    """Copy the built-in page templates to a folder, to edit and use with --templates."""
    from ..press.templating import overridable

    refuse_to_overwrite(folder, overridable(), "Choose another folder.")
    write_together(folder, {name: (TEMPLATE_DIR / name).read_bytes() for name in overridable()})
    print(f"Delete the files in {folder} that you leave unchanged, so that they follow upgrades.")


def check(
    folder: Annotated[
        Path | None,
        Argument(metavar="[DIR]", help="Problem or lesson files. [default: the built-in ones]"),
    ] = None,
    draws: Annotated[int, Option(min=1, help="How many draws of each problem.")] = 25,
    as_json: AsJson = False,
) -> None:
    """Draw each problem many times and look for faults.

    The working must agree with the solver, every printed equation and its units must hold, the
    marks must be fair, and the key's own answers must earn them. Each equation of a lesson must
    hold for the solver's values. The exit status is 1 on a fault.
    """
    from ..checking import check_file, check_lesson, is_lesson, with_clashes
    from ..course.outline import lesson_files
    from ..workers import run_all

    found = problem_files(folder) if folder else [*current_files(), *lesson_files()]
    lessons = list(filter(is_lesson, found))
    files = [file for file in found if file not in lessons]
    with ProgressLine() as progress:
        jobs = [partial(check_file, file, draws) for file in files]
        jobs += [partial(check_lesson, file, draws) for file in lessons]
        results = with_clashes(run_all(jobs, lambda done: progress("Checking", done, len(jobs))))
    faults = [fault for result in results for fault in result.faults]
    if as_json:
        accepted = {result.id: result.accepted for result in results if result.accepted}
        summary = {"problems": len(files), "draws": draws, "accepted": accepted}
        summary["lessons"] = len(lessons)
        summary["advice"] = {result.id: result.advice for result in results if result.advice}
        print_json(summary | {"faults": list(map(asdict, faults))})
    else:
        for result in results:
            share = f"{result.accepted:6.1%} of draws accepted" if result.accepted else ""
            print(f"{'FAULT' if result.faults else 'ok':5} {result.id:32} {share}".rstrip())
            if result.advice:
                print(f"      {result.advice}")
            for fault in result.faults:
                seed = "" if fault.seed is None else f" (seed {fault.seed})"
                print(printable(f"      {fault.file}, line {fault.line}: {fault.message}{seed}"))
        if lessons:
            print(f"Lessons: {len(lessons)}.", end=" ")
        print(f"Problems: {len(files)}. Draws of each: {draws}. Faults: {len(faults)}.")
    if faults:
        sys.exit(1)
