"""Create, rename, export, back up, restore and delete a class."""

import time

from flask import Response, request, url_for

from ...club.backups import SUFFIX
from ...errors import ProblemgenError
from ..downloads import attachment
from ..rules import Pages, Rule
from ..settings import Uploads, text_field
from .shared import action, club, counted, files, given_names, isolated, page

pages = Pages("classes", __name__, Rule.COACH)


@pages.get("/classes")
def index() -> str:
    return page("index", None, classes=club().classes())


@pages.post("/classes")
@action(".index")
def create(uploaded: Uploads) -> tuple[str, str]:
    group = club().create_class(request.form.get("name", ""), given_names(uploaded))
    said = f"The class is saved, with {counted(len(group.students()), 'student')}."
    return said, url_for("gradebook.marks", class_id=group.id)


@pages.post("/classes/restore")
@action(".index")
def restore(uploaded: Uploads) -> tuple[str, str]:
    file = files(uploaded, "backup", "a backup")[0]
    group = club().restore(file, name=text_field("new_name"), force="replace" in request.form)
    return "The class is restored.", url_for("gradebook.marks", class_id=group.id)


@pages.get("/classes/<int:class_id>/manage")
def manage(class_id: int) -> str:
    return page("manage", club().open_class(class_id))


@pages.post("/classes/<int:class_id>/rename")
@action(".manage")
def rename(_: Uploads, class_id: int) -> tuple[str, None]:
    club().rename_class(class_id, request.form.get("name", ""))
    return "The class is renamed.", None


@pages.post("/classes/<int:class_id>/delete")
@action(".manage")
def delete(_: Uploads, class_id: int) -> tuple[str, str]:
    group = club().open_class(class_id)
    if "sure" not in request.form:
        raise ProblemgenError("Tick the box to delete the class.")
    club().delete_class(group, force=True)
    return f"{isolated(group.name)} is deleted.", url_for(".index")


@pages.get("/classes/<int:class_id>/gradebook.<any(csv, xlsx):kind>")
def export(class_id: int, kind: str) -> Response:
    group = club().open_class(class_id)
    return attachment(group.export(kind), group.name, f"gradebook.{kind}")


@pages.get("/classes/<int:class_id>/backup")
def backup(class_id: int) -> Response:
    group = club().open_class(class_id)
    return attachment(group.backup(), group.name, f"{time.strftime('%Y-%m-%d')}{SUFFIX}")
