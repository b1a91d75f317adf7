"""The preview, and each change that can be made to a draft and undone."""

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue

from ...errors import ProblemgenError
from ...sets.saved_plans import keep_plan, plan_text, plans_in
from ..downloads import attachment
from ..rules import Pages, Rule
from ..settings import whole_number
from .drafts import Draft
from .picking import filters
from .shared import bank, draft_page, drafts, names_of, open_draft, plan_folder, sample_sheet

pages = Pages("editing", __name__, Rule.COACH)


@pages.get("/make/<token>")
def preview(token: str, error: str = "") -> str:
    draft = open_draft(token)
    return draft_page(
        "web/preview.html",
        draft,
        names=names_of(draft.handout),
        has_goals=[bool(bank().by_number(slot.number).goals) for slot in draft.outline.slots],
        plan=plans_in(plan_folder()).get(request.args.get("plan", "")),
        error=error,
    )


@pages.post("/make/<token>/edit")
def edit(token: str) -> ResponseReturnValue:
    """Go back to the page that asked, with the keyboard's focus where it was."""
    draft, deed = open_draft(token), request.form.get("do", "")
    # A second click carries the old version, when its place may hold another problem.
    is_done = whole_number("version") == draft.version
    try:
        if is_done:
            new = _changed(draft, deed)
            # What cannot be drawn is not kept.
            sample_sheet(new.outline)
            is_done = drafts().save(new)
    except ProblemgenError as error:
        return preview(token, str(error)), 400
    focus, stale = request.form.get("focus"), None if is_done else 1
    if request.form.get("back") == "bank":
        return redirect(
            url_for("picking.browse", token=token, focus=focus, stale=stale, **filters()), 303
        )
    return redirect(url_for(".preview", token=token, focus=focus, stale=stale), 303)


def _changed(draft: Draft, deed: str) -> Draft:
    outline, place = draft.outline, whole_number("place") or 0
    problem_id = request.form.get("problem", "")
    match deed:
        case "undo" | "redo":
            return draft.stepped(-1 if deed == "undo" else 1)
        case "add":
            said = f"add “{bank().entry(problem_id).title}”"
            return draft.after(said, outline.added(problem_id, bank()))
        case "remove":
            title = bank().by_number(outline.slot(place).number).title
            return draft.after(f"remove “{title}”", outline.removed(place))
        case "move":
            to = whole_number("to") or 0
            return draft.after(f"move problem {place} to {to}", outline.moved(place, to))
        case "redraw":
            return draft.after(f"new numbers for problem {place}", outline.redrawn(place))
        case "swap":
            return draft.after(f"swap problem {place}", outline.swapped(place, problem_id, bank()))
        case "guided" | "unguided":
            new = outline.reworded(place, bank(), unguided=deed == "unguided")
            return draft.after(f"make problem {place} {deed}", new)
    raise ProblemgenError("That is not a change that a set can have. Use the page’s buttons.")


@pages.post("/make/<token>/plan")
def save_plan(token: str) -> ResponseReturnValue:
    draft = open_draft(token)
    path = keep_plan(plan_folder(), draft.title, plan_text(draft.outline, bank()))
    return redirect(url_for(".preview", token=token, plan=path.stem, focus="save-plan"), 303)


@pages.get("/make/<token>/plan")
def plan_file(token: str) -> ResponseReturnValue:
    draft = open_draft(token)
    return attachment(plan_text(draft.outline, bank()).encode(), draft.title, "plan.yaml")
