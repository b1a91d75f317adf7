"""What a class's marks add up to: students by sets, mastery by topic, and a ranking."""

from statistics import fmean

from flask import request
from markupsafe import Markup

from ...club.gradebook import Gradebook, StudentRow
from ..rules import Pages, Rule
from .shared import chosen_sets, club, page

pages = Pages("gradebook", __name__, Rule.COACH)


@pages.get("/classes/<int:class_id>")
def marks(class_id: int) -> str:
    group = club().open_class(class_id)
    book = group.gradebook()
    columns = [[c.marks for r in book.present if (c := r.cells[n])] for n in range(len(book.sets))]
    means = [fmean(column) if column else None for column in columns]
    return page("gradebook", group, book=book, means=means, cells=_cells)


def _cells(book: Gradebook, row: StudentRow) -> Markup:
    """They hold only numbers, and a template is slow to write twelve thousand of them."""
    cells = []
    for saved, cell in zip(book.sets, row.cells, strict=True):
        address = f"/classes/{saved.class_id}/sets/{saved.id}/students/{row.student.id}"
        text = f"{round(cell.marks, 2):g}{'*' * any((cell.changed, cell.by_hand))}" if cell else "–"
        look = ' class="low"' if cell and 2 * cell.marks < cell.out_of else ""
        cells.append(f'<td{look}><a href="{address}">{text}</a></td>')
    return Markup("".join(cells))


@pages.get("/classes/<int:class_id>/mastery")
def mastery(class_id: int) -> str:
    group = club().open_class(class_id)
    return page("mastery", group, book=group.gradebook())


@pages.get("/classes/<int:class_id>/ranking")
def ranking(class_id: int) -> str:
    """Over every set, until the form has been sent."""
    group = club().open_class(class_id)
    book, wanted = group.gradebook(), chosen_sets()
    chosen = [s.id for s in book.sets if s.id in wanted or not (wanted or "chosen" in request.args)]
    ranks = book.ranking(chosen) if chosen else []
    return page("ranking", group, book=book, chosen=chosen, ranks=ranks)
