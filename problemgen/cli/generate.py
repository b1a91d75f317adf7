"""The generate command."""

import sys
from pathlib import Path
from typing import Annotated

from .. import api
from ..errors import ProblemgenError
from ..files.folders import unused_folder
from ..files.replacing import listed
from ..files.shell import quoted
from ..render.scores import marks_text
from ..sets.saved_plans import check_plan_file
from ..sets.sheets import ProblemSet
from .parameters import Option
from .shared import (
    AsJson,
    Banks,
    Data,
    Encoding,
    Engine,
    Levels,
    NameColumn,
    Paper,
    Problems,
    ProgressLine,
    Seed,
    Templates,
    Topics,
    Unguided,
    flag,
    print_json,
)

DEFAULT_FOLDER = "practice-set"


def generate(
    topic: Topics = None,
    problem: Problems = None,
    level: Levels = None,
    count: Annotated[
        int | None,
        Option("-n", "--count", help="How many problems. [default: 10, or those named]"),
    ] = None,
    plan: Annotated[
        str | None,
        Option(
            metavar="FILE|NAME",
            help=(
                "A plan: yours, topic-drill, first-round, national-round, ioaa-theory or "
                "data-analysis."
            ),
        ),
    ] = None,
    save_plan: Annotated[
        Path | None, Option(metavar="FILE", help="Also write these problems, in order, as a plan.")
    ] = None,
    seed: Seed = None,
    out: Annotated[
        Path | None,
        Option("-o", "--out", metavar="DIR", help=f"[default: a new {DEFAULT_FOLDER} folder]"),
    ] = None,
    students: Annotated[
        Path | None, Option(metavar="FILE", help="A class list. Each gets their own numbers.")
    ] = None,
    class_name: Annotated[
        str | None,
        Option("--class", metavar="NAME", help="A saved class, which then keeps the set."),
    ] = None,
    data: Data = None,
    name_column: NameColumn = None,
    variants: Annotated[
        int | None, Option(metavar="N", help="That many sheets with different numbers.")
    ] = None,
    split: Annotated[bool, flag("--split", "A file for each student, to send out.")] = False,
    exam: Annotated[bool, flag("--exam", "Print no codes. Only set.json marks it.")] = False,
    choices: Annotated[bool, flag("--choices", "Make every part multiple-choice.")] = False,
    formula_sheet: Annotated[bool, flag("--formula-sheet", "Add a page of formulas.")] = False,
    compact: Annotated[
        bool | None,
        Option("--compact/--no-compact", help="No working space, and one key for a class."),
    ] = None,
    unguided: Unguided = None,
    azimuth: Annotated[
        str | None, Option(metavar="north|south", help="Where azimuth is counted from.")
    ] = None,
    title: Annotated[str | None, Option(help="The sheet's heading.")] = None,
    paper: Paper = "a4",
    code: Annotated[
        str | None, Option("--code", metavar="CODE", help="Print an earlier sheet again.")
    ] = None,
    earlier: Annotated[
        Path | None,
        Option("--from", metavar="SET_DIR", help="Print a set again, or for more students."),
    ] = None,
    bank: Banks = None,
    templates: Templates = None,
    engine: Engine = None,
    encoding: Encoding = None,
    force: Annotated[bool, flag("--force", "Replace the set in DIR. Answers are kept.")] = False,
    as_json: AsJson = False,
) -> None:
    """Write worksheets, their keys, an answer file and a set file.

    \b
    Examples:
      problemgen generate
      problemgen generate --topic rise-set --level 1 -n 6 -o week3
      problemgen generate --students class.csv --exam --plan ioaa-theory
      problemgen generate --from week3 --students class.csv -o week3-class
    """
    from ..press.set_folder import check_set_folder

    if name_column is not None and students is None:
        raise ProblemgenError("--name-column is for a class list. Give one with --students.")
    if class_name is not None and students is not None:
        raise ProblemgenError(
            "A saved class has its own students. Leave out --students, and add any new ones with "
            "`problemgen class add`."
        )
    group = None if class_name is None else api.open_club(data).open_class(class_name)
    names = [each.name for each in group.students()] if group and variants is None else None
    if names == []:
        raise ProblemgenError("The class has no students. Add some with `problemgen class add`.")
    if students is not None:
        names = api.read_roster(students, encoding=encoding, name_column=name_column)
    choosing = (topic, problem, level, count, plan, seed, azimuth, exam or None, choices or None)
    with ProgressLine() as progress:
        if code is None and earlier is None:
            problem_set = api.generate(
                count=count, topics=topic or (), problems=problem or (), levels=level or (),
                seed=seed, title=title, azimuth=azimuth, plan=plan, students=names,
                variants=variants, exam=exam, choices=choices, formula_sheet=formula_sheet,
                compact=compact, unguided=unguided, banks=bank or (), progress=progress,
            )  # fmt: skip
        elif any(option is not None for option in (*choosing, unguided)) or (code and earlier):
            raise ProblemgenError(
                "A code or a set fixes the problems. Leave out the options that choose them."
            )
        else:
            old = api.open_set(earlier) if earlier else api.open_code(code or "", banks=bank or ())
            problem_set = api.reheaded(old, title, formula_sheet, compact)
            if group:
                problem_set = group.with_present_names(problem_set)
            if names is not None or variants is not None:
                problem_set = api.for_class(
                    problem_set,
                    students=names,
                    variants=variants,
                    banks=bank or (),
                    progress=progress,
                )
    folder, inputs = out or unused_folder(DEFAULT_FOLDER), [students] if students else []
    check_set_folder(problem_set, folder, force=force, split=split, inputs=inputs)
    if save_plan:
        check_plan_file(save_plan, force=force)
    if students:
        _say_who(problem_set, students, as_json)
    with ProgressLine() as progress:
        files = api.write_set(
            group.links.on_sheets(problem_set) if group else problem_set, folder,
            paper=paper, force=force, split=split, templates=templates, engine=engine,
            progress=progress,
        )  # fmt: skip
    if group:
        group.add_set(problem_set, retake=earlier is None)
    if save_plan:
        api.save_plan(problem_set, save_plan, force=force, banks=bank or ())
        print(f"The plan is in {save_plan}", file=sys.stderr)
    report_written(problem_set, folder, files, group.name if group else None, as_json)


