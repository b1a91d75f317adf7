"""Print a draft in the background, save it in its class, and offer the files."""

import io
import threading
from collections import Counter
from dataclasses import dataclass, field, replace

from flask import redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from ... import api
from ...club.saved_class import SavedClass
from ...club.saved_set import SavedSet
from ...errors import ProblemgenError, collected_warnings
from ...sets.sheets import ProblemSet
from .. import shelf
from ..downloads import Titled, attachment
from ..rules import Pages, Rule
from ..settings import Settings, settings
from .drafts import Draft
from .shared import class_of, names_of, open_draft

pages = Pages("printing", __name__, Rule.COACH)


@dataclass
class Printing(Titled):
    """Of one version of a draft. After a restart, the draft prints the same sheets again."""

    names: list[str] | None
    printed: ProblemSet | None = None
    saved: SavedSet | None = None
    progress: tuple[str, int, int] | None = ("Starting", 0, 1)
    """While it is being printed."""
    page_counts: dict[str, int] = field(default_factory=dict)
    """Of each PDF, or of all those in a folder."""
    error: str = ""


def _token(draft: Draft) -> str:
    return f"{draft.token}.{draft.version}"


def _printing(draft: Draft) -> Printing | None:
    try:
        return shelf.get(_token(draft), Printing)
    except NotFound:
        return None


@pages.post("/make/<token>/print")
def start(token: str) -> ResponseReturnValue:
    draft = open_draft(token)
    handout, bare, old = draft.handout, draft.outline.without_sheets(), _printing(draft)
    saved_class, names = class_of(handout), None if handout.variants else names_of(handout)
    if handout.class_id is not None and saved_class is None:
        raise ProblemgenError("This set’s class has been deleted. Choose another, or none.")
    if not (old and (old.progress or (old.files and old.names == names))):
        job = Printing(names, title=draft.title, token=_token(draft))
        shelf.put(job)
        arguments = (job, bare, draft, saved_class, settings())
        threading.Thread(target=_print, args=arguments, daemon=True).start()
    return redirect(url_for(".downloads", token=token), 303)


def _print(
    job: Printing, bare: ProblemSet, draft: Draft, saved_class: SavedClass | None, options: Settings
) -> None:
    def progress(doing: str, done: int, total: int) -> None:
        job.progress = doing, done, total

    handout = draft.handout
    # In a saved class, one variant means one sheet that everyone shares.
    variants = None if handout.variants == 1 else handout.variants
    try:
        with collected_warnings() as job.notices:
            whole = api.for_class(
                bare, students=job.names, variants=variants, banks=options.banks, progress=progress
            )
            if saved_class:
                # Print what will be marked: a student who has been renamed keeps their numbers.
                job.saved = saved_class.add_set(whole)
                whole = replace(job.saved.problem_set(), heading=whole.heading)
                whole = saved_class.links.on_sheets(whole)
            job.take_files(
                lambda folder: api.write_set(
                    whole, folder, paper=handout.paper, split=handout.split,
                    templates=options.templates, progress=progress,
                )
            )  # fmt: skip
        job.printed, job.page_counts = whole, _page_counts(job.files)
    except ProblemgenError as error:
        job.error = str(error)
    finally:
        job.progress = None


def _page_counts(files: dict[str, bytes]) -> dict[str, int]:
    from pypdf import PdfReader

    counts: Counter[str] = Counter()
    for name, data in files.items():
        if name.endswith(".pdf"):
            counts[name.partition("/")[0]] += len(PdfReader(io.BytesIO(data)).pages)
    return dict(counts)


@pages.get("/make/<token>/files")
def downloads(token: str) -> str:
    draft = open_draft(token)
    job = _printing(draft)
    # The thread may finish while the page is being filled in.
    progress = job.progress if job else None
    context = {"draft": draft, "job": job, "progress": progress}
    return render_template("web/downloads.html", saved_class=class_of(draft.handout), **context)


@pages.get("/make/<token>/export/<any(html, moodle, scorm):kind>")
def export(token: str, kind: str) -> ResponseReturnValue:
    job = _printing(open_draft(token))
    if not (job and job.printed):
        return redirect(url_for(".downloads", token=token), 303)
    return attachment(api.export(job.printed, kind), job.title, api.export_name(kind))
