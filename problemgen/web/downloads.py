"""Send files under the name of their set, so that week 3's do not replace week 2's."""

import io
import zipfile
from dataclasses import dataclass

from flask import Response, abort, request, send_file

from ..club.club import Club
from ..club.feedback import saved_feedback_pdf
from ..files.titles import title_stem
from ..press.templating import Look
from . import shelf
from .rules import Pages, Rule
from .settings import settings, whole_number

pages = Pages("downloads", __name__, Rule.COACH)


def attachment(data: bytes, title: str, name: str) -> Response:
    """Send `worksheet.pdf` as `Week-3-worksheet.pdf`, and `.zip` as `Week-3.zip`."""
    whole = title_stem(title) + (name if name.startswith(".") else f"-{name}")
    return send_file(io.BytesIO(data), as_attachment=True, download_name=whole)


@dataclass(kw_only=True)
class Titled(shelf.Shelved):
    """Files that belong to one set."""

    title: str
    archive_name: str = ".zip"


@pages.get("/downloads/<token>/<path:name>")
def file(token: str, name: str) -> Response:
    item = shelf.get(token, Titled)
    data = item.files[name] if name in item.files else abort(404)
    return attachment(data, item.title, name.rpartition("/")[2])


@pages.get("/downloads/<token>")
def archive(token: str) -> Response:
    """Inside it the names are plain, as the command line expects them in a set's folder."""
    item, packed = shelf.get(token, Titled), io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as bundle:
        for name, data in item.files.items():
            bundle.writestr(name, data)
    return attachment(packed.getvalue(), item.title, item.archive_name)


@pages.get("/feedback/<int:class_id>/<int:set_id>.pdf")
def feedback(class_id: int, set_id: int) -> Response:
    """A saved set's feedback, for the whole class or for one `student`."""
    saved = Club(settings().practice.database).open_class(class_id).set(set_id)
    look, student = (
        Look(request.args.get("paper", "a4"), settings().templates),
        whole_number("student"),
    )
    data = saved_feedback_pdf(saved, look, None if student is None else [student])
    return attachment(data, saved.title, "feedback.pdf")
