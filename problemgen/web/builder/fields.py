"""Read the class and paper sections of a form, and fill them in again."""

from dataclasses import replace
from pathlib import Path

from flask import request
from werkzeug.datastructures import MultiDict

from ... import api
from ...errors import ProblemgenError
from ...files.text import printable
from ...press.templating import Look
from ...sets.building import exam_secret, names_for
from ...sets.codes import Conventions
from ...sets.outlines import Outline
from ..settings import text_field, whole_number
from .drafts import Draft, Handout
from .shared import club


def read_handout(rosters: list[Path]) -> Handout:
    """It refuses now what would otherwise fail only after the preview."""
    fields, class_id, variants = request.form, whole_number("class"), whole_number("variants")
    names = [line for line in fields.get("names", "").splitlines() if line.strip()]
    for path in rosters:
        names += api.read_roster(
            path, encoding=text_field("encoding"), name_column=text_field("name_column")
        )
    if class_id is not None:
        saved = club().open_class(class_id)
        if names:
            raise ProblemgenError("Give either a saved class or names, not both.")
        if variants is None and not saved.students():
            raise ProblemgenError(f"{saved.name} has no students yet. Add them, or give variants.")
    else:
        variants = None if variants == 1 else variants
    names_for(names or None, variants)
    paper = Look(fields.get("paper", "a4")).paper
    return Handout(class_id, names or None, variants, paper, "split" in fields)


def read_title() -> str | None:
    return printable(request.form.get("title", "")).strip()[:200] or None


def read_compact(handout: Handout) -> bool | None:
    """None leaves it to the plan."""
    is_class = (
        handout.class_id is not None or len(handout.students or ()) > 1 or bool(handout.variants)
    )
    return {"on": True, "off": False}.get(request.form.get("compact", ""), is_class or None)


def as_filled_in(outline: Outline, handout: Handout) -> Outline:
    fields = request.form
    heading = replace(
        outline.heading,
        title=read_title() or api.DEFAULT_TITLE,
        formula_sheet="formula_sheet" in fields,
        compact=bool(read_compact(handout)),
    )
    code = replace(outline.code, conventions=Conventions("south" in fields, "choices" in fields))
    return Outline(heading, code, (outline.secret or exam_secret(None)) if "exam" in fields else "")


def fields_of(draft: Draft) -> MultiDict[str, str]:
    handout, heading, conventions = (
        draft.handout,
        draft.outline.heading,
        draft.outline.code.conventions,
    )
    values = {
        "class": handout.class_id,
        "names": "\n".join(handout.students or ()),
        "variants": handout.variants,
        "title": heading.title,
        "paper": handout.paper,
        "compact": "on" if heading.compact else "off",
        "choices": conventions.choices,
        "exam": bool(draft.outline.secret),
        "formula_sheet": heading.formula_sheet,
        "south": conventions.south,
        "split": handout.split,
    }
    return MultiDict({name: str(value) for name, value in values.items() if value})
