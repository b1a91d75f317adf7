"""The files that report on a marked class."""

import re
import unicodedata
from collections.abc import Sequence
from statistics import median

from ..render import pages
from ..render.documents import can_write_pdf, documents, html_documents
from ..render.question import question
from .answer_files import Grading
from .marking import Marks
from .spreadsheets import csv_bytes
from .statistics import common_mistakes, follow_up_command, shares

FIXED_NAMES = ("marks.csv", "parts.csv", "report.html", "report.pdf")
FEEDBACK_PATTERN = "feedback-[0-9]*.html"

_SHOWN = 6


def report_files(grading: Grading, title: str, paper: str) -> dict[str, bytes]:
    students, css = grading.students, pages.stylesheet(paper, "report.css")
    report = {"report": _class_page(grading, title)}
    files = {"marks.csv": _marks_table(students), "parts.csv": _parts_table(students)}
    files |= html_documents(report, css) | (documents(report, css) if can_write_pdf() else {})
    for number, marks in enumerate(students, 1):
        page = pages.render(
            "feedback.html",
            title=title,
            css=css,
            marks=marks,
            questions=[question(instance) for instance in marks.problems],
            follow_up=follow_up_command([marks]),
        )
        files[_feedback_name(number, marks.student)] = page.encode("utf-8", "replace")
    return files


def _feedback_name(number: int, student: str) -> str:
    """Letters and digits of any script, behind a number that keeps equal names apart."""
    kept = (c if unicodedata.category(c)[0] in "LMN" else "-" for c in student[:40])
    name = re.sub("-+", "-", f"feedback-{number:03d}-{''.join(kept)}")
    return f"{name.rstrip('-')}.html"


def _marks_table(students: Sequence[Marks]) -> bytes:
    labels = [f"{part.problem}{part.letter}" for part in students[0].parts]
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


def _class_page(grading: Grading, title: str) -> str:
    students = grading.students
    by_part = shares(
        students,
        lambda problem, part: (
            f"{part.problem}({part.letter})",
            problem.title,
            problem.steps[part.name].label,
        ),
    )
    return pages.render(
        "report.html",
        title=title,
        students=students,
        median=median(marks.marks for marks in students),
        topics=shares(students, lambda problem, _: problem.topic),
        hardest=[pair for pair in by_part.items() if pair[1] < 1][:_SHOWN],
        mistakes=common_mistakes(students)[:_SHOWN],
        follow_up=follow_up_command(students),
        notices=grading.notices,
    )
