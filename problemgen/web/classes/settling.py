"""The one list of unreadable answers and unmatched submissions."""

from flask import request

from ...errors import ProblemgenError
from ..rules import Pages, Rule
from ..settings import Uploads, text_field, whole_number
from .grid_changes import typed_marks
from .shared import action, club, page

pages = Pages("settling", __name__, Rule.COACH)

_MOST_SHOWN = 30


@pages.get("/classes/<int:class_id>/queue")
def index(class_id: int) -> str:
    group = club().open_class(class_id)
    sets = {saved.id: saved for saved in group.sets()}
    shown = group.queue()[:_MOST_SHOWN]
    papers = {n: sets[n].papers() for n in {item.set_id for item in shown if not item.student}}
    return page("queue", group, shown=shown, sets=sets, papers=papers)


@pages.post("/classes/<int:class_id>/queue")
@action(".index")
def settle(_: Uploads, class_id: int) -> tuple[str, None]:
    group, item = club().open_class(class_id), request.form.get("item", "")
    if "dismiss" in request.form:
        group.settle(item, dismiss=True)
        return "Dismissed.", None
    group.settle(
        item, typed=text_field("typed"), marks=typed_marks(request.form.get("marks", "")),
        student=whole_number("student"), variant=text_field("variant"),
    )  # fmt: skip
    if any(each.id == item for each in group.queue()):
        raise ProblemgenError("That is saved, but cannot be read either. Give it marks instead.")
    return "Settled.", None
