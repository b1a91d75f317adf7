"""One file that shows a set and marks it, with nothing installed and no network."""

import json
import re
from collections.abc import Sequence
from html import unescape
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..errors import ProblemgenError, collected_warnings, warn
from ..marking.sphere import sphere_of
from ..phrases import keys_starting, pattern
from ..press.fonts import faces_for
from ..press.templating import SCREEN_FILTERS
from ..problems.instance import Instance
from ..quantities.kinds import KINDS
from ..render.hints import hints
from ..render.screen import formula_styles, with_mathml
from ..resources import TEMPLATE_DIR
from ..sets.class_files.answer_files import blank_rows
from ..sets.sheets import ProblemSet
from .page_marking import marking_data
from .page_packing import packed
from .page_spares import spare_sheets
from .page_sphere import sphere_script
from .page_tables import tables

MARKING_SCRIPTS = (
    "quantities", "printer", "measures", "dates", "scanning", "directions", "sentences", "reader",
    "route", "marker", "slips",
)  # fmt: skip
TASK_SCRIPTS = ("tasks", "formulas")
_SPARES = 2
_SMALL_PAGE = 500_000
"""A page that would have more bytes than this does with one spare sheet."""

Variants = Sequence[Instance | None]


def _text_of(*names: str) -> str:
    """Scripts or styles, without their indents and lines of comment."""
    text = "\n".join((TEMPLATE_DIR / name).read_text("utf-8") for name in names)
    return re.sub(r"(?m)^ *(//.*\n)?", "", text)


def self_marking_page(problem_set: ProblemSet, *, for_lms: bool = False) -> str:
    """With `for_lms`, the page keeps its answers and score by SCORM, and not in the browser."""
    sheets = problem_set.sheets
    if problem_set.secret:
        what = "a SCORM package, since that" if for_lms else "a self-marking page, since the page"
        raise ProblemgenError(
            f"An exam cannot become {what} holds the answers. Make a set without --exam, or "
            "export it to Moodle."
        )
    environment = Environment(
        loader=FileSystemLoader(TEMPLATE_DIR), autoescape=True, undefined=StrictUndefined,
        trim_blocks=True, lstrip_blocks=True, finalize=with_mathml,
    )  # fmt: skip
    environment.filters |= SCREEN_FILTERS
    # Where each sheet is someone's, another go needs sheets that are nobody's.
    are_owned = for_lms or any(sheet.named for sheet in sheets)
    spares = spare_sheets(problem_set, _SPARES) if are_owned else []
    every: list[Variants] = [*(sheet.problems for sheet in sheets), *spares]
    content: dict[str, Any] = {
        "problems": _problems(environment, every),
        "sheets": [
            {"name": s.student, "code": s.code, "named": s.named, "rows": list(blank_rows(s))}
            for s in sheets
        ],
        "words": {key: pattern(key) for key in (*keys_starting("page_"), *keys_starting("slip_"))},
    }
    instances = [instance for sheet in every for instance in sheet if instance]
    has_tasks = any(each.problem.tasks for each in instances)
    used = set(unescape(json.dumps(content, ensure_ascii=False)) + problem_set.title)
    store = "scorm" if for_lms else "storage"
    own = [f"export/{name}.js" for name in (store, "saving", "finder", "cards", "page")]
    styles = (
        faces_for({*used, *"°′″Solution"}).css(compressed=True)
        + formula_styles()
        + _text_of(
            "web/static/screen.css", *["web/static/tasks.css"] * has_tasks, "export/page.css"
        )
    )
    content["marker"] = _marker(instances, has_tasks)
    if any(map(sphere_of, instances)):
        content["marker"] += sphere_script(environment)

    def with_spares(count: int) -> str:
        problems = [variants[: len(sheets) + count] for variants in content["problems"]]
        return environment.get_template("export/page.html").render(
            problem_set=problem_set,
            has_more=bool(spares) if are_owned else len(sheets) > 1,
            styles=styles,
            packed=packed(content | {"problems": problems, "spares": count}),
            script=_text_of("web/static/keys.js", *["web/static/tasks.js"] * has_tasks, *own),
        )

    page = with_spares(min(len(spares), 1))
    if len(spares) < 2 or len(page.encode("utf-8", "replace")) > _SMALL_PAGE:
        return page
    fuller = with_spares(len(spares))
    return fuller if len(fuller.encode("utf-8", "replace")) <= _SMALL_PAGE else page


def _problems(environment: Environment, sheets: list[Variants]) -> list[list[Any]]:
    """One problem's variants lie side by side, where they compress well."""
    pieces: Any = environment.get_template("export/problem.html").module

    def data(instance: Instance, place: int) -> dict[str, Any]:
        return marking_data(instance) | {
            "card": pieces.card(instance, place),
            "hints": [hint.screen_html for hint in hints(instance)],
            "solution": pieces.worked_solution(instance),
        }

    with collected_warnings() as notices:
        problems = [
            [instance and data(instance, place) for instance in variants]
            for place, variants in enumerate(zip(*sheets, strict=True), 1)
        ]
    for notice in dict.fromkeys(notices):
        warn(notice)
    return problems


def _marker(instances: list[Instance], has_tasks: bool) -> str:
    """The script that reads and marks. It is packed with the problems, at a third of its size."""
    kinds = {step.kind for each in instances for step in each.problem.steps.values()}
    data = tables(sorted({*kinds, KINDS["number"]}, key=lambda kind: kind.name), has_tasks)
    names = (f"export/{name}.js" for name in (*MARKING_SCRIPTS, *TASK_SCRIPTS * has_tasks))
    # As JavaScript, since JSON has no Infinity.
    return f'"use strict";\nconst TABLES = {json.dumps(data)};\n{_text_of(*names)}'
