"""The files that report on a marked class."""

from collections.abc import Sequence
from functools import partial
from statistics import median
from typing import Any

from ..files.names import file_stem
from ..files.spreadsheets import csv_bytes
from ..marking.verdicts import Marks, Verdict
from ..render.question import label_of, question
from ..sets.class_files.answer_files import Grading
from ..sets.class_files.statistics import common_mistakes, follow_up_command, shares
from . import documents, engines
from .templating import Look

_SHOWN = 6


def report_files(grading: Grading, title: str, look: Look) -> dict[str, bytes]:
    students, css = grading.students, look.css("report.css")
    page = look.render("report.html", title=title, **class_context(grading))
    files = {"marks.csv": _marks_table(students), "parts.csv": _parts_table(students)}
    files["report.html"] = documents.html_document(page, css)
    files |= engines.pdfs({"report.pdf": engines.Document(title, [partial(str, page)], css)}, look)
    for number, marks in enumerate(students, 1):
        page = look.render(
            "feedback.html",
            title=title,
            css=css,
            marks=marks,
            questions=[question(instance) for instance in marks.problems],
            follow_up=follow_up_command([marks], grading.options),
            bank_options=[
                " ".join(grading.options.bank_options([instance.problem]))
                for instance in marks.problems
            ],
        )
        files[f"feedback-{file_stem(number, marks.student)}.html"] = page.encode("utf-8", "replace")
    return files


def _marks_table(students: Sequence[Marks]) -> bytes:
    columns = zip(*(marks.parts for marks in students), strict=False)
    labels = [
        f"{first.problem}{first.letter}"
        + " (by hand)" * any(part.verdict is Verdict.BY_HAND for part in (first, *others))
        for first, *others in columns
    ]
    rows = (
        [
            marks.student,
            *(f"{n:g}" for n in (marks.marks, marks.out_of, *(p.marks for p in marks.parts))),
        ]
        for marks in students
    )
    return csv_bytes([["student", "marks", "out_of", *labels], *rows])


def _parts_table(students: Sequence[Marks]) -> bytes:
    keys = ("problem", "letter", "typed", "verdict", "marks", "out_of", "mistake", "feedback")
    rows = (
        [marks.student, *(getattr(part, key) for key in keys)]
        for marks in students
        for part in marks.parts
    )
    return csv_bytes([["student", *keys], *rows])


def class_context(grading: Grading) -> dict[str, Any]:
    students = grading.students
    by_part = shares(
        students,
        lambda problem, part: (
            f"{part.problem}({part.letter})",
            problem.title,
            label_of(problem, part.name),
        ),
    )
    return {
        "students": students,
        "median": median(marks.marks for marks in students),
        "topics": shares(students, lambda problem, _: problem.topic),
        "hardest": [pair for pair in by_part.items() if pair[1] < 1][:_SHOWN],
        "mistakes": common_mistakes(students)[:_SHOWN],
        "follow_up": grading.follow_up,
        "notices": grading.notices,
        "other_notices": grading.other_notices,
        "unmarked": grading.unmarked,
        "missing": grading.missing,
    }