def _say_who(problem_set: ProblemSet, roster: Path, as_json: bool) -> None:
    """Before the printing, so that a misread list can be stopped."""
    names = [sheet.student for sheet in problem_set.sheets]
    found = (
        f"{len(names)} student{'s' * (len(names) > 1)} in {roster}: {listed(names, between='; ')}"
    )
    print(found, file=sys.stderr if as_json else sys.stdout, flush=True)


def report_written(
    problem_set: ProblemSet, folder: Path, files: list[Path], class_name: str | None, as_json: bool
) -> None:
    if as_json:
        print_json(api.to_json(problem_set) | {"files": [str(file) for file in files]})
        return
    sheet, count = problem_set.sheets[0], len(problem_set.sheets)
    which = f"{count} sheets" if count > 1 else f"code {sheet.code}" if sheet.code else "an exam"
    plural = "s" * (len(sheet.problems) > 1)
    print(f"{len(sheet.problems)} problem{plural}, {marks_text(sheet.marks)}, {which}")
    for path in dict.fromkeys(file if file.parent == folder else file.parent for file in files):
        print(f"  {path}")
    if class_name:
        command = f"problemgen grade {quoted(folder)} FILE... --class {quoted(class_name)}"
        print(f"{class_name} keeps this set. To mark the answers: {command}")
        return
    if problem_set.secret:
        print("Keep set.json safe and to yourself: nothing else can mark this exam.")
    if count > 1:
        print(f"To mark the answers: problemgen grade {quoted(folder)} FILE...")
    else:
        print(f"Fill in answers.csv, or answer at the prompt: problemgen grade {quoted(folder)}")
