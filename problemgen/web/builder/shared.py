"""What the builder's pages all need: the draft, its preview, its class and the saved plans."""

from datetime import datetime
from pathlib import Path

from flask import abort, render_template

from ...club.club import Club
from ...club.saved_class import SavedClass
from ...club.saved_set import SavedSet
from ...problems.bank import Bank
from ...sets.building import with_sheets
from ...sets.outlines import Outline
from ...sets.sheets import Sheet
from ..settings import settings
from .drafts import Draft, Drafts, Handout


def bank() -> Bank:
    return settings().practice.bank


def club() -> Club:
    return Club(settings().practice.database, settings().banks)


def drafts() -> Drafts:
    return Drafts(settings().practice.database)


def plan_folder() -> Path:
    return settings().practice.database.path.parent / "plans"


def open_draft(token: str) -> Draft:
    return drafts().get(token) or abort(404)


def sample_sheet(outline: Outline) -> Sheet:
    if not outline.slots:
        return Sheet(None, ())
    return with_sheets(outline.without_sheets(), bank(), None, None, None).sheets[0]


def class_of(handout: Handout) -> SavedClass | None:
    return next((each for each in club().classes() if each.id == handout.class_id), None)


def names_of(handout: Handout) -> list[str] | None:
    """A saved class's are read afresh, since students join and leave."""
    saved = class_of(handout)
    return [student.name for student in saved.students()] if saved else handout.students


def already_had(saved: SavedClass | None) -> dict[str, list[SavedSet]]:
    """The class's sets that hold each problem, by its id, the latest first."""
    had: dict[str, list[SavedSet]] = {}
    for each in reversed(saved.sets() if saved else []):
        for problem_id in {problem.id for problem in each.problems}:
            had.setdefault(problem_id, []).append(each)
    return had


def day(seconds: float) -> str:
    moment = datetime.fromtimestamp(seconds).astimezone()
    return f"{moment.day} {moment:%B %Y}"


def draft_page(template: str, draft: Draft, **context: object) -> str:
    """Fill in a page that has the draft's bar of marks."""
    saved = class_of(draft.handout)
    return render_template(
        template,
        draft=draft,
        sheet=sample_sheet(draft.outline),
        saved_class=saved,
        had=already_had(saved),
        day=day,
        **context,
    )
