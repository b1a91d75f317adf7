"""Print a saved set again, in the background."""

import threading
from dataclasses import dataclass

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from ... import api
from ...club.links_printing import ClassLinks
from ...club.saved_class import SavedClass
from ...club.saved_set import SavedSet
from ...errors import ProblemgenError, collected_warnings
from ...press.templating import Look
from ...sets.sheets import ProblemSet
from .. import shelf
from ..downloads import Titled, attachment
from ..rules import Pages, Rule
from ..settings import settings, whole_number
from .sets import SET
from .shared import club, page

pages = Pages("set_files", __name__, Rule.COACH)


@dataclass(kw_only=True)
class Reprint(Titled):
    progress: tuple[str, int, int] | None = ("Starting", 0, 1)
    error: str = ""


@pages.post(f"{SET}/files")
def start(class_id: int, set_id: int) -> ResponseReturnValue:
    """For the whole class, or for one `student`, such as a latecomer."""
    group, student_id = club().open_class(class_id), whole_number("student")
    saved, look = group.set(set_id), Look(request.form.get("paper", "a4"), settings().templates)
    name = f" {group.student(student_id).name}" if student_id else ""
    job, only = Reprint(title=saved.title + name), [student_id] if student_id else None
    arguments = (job, group, saved, only, look, "split" in request.form)
    threading.Thread(target=_print, args=arguments, daemon=True).start()
    return redirect(url_for(".show", class_id=class_id, set_id=set_id, token=shelf.put(job)), 303)


def _print(
    job: Reprint, group: SavedClass, saved: SavedSet, only: list[int] | None, look: Look,
    split: bool,
) -> None:  # fmt: skip
    def progress(doing: str, done: int, total: int) -> None:
        job.progress = doing, done, total

    try:
        with collected_warnings() as job.notices:
            whole = ClassLinks(group).on_sheets(_with_sheets(saved, only))
            job.take_files(
                lambda folder: api.write_set(
                    whole, folder, paper=look.paper, split=split, templates=look.templates,
                    progress=progress,
                )
            )  # fmt: skip
    except ProblemgenError as error:
        job.error = str(error)
    finally:
        job.progress = None


def _with_sheets(saved: SavedSet, only: list[int] | None = None) -> ProblemSet:
    whole = saved.problem_set(only)
    if not whole.sheets:
        raise ProblemgenError("No student of the class has a sheet of this set. Give them sheets.")
    return whole


@pages.get(f"{SET}/files/<token>")
def show(class_id: int, set_id: int, token: str) -> ResponseReturnValue:
    group = club().open_class(class_id)
    try:
        job = shelf.get(token, Reprint)
    except NotFound:
        return redirect(url_for("sets.show", class_id=class_id, set_id=set_id), 303)
    return page("files", group, saved=group.set(set_id), job=job, progress=job.progress)


@pages.get(f"{SET}/export/<any(html, moodle):kind>")
def export(class_id: int, set_id: int, kind: str) -> ResponseReturnValue:
    saved = club().open_class(class_id).set(set_id)
    return attachment(api.export(_with_sheets(saved), kind), saved.title, api.export_name(kind))
