"""Make a set: choose, preview, redraw and print."""

import io
import threading
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from flask import redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from .. import api
from ..errors import ProblemgenError, collected_warnings
from ..press.templating import Look
from ..sets.building import names_for
from ..sets.plans import plan_names
from ..sets.sheets import ProblemSet
from . import shelf
from .downloads import Titled, attachment
from .rules import Pages, Rule
from .settings import Settings, built_in_plan, levels, settings, text_field, uploads, whole_number

pages = Pages("making", __name__, Rule.COACH)


@dataclass
class Draft(Titled):
    problem_set: ProblemSet
    """With one sheet, which is the preview."""
    students: list[str] | None
    variants: int | None
    paper: str
    split: bool
    printed: ProblemSet | None = None
    progress: tuple[str, int, int] | None = None
    """While it is being printed."""
    page_counts: dict[str, int] = field(default_factory=dict)
    """Of each PDF, or of all those in a folder."""
    error: str = ""
    version: int = 0


def _form(error: str = "") -> str:
    topics = settings().practice.bank.topics
    return render_template("web/make.html", topics=topics, plans=plan_names(), error=error)


@pages.get("/make")
def form() -> str:
    return _form()


@pages.post("/make")
def create() -> ResponseReturnValue:
    try:
        with collected_warnings() as notices, uploads() as uploaded:
            typed = [line for line in request.form.get("names", "").splitlines() if line.strip()]
            names = typed + [name for path in uploaded.saved("roster") for name in _roster(path)]
            draft = _draft(names or None, whole_number("variants"))
    except ProblemgenError as error:
        return _form(str(error)), 400
    draft.notices = list(map(uploaded.without_folder, notices))
    return redirect(url_for(".preview", token=shelf.put(draft)), 303)


def _roster(path: Path) -> list[str]:
    return api.read_roster(
        path, encoding=text_field("encoding"), name_column=text_field("name_column")
    )


def _draft(students: list[str] | None, variants: int | None) -> Draft:
    fields, plan = request.form, built_in_plan()
    variants = None if variants == 1 else variants
    paper = fields.get("paper", "a4")
    # This refuses now what would otherwise fail only after the preview.
    Look(paper)
    problem_set = api.generate(
        plan=plan,
        topics=fields.getlist("topic"),
        count=None if plan else whole_number("count"),
        levels=[] if plan else levels(),
        title=fields.get("title", "").strip()[:200] or None,
        azimuth="south" if "south" in fields else None,
        exam="exam" in fields,
        choices="choices" in fields,
        unguided="unguided" in fields or None,
        formula_sheet="formula_sheet" in fields,
        compact=_compact(is_class=len(names_for(students, variants)) > 1),
        banks=settings().banks,
    )
    return Draft(problem_set, students, variants, paper, "split" in fields, title=problem_set.title)


def _compact(*, is_class: bool) -> bool | None:
    """None leaves it to the plan."""
    return {"on": True, "off": False}.get(request.form.get("compact", ""), is_class or None)


@pages.get("/make/<token>")
def preview(token: str) -> str:
    return render_template("web/preview.html", draft=shelf.get(token, Draft))


@pages.post("/make/<token>/redraw/<int:place>")
def redraw(token: str, place: int) -> ResponseReturnValue:
    draft = shelf.get(token, Draft)
    # A second click carries the old version, and does nothing.
    if whole_number("version") == draft.version and not draft.progress:
        other = "other" in request.form
        draft.problem_set = api.redraw(
            draft.problem_set, place, other=other, banks=settings().banks
        )
        draft.files, draft.printed, draft.version = {}, None, draft.version + 1
    return redirect(url_for(".preview", token=token, _anchor=f"problem-{place}"), 303)


@pages.post("/make/<token>/print")
def start_printing(token: str) -> ResponseReturnValue:
    draft = shelf.get(token, Draft)
    if not (draft.progress or draft.files):
        draft.progress, draft.error = ("Starting", 0, 1), ""
        threading.Thread(target=_print, args=(draft, settings()), daemon=True).start()
    return redirect(url_for(".downloads", token=token), 303)


def _print(draft: Draft, options: Settings) -> None:
    def progress(doing: str, done: int, total: int) -> None:
        draft.progress = doing, done, total

    try:
        with collected_warnings() as notices:
            whole = api.for_class(
                draft.problem_set, students=draft.students, variants=draft.variants,
                banks=options.banks, progress=progress,
            )  # fmt: skip
            draft.take_files(
                lambda folder: api.write_set(
                    whole, folder, paper=draft.paper, split=draft.split,
                    templates=options.templates, progress=progress,
                )
            )  # fmt: skip
        draft.printed, draft.page_counts = whole, _page_counts(draft.files)
        draft.notices += notices
    except ProblemgenError as error:
        draft.error = str(error)
    finally:
        draft.progress = None


def _page_counts(files: dict[str, bytes]) -> dict[str, int]:
    from pypdf import PdfReader

    counts: Counter[str] = Counter()
    for name, data in files.items():
        if name.endswith(".pdf"):
            counts[name.partition("/")[0]] += len(PdfReader(io.BytesIO(data)).pages)
    return dict(counts)


@pages.get("/make/<token>/files")
def downloads(token: str) -> str:
    return render_template("web/downloads.html", draft=shelf.get(token, Draft))


@pages.get("/make/<token>/export/<any(html, moodle):kind>")
def export(token: str, kind: str) -> ResponseReturnValue:
    draft = shelf.get(token, Draft)
    data = api.export(draft.printed or draft.problem_set, kind)
    return attachment(data, draft.title, api.export_name(kind))
