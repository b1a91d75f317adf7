"""The files that report on a marked class."""

from collections.abc import Sequence
from functools import partial
from statistics import median
from typing import Any

from ..files.names import file_stem
from ..files.spreadsheets import csv_bytes
from ..marking.verdicts import Marks, Verdict
from ..render.question import label_of
from ..sets.class_files.answer_files import Grading
from ..sets.class_files.statistics import common_mistakes, shares
from . import documents, engines
from .feedback import Feedback, as_document, feedback_pages
from .templating import Look

LARGE_CLASS = 50
"""Working a sheet takes a tenth of a second, and so does printing it. More are done on request."""

_SHOWN = 6


def report_files(
    grading: Grading, title: str, look: Look, *, full_feedback: bool, with_pdf: bool
) -> dict[str, bytes]:
    students, css = grading.students, look.css("report.css")
    page = look.render("report.html", title=title, **class_context(grading))
    files = {"marks.csv": _marks_table(students), "parts.csv": _parts_table(students)}
    files["report.html"] = documents.html_document(page, css)
    sheets = {tuple(map(id, marks.problems)) for marks in students}
    by_example = len(sheets) > LARGE_CLASS and not full_feedback
    feedback = list(map(Feedback, students))
    pages = feedback_pages(feedback, title, look, grading.options, by_example=by_example)
    wanted = {"report.pdf": engines.Document(title, [partial(str, page)], css)}
    if with_pdf and (full_feedback or len(students) <= LARGE_CLASS):
        wanted["feedback.pdf"] = as_document(pages, title)
    files |= engines.pdfs(wanted, look)
    for number, marks in enumerate(students, 1):
        name = f"feedback-{file_stem(number, marks.student)}.html"
        # Each is let go once it is encoded, or a large class would be held twice.
        files[name], pages[number - 1] = pages[number - 1].encode("utf-8", "replace"), ""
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
