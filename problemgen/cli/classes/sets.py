"""Print a class's sets again, and follow them up."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

from ... import api
from ...club.follow_up import follow_up as drawn_follow_up
from ...files.folders import unused_folder
from ..generate import DEFAULT_FOLDER, report_written
from ..parameters import Option
from ..shared import AsJson, Banks, Data, Engine, Paper, Seed, Templates, flag, print_json
from .shared import Name, Sets, WhichSet, class_in, print_table

Out = Annotated[
    Path | None, Option("-o", "--out", metavar="DIR", help=f"[default: a new {DEFAULT_FOLDER}]")
]
Split = Annotated[bool, flag("--split", "A file for each student, to send out.")]
Force = Annotated[bool, flag("--force", "Replace the set in DIR. Answers are kept.")]


def print_set(
    name: Name, which: WhichSet,
    student: Annotated[
        list[str] | None, Option(metavar="NAME", help="Only their sheet. Repeatable.")
    ] = None,
    out: Out = None, split: Split = False, force: Force = False, paper: Paper = "a4",
    templates: Templates = None, engine: Engine = None, bank: Banks = None, data: Data = None,
    as_json: AsJson = False,
) -> None:  # fmt: skip
    """Write a saved set's folder again. A latecomer gets a sheet."""
    group = class_in(data, name, bank)
    saved, chosen = group.set(which), list(map(group.student, student or ()))
    for each in chosen or (group.students() if saved.kind == "own" else ()):
        saved.give_sheet(each)
    problem_set, folder = saved.problem_set(chosen or None), out or unused_folder(DEFAULT_FOLDER)
    # Students who share a sheet need it only once.
    sheets = {sheet.student: sheet for sheet in problem_set.sheets}
    problem_set = replace(problem_set, sheets=tuple(sheets.values()))
    files = api.write_set(
        group.links.on_sheets(problem_set), folder,
        paper=paper, force=force, split=split, templates=templates, engine=engine,
    )  # fmt: skip
    report_written(problem_set, folder, files, group.name, as_json)


def follow_up(
    name: Name, sets: Sets = None,
    count: Annotated[
        int | None, Option("-n", "--count", help="How many problems. [default: two of each]")
    ] = None,
    title: Annotated[str | None, Option(help="The sheet's heading.")] = None,
    seed: Seed = None, out: Out = None, split: Split = False, force: Force = False,
    paper: Paper = "a4", templates: Templates = None, engine: Engine = None, bank: Banks = None,
    data: Data = None, as_json: AsJson = False,
) -> None:  # fmt: skip
    """Make a set on the weakest problems of the last set marked, or of some sets."""
    group, folder = class_in(data, name, bank), out or unused_folder(DEFAULT_FOLDER)
    problem_set = drawn_follow_up(group, sets or (), count, seed, title)
    files = api.write_set(
        group.links.on_sheets(problem_set), folder,
        paper=paper, force=force, split=split, templates=templates, engine=engine,
    )  # fmt: skip
    group.add_set(problem_set, retake=True)
    report_written(problem_set, folder, files, group.name, as_json)


def had(name: Name, data: Data = None, as_json: AsJson = False) -> None:
    """List the problems that the class has had, and how it did in each."""
    rows = [
        (problem, [saved.number for saved in its.sets], its.share)
        for problem, its in class_in(data, name).problems_had().items()
    ]
    if as_json:
        print_json([dict(zip(("id", "sets", "share"), row, strict=True)) for row in rows])
        return
    shown = [(p, "-" if s is None else f"{s:.0%}", ", ".join(map(str, n))) for p, n, s in rows]
    print_table([("Problem", "Marks", "Sets"), *shown])
