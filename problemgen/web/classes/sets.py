"""A class's sets: bring one in, upload its answers, follow it up, rename it or remove it."""

from collections import Counter, defaultdict

from flask import request, url_for

from ... import api
from ...club.handing_out import sheets_for_reading
from ...club.records import Paper
from ...errors import ProblemgenError, warn
from ...sets.class_files.handing_in import read_files
from ..rules import Pages, Rule
from ..settings import Uploads, text_field
from .shared import action, chosen_sets, club, counted, files, isolated, page

pages = Pages("sets", __name__, Rule.COACH)

_SETS = "/classes/<int:class_id>/sets"
SET = f"{_SETS}/<int:set_id>"


@pages.get(_SETS)
def index(class_id: int) -> str:
    group = club().open_class(class_id)
    return page("sets", group, book=group.gradebook())


@pages.post(_SETS)
@action(".index")
def bring_in(uploaded: Uploads, class_id: int) -> tuple[str, str]:
    group = club().open_class(class_id)
    before = [each.id for each in group.sets()]
    saved = group.add_set(api.open_set(files(uploaded, "set", "the set’s set.json")[0]))
    said = "The class already has this set." if saved.id in before else "The set is saved."
    return said, url_for(".show", class_id=class_id, set_id=saved.id)


@pages.post("/classes/<int:class_id>/follow-up")
@action(".index")
def follow_up(_: Uploads, class_id: int) -> tuple[str, str]:
    saved = club().open_class(class_id).follow_up(chosen_sets())
    said = "The follow-up set is saved. It has the weakest problems, with new numbers for everyone."
    return said, url_for(".show", class_id=class_id, set_id=saved.id)


@pages.get(SET)
def show(class_id: int, set_id: int) -> str:
    group = club().open_class(class_id)
    saved = group.set(set_id)
    papers = saved.papers()
    return page("set", group, saved=saved, papers=papers, shares=_shares(papers))


def _shares(papers: list[Paper]) -> list[float]:
    """Of each problem's marks, among those who handed in."""
    earned, out_of = defaultdict[int, float](float), Counter[int]()
    for part in (part for paper in papers if paper.handed_in for part in paper.parts):
        earned[part.problem] += part.marks
        out_of[part.problem] += part.out_of
    return [earned[place] / out_of[place] for place in sorted(out_of)]


@pages.post(f"{SET}/upload")
@action(".show")
def upload(uploaded: Uploads, class_id: int, set_id: int) -> tuple[str, None]:
    saved = club().open_class(class_id).set(set_id)
    with saved.database.reading() as db:
        sheets = sheets_for_reading(db, set_id, class_id)
    paths = files(uploaded, "answers", "the answer files")
    read = read_files(sheets, paths, text_field("encoding"), text_field("name_column"))
    # Each answer keeps its source, which should name the file and not where it was unpacked.
    grading = saved.record(read.reworded(uploaded.without_folder))
    for notice in grading.notices:
        warn(notice)
    return f"The answers of {counted(len(grading.students), 'student')} are marked.", None


@pages.post(f"{SET}/sheets")
@action(".show")
def give_sheets(_: Uploads, class_id: int, set_id: int) -> tuple[str, None]:
    saved = club().open_class(class_id).set(set_id)
    lacking = [paper.student for paper in saved.papers() if paper.sheet is None]
    for student in lacking:
        saved.give_sheet(student)
    return f"{counted(len(lacking), 'new sheet')}. Nobody else’s has changed.", None


@pages.post(f"{SET}/remark")
@action(".show")
def remark(_: Uploads, class_id: int, set_id: int) -> tuple[str, None]:
    club().open_class(class_id).set(set_id).remark()
    return "Every answer is marked again. The marks and comments that you gave are kept.", None


@pages.post(f"{SET}/rename")
@action(".show")
def rename(_: Uploads, class_id: int, set_id: int) -> tuple[str, None]:
    club().open_class(class_id).rename_set(set_id, request.form.get("title", ""))
    return "The set is renamed.", None


@pages.post(f"{SET}/remove")
@action(".show")
def remove(_: Uploads, class_id: int, set_id: int) -> tuple[str, str]:
    group = club().open_class(class_id)
    saved = group.set(set_id)
    if "sure" not in request.form:
        raise ProblemgenError("Tick the box to remove the set.")
    group.remove_set(saved, force=True)
    return f"{isolated(saved.title)} is removed.", url_for(".index", class_id=class_id)
