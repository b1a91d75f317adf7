"""The check command."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from ..checking import Fault, check_problem
from ..errors import ProblemgenError
from ..problems.bank import Bank, entry_of, problem_files
from ..problems.loading import load_problem
from ..problems.schema import Problem
from ..resources import BANK_DIR
from .shared import AsJson, print_json


def check(
    folder: Annotated[
        Path | None,
        typer.Argument(metavar="[DIR]", help="Problem files. [default: the built-in bank]"),
    ] = None,
    draws: Annotated[int, typer.Option(min=1, help="How many draws of each problem.")] = 25,
    as_json: AsJson = False,
) -> None:
    """Draw each problem many times and look for faults.

    The working must agree with the solver, every printed equation must hold, the tolerances must
    be fair, and the key's own answers must be marked correct. The exit status is 1 on a fault.
    """
    files = problem_files(folder or BANK_DIR)
    faults: list[Fault] = []
    problems: list[Problem] = []
    for file in files:
        try:
            problem = load_problem(file)
            Bank(map(entry_of, [*problems, problem]))
        except ProblemgenError as error:
            found = [Fault(file.stem, None, str(error))]
        else:
            problems.append(problem)
            found = check_problem(problem, draws)
        faults += found
        if not as_json:
            print(f"{'FAULT' if found else 'ok':5} {file.stem}", flush=True)
            for fault in found:
                seed = "" if fault.seed is None else f"seed {fault.seed}: "
                print(f"      {seed}{fault.message}")
    if as_json:
        print_json({"problems": len(files), "draws": draws, "faults": list(map(asdict, faults))})
    else:
        print(f"Problems: {len(files)}. Draws of each: {draws}. Faults: {len(faults)}.")
    if faults:
        raise typer.Exit(1)
