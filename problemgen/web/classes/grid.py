"""Paper in: the grid of students by parts, and what its script asks for."""

from functools import partial

from flask import get_template_attribute, request
from flask.typing import ResponseReturnValue
from pydantic import TypeAdapter, ValidationError

from ...club.saving import checked_text
from ...errors import ProblemgenError
from ...marking.verdicts import mark_problems
from ..rules import Pages, Rule
from ..settings import whole_number
from .grid_changes import Change, row_json
from .sets import SET
from .shared import club, page

pages = Pages("grid", __name__, Rule.COACH)


@pages.get(f"{SET}/grid")
def show(class_id: int, set_id: int) -> str:
    group = club().open_class(class_id)
    saved = group.set(set_id)
    papers = saved.papers()
    places = {(part.problem, part.letter) for paper in papers for part in paper.parts}
    if saved.kind == "variants":
        problems = (p for s in saved.problem_set().sheets for p in enumerate(s.problems, 1))
        places |= {(n, answer.letter) for n, instance in problems for answer in instance.answers}
    columns = ["variant"] * (saved.kind == "variants") + [f"{n}{x}" for n, x in sorted(places)]
    data = {"columns": columns, "rows": list(map(row_json, papers))}
    return page("grid", group, saved=saved, data=data)


@pages.post(f"{SET}/grid")
def save(class_id: int, set_id: int) -> ResponseReturnValue:
    """Make the changes in order. One that is refused holds up no other."""
    saved = club().open_class(class_id).set(set_id)
    try:
        changes = TypeAdapter(list[Change]).validate_json(request.get_data())
    except ValidationError:
        raise ProblemgenError("These are not changes to a grid. Reload its page.") from None
    refusals, rows = [], {}
    for change in changes:
        try:
            change.apply(saved)
            rows[change.student] = row_json(saved.paper(change.student))
            refusals.append("")
        except ProblemgenError as error:
            refusals.append(str(error))
    return {"refusals": refusals, "rows": list(rows.values())}


@pages.post(f"{SET}/grid/trial")
def trial(class_id: int, set_id: int) -> ResponseReturnValue:
    """Mark what is still being typed. It is not kept, or half-typed answers would be history."""
    saved, student = club().open_class(class_id).set(set_id), whole_number("student") or 0
    paper, text = saved.paper(student), checked_text(request.form.get("text", ""))
    part = paper.part(request.form.get("part", ""))
    parts = [each for each in paper.parts if each.problem == part.problem]
    instance = saved.sheet(student).problems[part.problem - 1]
    marks = mark_problems([instance], [text if each == part else each.typed for each in parts])
    marked = marks.parts[parts.index(part)]
    return {"verdict": marked.verdict, "automatic": marked.marks, "feedback": marked.feedback}


@pages.get(f"{SET}/grid/<int:student_id>/<key>")
def cell(class_id: int, set_id: int, student_id: int, key: str) -> ResponseReturnValue:
    """The question, the key's answer, the marking scheme and the earlier answers."""
    saved = club().open_class(class_id).set(set_id)
    part = saved.paper(student_id).part(key)
    instance = saved.sheet(student_id).problems[part.problem - 1]
    earlier = [each for each in saved.replaced(student_id) if each.part == part.key]
    macro = partial(get_template_attribute, "web/classes/pieces.html")
    return {
        "about": macro("about_cell")(instance, part, earlier),
        "steps": macro("steps")(instance, saved.scheme(student_id, key)),
    }
