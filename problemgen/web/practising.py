"""Practise: drills, mock rounds and progress. Each change is a POST that is safe to repeat."""

import io
from itertools import zip_longest
from typing import Any

from flask import abort, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue
from werkzeug.wrappers import Response

from .. import api
from ..errors import UnreadableError
from ..marking.find_slip import echo_value
from ..phrases import phrase
from ..sets.plans import plan_names, read_plan
from .drilling import DrillPage, press
from .profiles import named_practice, remembering
from .rules import Pages, Rule
from .settings import built_in_plan, levels, settings, whole_number

pages = Pages("practising", __name__, Rule.STUDENT)
pages.add_app_template_global(phrase)


def _filters() -> dict[str, Any]:
    """They ride along in the address, from one problem to the next."""
    return {
        name: list(filter(None, request.values.getlist(name)))
        for name in ("topic", "level", "south", "lesson")
    }


@pages.get("/practise")
def start() -> str:
    plans = {name: read_plan(name) for name in plan_names()}
    return render_template("web/practise.html", practice=named_practice(), plans=plans)


@pages.post("/attempts")
def next_problem() -> Response:
    practice, filters = named_practice(), _filters()
    attempt = practice.next_problem(
        topics=filters["topic"],
        levels=levels(),
        lessons=filters["lesson"],
        azimuth="south" if filters["south"] else "north",
        token=request.form.get("token"),
    )
    return remembering(practice, url_for(".attempt", number=attempt.id, **filters))


@pages.route("/attempts/<int:number>", methods=["GET", "POST"])
def attempt(number: int) -> ResponseReturnValue:
    practice = settings().practice
    found = practice.attempt(number)
    if found.round:
        abort(404)
    page = press(practice, found) if request.method == "POST" else DrillPage(found)
    if page is None:
        return redirect(url_for(".attempt", number=number, **_filters()), 303)
    return render_template("web/attempt.html", attempt=page.attempt, page=page, filters=_filters())


@pages.post("/attempts/<int:number>/echo")
def value_reading(number: int) -> ResponseReturnValue:
    """How a value on the way to an answer is read."""
    search = DrillPage(settings().practice.attempt(number)).searches.get(request.form["part"])
    points = {point.key: point for point in search.checkpoints} if search else {}
    point = points.get(request.form["point"]) or abort(404)
    try:
        return {"readable": True, "text": echo_value(request.form["text"], point)}
    except UnreadableError as error:
        return {"readable": False, "text": str(error)}


@pages.post("/rounds")
def start_round() -> Response:
    practice, filters = named_practice(), _filters()
    problem_set = api.generate(
        plan=built_in_plan() or "first-round",
        topics=filters["topic"],
        azimuth="south" if filters["south"] else None,
        banks=settings().banks,
    )
    sitting = practice.start_round(problem_set, token=request.form.get("token"))
    return remembering(practice, url_for(".mock_round", number=sitting.id, problem=1))


@pages.get("/rounds/<int:number>")
def mock_round(number: int) -> str:
    practice = settings().practice
    # Each problem has an address of its own, so that Back and Forward turn the pages.
    if place := whole_number("problem"):
        practice.turn_to(number, place)
    sitting = practice.round(number)
    page = "web/round-results.html" if sitting.ended else "web/round.html"
    return render_template(page, round=sitting, left=max(0, sitting.deadline - practice.clock()))


@pages.post("/rounds/<int:number>")
def save_round(number: int) -> ResponseReturnValue:
    practice = settings().practice
    # Only what was edited is saved, so that an old tab does not undo a newer one's answers.
    pairs = zip_longest(request.form.getlist("answer"), request.form.getlist("saved"))
    edited = [None if typed == saved else typed for typed, saved in pairs]
    practice.save_answers(number, whole_number("place") or 0, edited)
    if "end" in request.form:
        practice.end_round(number)
    elif place := whole_number("go"):
        practice.turn_to(number, place)
        return redirect(url_for(".mock_round", number=number, problem=place), 303)
    elif "quietly" in request.form:
        return "", 204
    return redirect(url_for(".mock_round", number=number), 303)


@pages.get("/progress")
def progress() -> str:
    practice = named_practice()
    return render_template(
        "web/progress.html", progress=practice.progress(), profiles=practice.profiles()
    )


@pages.get("/progress.csv")
def progress_csv() -> ResponseReturnValue:
    return send_file(
        io.BytesIO(named_practice().progress_csv()),
        as_attachment=True,
        download_name="progress.csv",
    )
