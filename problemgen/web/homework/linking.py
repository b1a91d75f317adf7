"""The coach prints, revokes and reissues a class's links."""

from flask import redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from ...club.links_printing import ClassLinks
from ...press.links import qr_svg
from ..downloads import attachment
from ..rules import Pages, Rule
from ..settings import settings, whole_number
from .finding import class_of

pages = Pages("linking", __name__, Rule.COACH)


@pages.route("/classes/<int:class_id>/links", methods=["GET", "POST"])
def overview(class_id: int) -> ResponseReturnValue:
    """It shows no code, since a coach's screen may be on the wall."""
    saved, links = class_of(class_id), settings().links
    if request.method == "POST":
        if student_id := whole_number("revoke"):
            links.revoke(saved, student_id)
        elif student_id := whole_number("reissue"):
            links.reissue(saved, student_id)
            return redirect(url_for(".one", class_id=class_id, student_id=student_id), 303)
        else:
            links.issue(saved)
        return redirect(request.path, 303)
    works = {link.student.id: bool(link.code) for link in links.issued(saved)}
    return render_template(
        "web/homework/links.html", saved=saved, works=works, address=links.last_address()
    )


@pages.get("/classes/<int:class_id>/links/<int:student_id>")
def one(class_id: int, student_id: int) -> ResponseReturnValue:
    saved, links = class_of(class_id), settings().links
    for link in links.issued(saved):
        if link.student.id == student_id and link.code:
            url = link.url(links.address())
            return render_template(
                "web/homework/link.html", saved=saved, link=link, url=url, qr=qr_svg(url)
            )
    return redirect(url_for(".overview", class_id=class_id), 303)


@pages.post("/classes/<int:class_id>/links/cards")
def print_cards(class_id: int) -> ResponseReturnValue:
    saved, student_id = class_of(class_id), whole_number("student")
    only = [student_id] if student_id else None
    name, data = ClassLinks(saved).cards(only, paper=request.form.get("paper", "a4"))
    return attachment(data, saved.name, name)
