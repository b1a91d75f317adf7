"""Students join, leave, come back and are renamed. Each has a page, and one for each set."""

from flask import request

from ...club.gradebook import StudentRow
from ...errors import ProblemgenError
from ..rules import Pages, Rule
from ..settings import Uploads, text_field, whole_number
from .shared import action, club, counted, files, given_names, isolated, page

pages = Pages("students", __name__, Rule.COACH)

_STUDENT = "/classes/<int:class_id>/students/<int:student_id>"
_PAPER = "/classes/<int:class_id>/sets/<int:set_id>/students/<int:student_id>"


@pages.get("/classes/<int:class_id>/students")
def index(class_id: int) -> str:
    group = club().open_class(class_id)
    return page("students", group, students=group.students(include_left=True))


@pages.post("/classes/<int:class_id>/students")
@action(".index")
def add(uploaded: Uploads, class_id: int) -> tuple[str, None]:
    group, names = club().open_class(class_id), given_names(uploaded)
    if not names:
        raise ProblemgenError("Type a name, or choose a class list.")
    before = set(group.students())
    new = set(group.add_students(names)) - before
    return f"{counted(len(new), 'student')} joined.", None


@pages.post("/classes/<int:class_id>/students/move")
@action(".index")
def move(_: Uploads, class_id: int) -> tuple[str, None]:
    group = club().open_class(class_id)
    if leaving := whole_number("leave"):
        name = isolated(group.remove_student(leaving).name)
        return f"{name} has left. Their marks are kept.", None
    (student,) = group.add_students(group.student(whole_number("back") or 0).name)
    return f"{isolated(student.name)} is back.", None


@pages.get(_STUDENT)
def student(class_id: int, student_id: int) -> str:
    group = club().open_class(class_id)
    who, book = group.student(student_id), group.gradebook()
    unmarked = StudentRow(who, (None,) * len(book.sets), None, {}, ())
    row = next((row for row in book.rows if row.student.id == who.id), unmarked)
    return page("student", group, book=book, row=row)


@pages.post(f"{_STUDENT}/rename")
@action(".student")
def rename(_: Uploads, class_id: int, student_id: int) -> tuple[str, None]:
    club().open_class(class_id).rename_student(student_id, request.form.get("name", ""))
    return "Renamed. Sheets and files with the old name still count.", None


def _imported(uploaded: Uploads, class_id: int, student_id: int | None) -> tuple[str, None]:
    file = files(uploaded, "progress", "a progress file")[0]
    group = club().open_class(class_id)
    who, count = group.import_progress(file, student_id, encoding=text_field("encoding"))
    return f"{counted(count, 'new attempt')} added for {isolated(who.name)}.", None


@pages.post(f"{_STUDENT}/progress")
@action(".student")
def import_own(uploaded: Uploads, class_id: int, student_id: int) -> tuple[str, None]:
    return _imported(uploaded, class_id, student_id)


@pages.post("/classes/<int:class_id>/progress")
@action(".index")
def import_by_name(uploaded: Uploads, class_id: int) -> tuple[str, None]:
    return _imported(uploaded, class_id, None)


@pages.get(_PAPER)
def paper(class_id: int, set_id: int, student_id: int) -> str:
    group = club().open_class(class_id)
    saved = group.set(set_id)
    found = saved.paper(student_id)
    sheet = None if found.sheet is None else saved.sheet(student_id)
    earlier = saved.replaced(student_id)
    return page("paper", group, saved=saved, paper=found, sheet=sheet, earlier=earlier)


@pages.post(_PAPER)
@action(".paper")
def comment(_: Uploads, class_id: int, set_id: int, student_id: int) -> tuple[str, None]:
    saved = club().open_class(class_id).set(set_id)
    saved.comment(student_id, None, " ".join(request.form.get("comment", "").split()))
    return "The comment is saved.", None
