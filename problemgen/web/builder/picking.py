"""Browse the bank for a draft. Only the problems on the page are drawn."""

import math
from typing import Any

from flask import request

from ...problems.bank import Entry
from ...problems.instance import Instance
from ...sets.browsing import FORMS, forms_of, search
from ...sets.codes import Conventions
from ...sets.sheets import draw_coded
from ..rules import Pages, Rule
from ..settings import levels, whole_number
from .shared import already_had, bank, class_of, draft_page, open_draft

pages = Pages("picking", __name__, Rule.COACH)

PAGE_SIZE = 10
_FILTERS = ("q", "topic", "level", "form", "new", "swap", "page")
_SAMPLE_SEED = 1


def filters() -> dict[str, Any]:
    """They ride along in the address, so that adding a problem does not lose the search."""
    return {name: value for name in _FILTERS if (value := request.args.get(name, "")[:200])}


@pages.get("/make/<token>/bank")
def browse(token: str) -> str:
    draft, wanted = open_draft(token), filters()
    topics = [wanted["topic"]] if "topic" in wanted else []
    found = search(bank(), wanted.get("q", ""), topics, levels(), wanted.get("form", ""))
    if "new" in wanted:
        had = already_had(class_of(draft.handout))
        found = [entry for entry in found if entry.id not in had]
    last = max(1, math.ceil(len(found) / PAGE_SIZE))
    page, swap = min(whole_number("page") or 1, last), whole_number("swap")
    shown = found[(page - 1) * PAGE_SIZE : page * PAGE_SIZE]
    south = draft.outline.code.conventions.south
    return draft_page(
        "web/bank.html",
        draft,
        samples=[(entry, _sample(entry, south), forms_of(entry.load())) for entry in shown],
        count=len(found),
        page=page,
        last=last,
        swap=swap if swap and swap <= len(draft.outline.slots) else None,
        wanted=wanted,
        topics=bank().topics,
        forms=list(FORMS),
    )


def _sample(entry: Entry, south: bool) -> Instance:
    return draw_coded(entry.load(), _SAMPLE_SEED, Conventions(south=south))
