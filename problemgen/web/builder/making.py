"""Start a draft, and say who it is for and how it is printed."""

from dataclasses import replace
from pathlib import Path

from flask import redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from ... import api
from ...errors import ProblemgenError, collected_warnings
from ...sets.codes import Code, seed_from
from ...sets.outlines import Outline
from ...sets.plans import plan_names
from ...sets.saved_plans import plans_in
from ...sets.sheets import Heading
from ..rules import Pages, Rule
from ..settings import built_in_plan, levels, settings, uploads, whole_number
from .drafts import Draft, Handout, State
from .fields import as_filled_in, fields_of, read_compact, read_handout, read_title
from .shared import bank, club, day, drafts, open_draft, plan_folder

pages = Pages("making", __name__, Rule.COACH)

_SAVED = "saved:"


@pages.get("/make")
def form(error: str = "") -> str:
    """`?class=ID` chooses a saved class."""
    return render_template(
        "web/make.html",
        was=request.values,
        topics=bank().topics,
        plans=plan_names(),
        saved_plans={_SAVED + name: name for name in plans_in(plan_folder())},
        classes=club().classes(),
        drafts=[draft for draft in drafts().all() if draft.outline.slots or draft.version],
        day=day,
        error=error,
    )


@pages.post("/make")
def create() -> ResponseReturnValue:
    is_choosing = "choose" in request.form
    try:
        with collected_warnings() as notices, uploads() as uploaded:
            handout = read_handout(uploaded.saved("roster"))
            outline = as_filled_in(_empty(), handout) if is_choosing else _quick(handout)
    except ProblemgenError as error:
        return form(str(error)), 400
    draft = Draft((State(outline, handout),), notices=list(map(uploaded.without_folder, notices)))
    drafts().add(draft)
    return redirect(
        url_for("picking.browse" if is_choosing else "editing.preview", token=draft.token), 303
    )


@pages.route("/make/<token>/setup", methods=["GET", "POST"])
def setup(token: str) -> ResponseReturnValue:
    draft = open_draft(token)
    context = {"draft": draft, "classes": club().classes()}
    if request.method != "POST":
        return render_template("web/setup.html", was=fields_of(draft), **context)
    try:
        with collected_warnings() as notices, uploads() as uploaded:
            handout = read_handout(uploaded.saved("roster"))
        outline = as_filled_in(draft.outline, handout)
        new = draft.after("change the class or paper", outline, handout)
        if not drafts().save(replace(new, notices=list(map(uploaded.without_folder, notices)))):
            raise ProblemgenError("The set was changed just now in another window. Save again.")
    except ProblemgenError as error:
        return render_template("web/setup.html", was=request.form, error=str(error), **context), 400
    return redirect(url_for("editing.preview", token=token), 303)


@pages.post("/make/<token>/discard")
def discard(token: str) -> ResponseReturnValue:
    drafts().discard(token)
    return redirect(url_for(".form"), 303)


def _plan() -> str | Path | None:
    """A request may name a plan, but never a file."""
    name = request.form.get("plan", "")
    saved = {_SAVED + stem: path for stem, path in plans_in(plan_folder()).items()}
    return saved.get(name) or built_in_plan()


def _quick(handout: Handout) -> Outline:
    """What is left unticked is left to the plan."""
    fields, plan = request.form, _plan()
    problem_set = api.generate(
        plan=plan,
        topics=fields.getlist("topic"),
        count=None if plan else whole_number("count"),
        levels=[] if plan else levels(),
        title=read_title(),
        azimuth="south" if "south" in fields else None,
        exam="exam" in fields,
        choices="choices" in fields,
        unguided="unguided" in fields or None,
        formula_sheet="formula_sheet" in fields,
        compact=read_compact(handout),
        banks=settings().banks,
    )
    return Outline.of(problem_set)


def _empty() -> Outline:
    return Outline(Heading(api.DEFAULT_TITLE), Code(seed_from(None), ()))
