"""Mark: one sheet by its code, or a class's files."""

from dataclasses import dataclass, replace

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from .. import api
from ..errors import ProblemgenError, UnreadableError, collected_warnings
from ..marking.verdicts import echo
from ..press.reports import class_context
from ..sets.answer_files import Grading
from . import shelf
from .settings import settings, uploads, whole_number

pages = Blueprint("marking", __name__)


@dataclass
class Report(shelf.Shelved):
    title: str
    grading: Grading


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


@pages.post("/echo")
def reading() -> ResponseReturnValue:
    """Say how an answer is read, and nothing of whether it is right."""
    attempt, code = whole_number("attempt"), request.form.get("code", "")
    instance = (
        settings().practice.attempt(attempt).instance
        if attempt
        else api.open_code(code, banks=settings().banks).sheets[0].problems[0]
    )
    answer = next((a for a in instance.answers if a.letter == request.form.get("part")), None)
    if answer is None:
        raise ProblemgenError("The problem has no such part.")
    try:
        return {"readable": True, "text": echo(request.form.get("text", ""), answer)}
    except UnreadableError as error:
        return {"readable": False, "text": str(error)}


@pages.post("/mark/class")
def mark_class() -> ResponseReturnValue:
    try:
        with uploads() as uploaded:
            sets = uploaded.saved("set")
            if not sets:
                raise ProblemgenError("Choose the set's set.json.")
            problem_set = api.open_set(sets[0])
            grading = api.grade(
                problem_set,
                uploaded.saved("answers"),
                encoding=request.form.get("encoding") or None,
            )
    except ProblemgenError as error:
        return render_template("web/mark.html", error=str(error)), 400
    grading = replace(grading, notices=uploaded.without_folders(grading.notices))
    report = Report(problem_set.title, grading)
    with collected_warnings() as notices:
        report.take_files(
            lambda folder: api.write_report(
                grading, folder, title=report.title, templates=settings().templates
            )
        )
    report.notices = notices
    return redirect(url_for(".report", token=shelf.put(report)), 303)


@pages.get("/mark/class/<token>")
def report(token: str) -> str:
    found = shelf.get(token, Report)
    return render_template("web/report.html", report=found, **class_context(found.grading))
