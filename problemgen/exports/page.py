"""One file that shows a set and marks it, with nothing installed and no network."""

import base64
import gzip
import json
from html import unescape
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..course.links import mistake_note
from ..errors import ProblemgenError, collected_warnings, warn
from ..marking.diagnosis.matching import coarser_forms, needs_support, slack, slips
from ..marking.diagnosis.slip import Slip
from ..marking.reading import asked_of, echo_of
from ..marking.sphere import sphere_of
from ..marking.tasks import task_data
from ..marking.uncertainties import role_of
from ..marking.verdicts import expected_text, explanation, option_said
from ..press.fonts import faces_for
from ..press.templating import SCREEN_FILTERS
from ..problems.answers import Answer
from ..problems.instance import Instance
from ..quantities.reading import advice
from ..render.hints import hints
from ..render.screen import formula_styles, with_mathml
from ..resources import TEMPLATE_DIR
from ..sets.class_files.answer_files import blank_rows
from ..sets.sheets import ProblemSet
from .page_route import route_data
from .page_sphere import sphere_script
from .page_tables import asked_data, precision_data, tables

MARKING_SCRIPTS = (
    "quantities", "printer", "measures", "dates", "scanning", "directions", "sentences", "reader",
    "route", "marker",
)  # fmt: skip
TASK_SCRIPTS = ("tasks", "formulas")


def _part(instance: Instance, answer: Answer) -> dict[str, Any]:
    if answer.task:
        common = {key: getattr(answer, key) for key in ("name", "letter", "marks", "task")}
        return common | {"data": task_data(instance, answer), "expected": expected_text(answer)}
    notation = answer.notation
    options = [
        {
            "letter": letter,
            "value": option.value,
            "echo": echo_of(option.value, answer),
            "said": option_said(option),
            "mistake": option.mistake,
        }
        for letter, option in answer.lettered.items()
    ]
    return {
        **{key: getattr(answer, key) for key in ("name", "letter", "marks", "value", "tolerance")},
        "accepted": answer.accepted,
        "kind": notation.kind.name,
        "precision": precision_data(notation.precision),
        "echoPrecision": precision_data(answer.range_notation.precision),
        "choices": notation.options,
        "several": notation.several,
        "role": role_of(instance, answer),
        "options": options,
        "expected": expected_text(answer),
        "asked": asked_data(asked_of(instance, answer)),
        "advice": advice(notation),
    }


def _slip(slip: Slip, instance: Instance) -> dict[str, Any]:
    """Where the slip leads in each part, or None where it changes nothing."""
    parts = [
        {
            "value": slip.values[answer.name],
            "reach": answer.tolerance * slip.scale,
            "slack": slack(slip, answer),
            "coarser": sorted(set(coarser_forms(slip.values[answer.name], answer))),
            "needsSupport": [needs_support(slip, answer, could) for could in (False, True)],
            "said": explanation(slip, instance, answer),
            "marks": slip.marks.get(answer.name, 0),
        }
        if answer.name in slip.values
        else None
        for answer in instance.answers
    ]
    lesson = mistake_note(slip.key, instance)
    return {"key": slip.key, "literal": slip.literal, "parts": parts, "lesson": lesson}


def marking_data(instance: Instance) -> dict[str, Any]:
    """All that the script needs to mark one problem."""
    is_chosen = all(answer.options for answer in instance.valued)
    return {
        "parts": [_part(instance, answer) for answer in instance.answers],
        "slips": [] if is_chosen else [_slip(slip, instance) for slip in slips(instance)],
        "steps": [] if is_chosen else route_data(instance),
    }


def _text_of(*names: str) -> str:
    return "\n".join((TEMPLATE_DIR / name).read_text("utf-8") for name in names)


def self_marking_page(problem_set: ProblemSet) -> str:
    sheets = problem_set.sheets
    if problem_set.secret:
        raise ProblemgenError(
            "An exam cannot become a self-marking page, since the page holds the answers. Make a "
            "set without --exam, or export it to Moodle."
        )
    environment = Environment(
        loader=FileSystemLoader(TEMPLATE_DIR), autoescape=True, undefined=StrictUndefined,
        trim_blocks=True, lstrip_blocks=True, finalize=with_mathml,
    )  # fmt: skip
    environment.filters |= SCREEN_FILTERS
    pieces: Any = environment.get_template("export/problem.html").module
    # One problem's variants lie side by side, where they compress well.
    with collected_warnings() as notices:
        problems = [
            [
                marking_data(instance)
                | {
                    "card": pieces.card(instance, place),
                    "hints": [hint.screen_html for hint in hints(instance)],
                    "solution": pieces.worked_solution(instance),
                }
                for instance in variants
            ]
            for place, variants in enumerate(zip(*(s.problems for s in sheets), strict=True), 1)
        ]
    for notice in dict.fromkeys(notices):
        warn(notice)
    labels = [{"name": s.student, "code": s.code, "rows": list(blank_rows(s))} for s in sheets]
    content = {"problems": problems, "sheets": labels}
    instances = [instance for sheet in sheets for instance in sheet.problems]
    has_tasks = any(each.problem.tasks for each in instances)
    used = set(unescape(json.dumps(content, ensure_ascii=False)) + problem_set.title)
    marker = _marker(instances, has_tasks)
    if any(map(sphere_of, instances)):
        marker += sphere_script(environment)
    packed = json.dumps(content | {"marker": marker}, ensure_ascii=False)
    return environment.get_template("export/page.html").render(
        problem_set=problem_set,
        styles=faces_for({*used, *"°′″Solution"}).css(compressed=True)
        + formula_styles()
        + _text_of("web/static/screen.css", *["web/static/tasks.css"] * has_tasks),
        packed=base64.b64encode(gzip.compress(packed.encode("utf-8", "replace"), mtime=0)).decode(),
        script=_text_of(
            "web/static/keys.js", *["web/static/tasks.js"] * has_tasks, "export/page.js"
        ),
    )


def _marker(instances: list[Instance], has_tasks: bool) -> str:
    """The script that reads and marks. It is packed with the problems, at a third of its size."""
    kinds = {step.kind for each in instances for step in each.problem.steps.values()}
    data = tables(sorted(kinds, key=lambda kind: kind.name), has_tasks)
    names = (f"export/{name}.js" for name in (*MARKING_SCRIPTS, *TASK_SCRIPTS * has_tasks))
    # As JavaScript, since JSON has no Infinity.
    return f'"use strict";\nconst TABLES = {json.dumps(data)};\n{_text_of(*names)}'
