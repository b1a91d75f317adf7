"""The coach assigns a class's sets, and watches the results arrive."""

from datetime import datetime
from typing import Any

from flask import redirect, render_template, request
from flask.typing import ResponseReturnValue

from ...club.homework import Homework
from ...club.homework_terms import Terms
from ...club.links_printing import ClassLinks
from ...errors import ProblemgenError, collected_warnings
from ..downloads import attachment
from ..rules import Pages, Rule
from ..settings import settings, text_field, whole_number
from .finding import class_of, homework_of

pages = Pages("assigning", __name__, Rule.COACH)

_ONE = "/classes/<int:class_id>/homework/<int:set_id>"


@pages.get("/classes/<int:class_id>/homework")
def sets(class_id: int) -> str:
    saved, clock = class_of(class_id), settings().practice.clock
    rows = [(each, Homework(each, clock).terms()) for each in reversed(saved.sets())]
    return render_template("web/homework/sets.html", saved=saved, rows=rows, now=clock())


def _results(homework: Homework) -> dict[str, Any]:
    sittings = homework.sittings() if homework.terms() else []
    papers = {paper.student.id: paper for paper in homework.set.papers()}
    return {"set": homework.set, "sittings": sittings, "papers": papers}


def _assign(homework: Homework) -> None:
    form, tries = request.form, whole_number("tries")
    due: str | float | None = text_field("due")
    # The form has no seconds, and saving it must not move the deadline.
    if (old := homework.terms()) and due == _for_form(old.due):
        due = old.due
    # The page says these things for as long as they hold.
    with collected_warnings():
        homework.assign(
            due=due,
            minutes=whole_number("minutes"),
            tries=Terms.tries if tries is None else tries,
            hints="hints" in form,
            feedback=form.get("feedback", Terms.feedback),
            working=form.get("working", Terms.working),
        )


def _for_form(due: float | None) -> str:
    return f"{datetime.fromtimestamp(due):%Y-%m-%dT%H:%M}" if due else ""


@pages.route(_ONE, methods=["GET", "POST"])
def assignment(class_id: int, set_id: int) -> ResponseReturnValue:
    saved, error = class_of(class_id), ""
    homework = homework_of(saved, set_id)
    if request.method == "POST":
        try:
            if "close" in request.form:
                homework.close()
            elif "withdraw" in request.form:
                homework.withdraw()
            else:
                _assign(homework)
            return redirect(request.path, 303)
        except ProblemgenError as refusal:
            error = str(refusal)
    terms = homework.terms()
    shown = terms or Terms(minutes=homework.set.problem_set(only=()).heading.minutes)
    form = request.form if error else vars(shown) | {"due": _for_form(shown.due)}
    page = render_template(
        "web/homework/assignment.html", saved=saved, terms=terms, form=form, error=error,
        now=homework.clock(), **_results(homework),
    )  # fmt: skip
    return page, 400 if error else 200


@pages.get(f"{_ONE}/results")
def results(class_id: int, set_id: int) -> str:
    homework = homework_of(class_of(class_id), set_id)
    return render_template("web/homework/results.html", **_results(homework))


@pages.route(f"{_ONE}/students/<int:student_id>", methods=["GET", "POST"])
def sitting(class_id: int, set_id: int, student_id: int) -> ResponseReturnValue:
    saved, error = class_of(class_id), ""
    homework = homework_of(saved, set_id)
    found = homework.of(student_id).settled()
    # A second click carries the old allowance, and adds nothing more.
    allowance = f"{found.due} {found.seconds} {found.tries}"
    if request.method == "POST":
        try:
            if request.form.get("allowance", allowance) == allowance:
                minutes, tries = (whole_number(name) or 0 for name in ("minutes", "tries"))
                homework.extend(student_id, due=text_field("due"), minutes=minutes, tries=tries)
            return redirect(request.path, 303)
        except ProblemgenError as refusal:
            error = str(refusal)
    page = render_template(
        "web/homework/sitting.html", saved=saved, set=homework.set, sitting=found, error=error,
        paper=homework.set.paper(student_id), allowance=allowance,
    )  # fmt: skip
    return page, 400 if error else 200


@pages.post(f"{_ONE}/sheets")
def sheets(class_id: int, set_id: int) -> ResponseReturnValue:
    saved = class_of(class_id)
    found = homework_of(saved, set_id).set
    paper = request.form.get("paper", "a4")
    name, data = ClassLinks(saved).sheets(found, paper=paper, templates=settings().templates)
    return attachment(data, found.title, name)
