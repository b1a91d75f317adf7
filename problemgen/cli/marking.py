"""The commands that mark: grade and answer."""

import re
import sys
from pathlib import Path
from typing import Annotated

import typer

from .. import api
from ..errors import ProblemgenError, UnreadableError
from ..grading import answer_files
from ..grading.marking import Marks
from ..problems.codes import looks_like_code
from ..problems.sheets import Sheet
from ..quantities.reading import read_value
from ..render.plain_text import heading, part_text, wrapped
from ..render.question import Part, question
from .shared import AsJson, print_json


def answer(
    code: Annotated[str, typer.Argument(metavar="CODE", help="The code beside the problem.")],
    answers: Annotated[
        list[str], typer.Argument(metavar="ANSWER...", help='One for each part; "" skips one.')
    ],
    as_json: AsJson = False,
) -> None:
    """Mark the answers to one problem, in the order of its parts.

    \b
    Examples:
      problemgen answer CODE 41.43 221d36m
      problemgen answer CODE -12.5 "4 March 2025" "52.3 or 127.7"
    """
    for typed in answers:
        if re.match(r"--[a-z]", typed):
            raise ProblemgenError(f"There is no option {typed}. See problemgen answer --help.")
    marks = api.mark(api.open_code(code).sheets[0], answers)
    if as_json:
        print_json(api.to_json(marks))
    else:
        _print_marks(marks)


def grade(
    target: Annotated[
        str, typer.Argument(metavar="SET_DIR|CODE", help="A set's folder, or a sheet's code.")
    ],
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[ANSWERS_FILE]...", help="Filled-in answers.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Mark a sheet, part by part.

    With no file, it marks the set's own answers.csv if that is filled in, and otherwise asks for
    each answer.

    \b
    Examples:
      problemgen grade practice-set
      problemgen grade practice-set handed-in/*.csv
      problemgen grade CODE
    """
    path = Path(target)
    is_code = looks_like_code(target) and not path.exists()
    problem_set = api.open_code(target) if is_code else api.open_set(path)
    students = api.grade(problem_set, files or ())
    own_file = (path if path.is_dir() else path.parent) / answer_files.FILE_NAME
    if not files and not is_code and own_file.exists():
        filled_in = api.grade(problem_set, [own_file])
        if any(part.typed for marks in filled_in for part in marks.parts):
            print(f"Marking {own_file}", file=sys.stderr)
            students = filled_in
    if not files and not students:
        sheet = problem_set.sheets[0]
        students = [api.mark(sheet, _ask_for_answers(sheet))]
    if as_json:
        print_json({"students": [api.to_json(marks) for marks in students]})
        return
    for marks in students:
        _print_marks(marks)


def _ask_for_answers(sheet: Sheet) -> list[str]:
    """Prompts go to stderr, which keeps stdout for the marks."""
    print("Type each answer, or just Enter to skip it. Ctrl-C stops and marks.", file=sys.stderr)
    typed: list[str] = []
    try:
        for place, instance in enumerate(sheet.problems, 1):
            shown = question(instance)
            print(f"\n{place}. {heading(instance)}", file=sys.stderr)
            print(wrapped(shown.statement.text), file=sys.stderr)
            for part in shown.parts:
                typed.append(_ask(part))
    except (EOFError, KeyboardInterrupt):
        pass
    print(file=sys.stderr)
    return typed


def _ask(part: Part) -> str:
    print(wrapped(part_text(part), f"({part.answer.letter}) "), file=sys.stderr)
    while True:
        print("  > ", end="", file=sys.stderr, flush=True)
        typed = input().strip()
        # Piped answers are not asked for again, or every later one would shift.
        if not typed or not sys.stdin.isatty():
            return typed
        try:
            read_value(typed, part.answer.notation)
        except UnreadableError as error:
            print(wrapped(str(error), "    "), file=sys.stderr)
        else:
            return typed


def _print_marks(marks: Marks) -> None:
    if marks.student:
        print("".join(c if c.isprintable() else " " for c in marks.student))
    several = marks.parts[-1].problem > 1
    for part in marks.parts:
        label = f"{part.problem if several else ''}({part.letter})"
        score = f"{part.marks:g}/{part.out_of}"
        print(wrapped(part.feedback, f"{label:>6} {part.verdict:<10} {score:>5}  "))
    print(f"Total: {marks.marks:g} / {marks.out_of}")
