"""The grade command."""

import sys
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated

from .. import api
from ..errors import ProblemgenError, UnreadableError, suggestion, warn
from ..files.names import folded
from ..files.text import printable
from ..marking.reading import echo
from ..phrases import phrase
from ..problems.schema.ask import BY_HAND
from ..render.plain_text import heading, part_block, wrapped
from ..render.question import Part, question
from ..sets.class_files import answer_files
from ..sets.class_files.answer_files import Grading
from ..sets.class_files.grading import fit_to_show
from ..sets.class_files.name_index import NameIndex
from ..sets.class_files.statistics import options_of
from ..sets.codes import looks_like_code
from ..sets.sheets import Sheet
from .parameters import Argument, Option
from .prompts import is_interactive, typed_line
from .shared import AsJson, Banks, Data, Encoding, Engine, NameColumn, Paper, Templates, print_json
from .tables import notice_text, print_grading


def grade(
    target: Annotated[
        str, Argument(metavar="SET_DIR|CODE", help="A set's folder, or a sheet's code.")
    ],
    files: Annotated[
        list[Path] | None, Argument(metavar="[ANSWERS_FILE]...", help="Filled-in answers.")
    ] = None,
    out: Annotated[
        Path | None,
        Option("-o", "--report", metavar="DIR", help="Write marks, feedback and a report."),
    ] = None,
    force: Annotated[bool, Option("--force", help="Replace the report in DIR.")] = False,
    full_feedback: Annotated[
        bool,
        Option("--full-feedback", help="Work every sheet and print all, in a large class too."),
    ] = False,
    paper: Paper = "a4",
    details: Annotated[bool, Option("--details", help="Print every student's parts.")] = False,
    student: Annotated[
        str | None,
        Option(metavar="NAME", help="Whose answers you will type, in a class set."),
    ] = None,
    class_name: Annotated[
        str | None,
        Option("--class", metavar="NAME", help="A saved class, whose gradebook keeps the marks."),
    ] = None,
    data: Data = None,
    encoding: Encoding = None,
    name_column: NameColumn = None,
    bank: Banks = None,
    templates: Templates = None,
    engine: Engine = None,
    as_json: AsJson = False,
) -> None:
    """Mark one student or a class, part by part.

    Files may be CSV, TSV or xlsx, laid out as answers.csv is or with a row for each student and
    columns headed 1a, 1b… With no file, it marks the set's own answers.csv if that is filled in,
    and otherwise asks for each answer.

    \b
    Examples:
      problemgen grade practice-set
      problemgen grade practice-set handed-in/*.csv form.xlsx --report marks
      problemgen grade CODE
    """
    path = Path(target)
    is_code = looks_like_code(target) and not path.exists()
    problem_set = api.open_code(target, banks=bank or ()) if is_code else api.open_set(path)
    own_file = (path if path.is_dir() else path.parent) / answer_files.FILE_NAME
    grade_files = partial(
        api.grade, problem_set, encoding=encoding, name_column=name_column, banks=bank or ()
    )
    grading = None
    if class_name is not None:
        from .classes.recording import recorded

        group = api.open_club(data, banks=bank or ()).open_class(class_name)
        files = files or ([] if is_code or student or not own_file.exists() else [own_file])
        reading = {"encoding": encoding, "name_column": name_column}
        grading = recorded(group, problem_set, files, student, _ask_for_answers, reading)
    elif files:
        grading = grade_files(files)
    if grading is None and not is_code and not student and own_file.exists():
        filled_in = grade_files([own_file])
        if filled_in.notices or any(
            part.typed for each in filled_in.students for part in each.parts
        ):
            print(f"Marking {own_file}", file=sys.stderr)
            grading = filled_in
    if grading is None:
        sheet = _sheet_to_type(problem_set.sheets, student)
        marks = api.mark(sheet, _ask_for_answers(sheet))
        marks = fit_to_show(replace(marks, student=sheet.student or student or ""))
        grading = Grading((marks,), options=options_of(problem_set, bank or ()))
    # Marks come first, so that answers typed at the prompt outlive a failure to write the report.
    if as_json:
        print_json(api.to_json(grading))
    else:
        print_grading(grading, details=details)
    # A terminal has just shown who is unmarked. A log of stderr has not.
    for notice in grading.other_notices if sys.stdout.isatty() and not as_json else grading.notices:
        print(notice_text(notice), file=sys.stderr)
    if not as_json and class_name is None:
        print(f"For a follow-up set: {printable(grading.follow_up)}", file=sys.stderr)
    if out and grading.students:
        from ..press.reports import LARGE_CLASS

        api.write_report(
            grading,
            out,
            title=problem_set.title,
            paper=paper,
            force=force,
            templates=templates,
            engine=engine,
            full_feedback=full_feedback,
        )
        print(f"The report, marks.csv and each student's feedback are in {out}", file=sys.stderr)
        if len(grading.students) > LARGE_CLASS and not full_feedback:
            advice = "For feedback.pdf, with every student's own working, add --full-feedback."
            print(advice, file=sys.stderr)
    elif len(grading.students) > 1 and not as_json:
        print("For feedback pages and a class report, add --report DIR.", file=sys.stderr)


def _sheet_to_type(sheets: Sequence[Sheet], student: str | None) -> Sheet:
    if len(sheets) == 1:
        return sheets[0]
    for sheet in sheets:
        if student and folded(sheet.student) in (folded(student), folded(f"Variant {student}")):
            return sheet
    by_name = {sheet.student: sheet for sheet in sheets if sheet.named}
    if match := NameIndex(by_name).match(student or ""):
        warn(f"“{student}” is taken to be {match}, the only student whose name fits.")
        return by_name[match]
    hint = suggestion(student or "", [sheet.student for sheet in sheets])
    raise ProblemgenError(
        f"This set has {len(sheets)} sheets. Give a file of answers, or name one of its students "
        f"or variants with --student.{hint}"
    )


def _ask_for_answers(sheet: Sheet) -> list[str]:
    """Prompts go to stderr, which keeps stdout for the marks."""
    how = "Type each answer, or just Enter to skip it. Ctrl-C stops and marks."
    print(wrapped(how), file=sys.stderr)
    typed: list[str] = []
    try:
        for place, instance in enumerate(sheet.problems, 1):
            shown = question(instance)
            print("\n" + wrapped(heading(instance), f"{place}. "), file=sys.stderr)
            print(wrapped(shown.statement.text), file=sys.stderr)
            for part in shown.parts:
                typed.append(_ask(part))
    except (EOFError, KeyboardInterrupt):
        pass
    print(file=sys.stderr)
    return typed


def _ask(part: Part) -> str:
    print(part_block(part), file=sys.stderr)
    if part.answer.task in BY_HAND:
        print(wrapped(f"If it was done on paper: {phrase('wanted_in_file')}."), file=sys.stderr)
    while True:
        if is_interactive():
            typed = typed_line("")
        else:
            print("  > ", end="", file=sys.stderr, flush=True)
            typed = input().strip()
        # Piped answers are not asked for again, or every later one would shift.
        if not typed or not sys.stdin.isatty():
            return typed
        try:
            echo(typed, part.instance, part.answer)
        except UnreadableError as error:
            print(wrapped(str(error), "    "), file=sys.stderr)
        else:
            return typed
