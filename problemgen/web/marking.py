"""Mark: one sheet by its code, or a class's files."""

from dataclasses import dataclass, field, replace

from flask import redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from .. import api
from ..errors import ProblemgenError, collected_warnings
from ..files.text import printable
from ..press.feedback import Feedback, feedback_pdf
from ..press.report_folder import write_report_folder
from ..press.reports import class_context
from ..press.templating import Look
from ..sets.class_files.answer_files import nothing_marked
from ..sets.class_files.grading import Grading, marks_of_class
from ..sets.class_files.handing_in import read_files
from ..sets.class_files.statistics import options_of
from ..sets.class_files.submissions import HandedIn, Unmarked
from ..sets.sheets import ProblemSet
from . import shelf
from .downloads import Titled, attachment
from .rules import Pages, Rule
from .settings import settings, text_field, uploads, whole_number

pages = Pages("marking", __name__, Rule.COACH)

_MOST_OFFERED = 100


@dataclass
class Report(Titled):
    problem_set: ProblemSet
    handed_in: HandedIn
    grading: Grading
    strays: dict[int, Unmarked]
    """The submissions that matched nobody, by their place."""
    assigned: dict[int, int] = field(default_factory=dict)
    """The place of the sheet that the coach has chosen for each."""


@pages.get("/mark")
def form() -> str:
    return render_template("web/mark.html", error="")


@pages.route("/mark/sheet", methods=["GET", "POST"])
def sheet() -> ResponseReturnValue:
    try:
        (found,) = api.open_code(request.args.get("code", ""), banks=settings().banks).sheets
    except ProblemgenError as error:
        return render_template("web/mark.html", error=str(error)), 400
    marks = api.mark(found, request.form.getlist("answer")) if request.method == "POST" else None
    return render_template("web/sheet.html", sheet=found, marks=marks)


@pages.post("/mark/class")
def mark_class() -> ResponseReturnValue:
    try:
        with uploads() as uploaded:
            sets = uploaded.saved("set")
            if not sets:
                raise ProblemgenError("Choose the set's set.json.")
            problem_set, files = api.open_set(sets[0]), uploaded.saved("answers")
            read = read_files(
                problem_set.sheets, files, text_field("encoding"), text_field("name_column")
            )
        handed_in = read.reworded(uploaded.without_folder)
        grading = _graded(problem_set, handed_in, {})
        strays = {u.submission: u for u in grading.unmarked if u.submission is not None}
        if not (grading.students or strays):
            raise nothing_marked(grading)
    except ProblemgenError as error:
        return render_template("web/mark.html", error=str(error)), 400
    return _show(
        Report(
            problem_set,
            handed_in,
            grading,
            strays,
            title=problem_set.title,
            archive_name="report.zip",
        )
    )


@pages.post("/mark/class/<token>/assign")
def assign(token: str) -> ResponseReturnValue:
    found = shelf.get(token, Report)
    chosen = {place: whole_number(f"student-{place}") for place in found.strays}
    assigned = {place: sheet for place, sheet in chosen.items() if sheet is not None}
    if any(sheet >= len(found.problem_set.sheets) for sheet in assigned.values()):
        raise ProblemgenError("The set has no such student.")
    grading = _graded(found.problem_set, found.handed_in, assigned)
    return _show(replace(found, grading=grading, assigned=assigned, files={}))


def _graded(problem_set: ProblemSet, handed_in: HandedIn, assigned: dict[int, int]) -> Grading:
    options = options_of(problem_set, settings().banks)
    return marks_of_class(problem_set.sheets, handed_in, options, assigned)


def _show(new: Report) -> ResponseReturnValue:
    """It takes the place of the last one only when its files are whole."""
    look = Look(templates=settings().templates)
    with collected_warnings() as new.notices:
        if new.grading.students:
            new.take_files(
                lambda folder: write_report_folder(
                    new.grading, folder, new.title, look, force=False, with_pdf=False
                )
            )
    return redirect(url_for(".report", token=shelf.put(new)), 303)


@pages.get("/mark/class/<token>")
def report(token: str) -> str:
    found = shelf.get(token, Report)
    context = class_context(found.grading) if found.grading.students else {}
    return render_template("web/report.html", report=found, **context, **_assigning(found))


@pages.get("/mark/class/<token>/feedback.pdf")
def feedback(token: str) -> ResponseReturnValue:
    """It takes seconds, so it is printed only when it is asked for."""
    found = shelf.get(token, Report)
    look = Look(request.args.get("paper", "a4"), settings().templates)
    students = list(map(Feedback, found.grading.students))
    return attachment(feedback_pdf(students, found.title, look), found.title, "feedback.pdf")


def _assigning(found: Report) -> dict[str, object]:
    waiting = [place for place in found.strays if place not in found.assigned]
    offered = {*found.assigned, *waiting[:_MOST_OFFERED]}
    missing = set(found.grading.missing)
    sheets = [(n, s.student or "The one sheet") for n, s in enumerate(found.problem_set.sheets)]
    typed = {place: " · ".join(found.handed_in.submissions[place].answers) for place in offered}
    return {
        "offered": offered,
        "answers": {place: printable(text) for place, text in typed.items()},
        "choices": {
            "No answers yet": [sheet for sheet in sheets if sheet[1] in missing],
            "Others" if missing else "Sheets": [s for s in sheets if s[1] not in missing],
        },
    }
