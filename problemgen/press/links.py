"""A student's private link as a QR code, on their sheet or on a card."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from ..sets.sheets import ProblemSet, Sheet
from . import documents, engines
from .engines import Document
from .templating import Look

_CARDS_PER_ROW = 2


class Printed(NamedTuple):
    name: str
    """A PDF's, or an HTML file's where no engine works."""
    data: bytes


@dataclass(frozen=True)
class LinkedSheet(Sheet):
    """Its worksheet has a QR code, and none of the codes that would rebuild its answers."""

    link: str = field(default="", repr=False)


def linked(sheet: Sheet, link: str) -> LinkedSheet:
    return LinkedSheet(sheet.code, sheet.problems, sheet.student, sheet.named, sheet.paper, link)


def as_handed_out(sheet: Sheet) -> Sheet:
    if not isinstance(sheet, LinkedSheet):
        return sheet
    problems = tuple(replace(instance, code=None) for instance in sheet.problems)
    return replace(sheet, code=None, problems=problems, paper=sheet.paper or "for homework")


def qr_svg(link: str) -> str:
    """Black on white in any colour scheme, with the margin that scanners need."""
    import segno

    return segno.make_qr(link, error="m").svg_inline(light="#fff", omitsize=True, lineclass=None)


def qr_of(sheet: Sheet) -> str:
    return qr_svg(sheet.link) if isinstance(sheet, LinkedSheet) and sheet.link else ""


def _cards_page(look: Look, title: str, links: Sequence[tuple[str, str]]) -> str:
    cards = [
        {"name": name, "qr": qr_svg(link), "address": address, "code": code}
        for name, link in links
        for address, code in [link.split("#")]
    ]
    return look.render("cards.html", title=title, cards=cards, per_row=_CARDS_PER_ROW)


def _printed(name: str, document: Document, look: Look) -> Printed:
    if pdfs := engines.pdfs({name: document}, look):
        return Printed(f"{name}.pdf", pdfs[name])
    page = documents.joined_html([page() for page in document.pages])
    return Printed(f"{name}.html", documents.html_document(page, document.css))


def cards_file(title: str, links: Sequence[tuple[str, str]], paper: str) -> Printed:
    """Each of `links` is a student's name and their link."""
    look = Look(paper)
    page = partial(_cards_page, look, title, links)
    return _printed("cards", Document(title, [page], look.css()), look)


def sheets_file(problem_set: ProblemSet, look: Look) -> Printed:
    """The worksheets alone."""
    from .set_pages import set_documents

    return _printed("sheets", set_documents(problem_set, look, split=False)["worksheet"], look)
