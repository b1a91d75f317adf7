"""A saved set's marks and comments, ready to hand back."""

from collections.abc import Iterable
from dataclasses import replace

from ..marking.verdicts import MarkedPart, Marks, Verdict, mark_problems
from ..press.feedback import Feedback, Remark, feedback_pdf
from ..press.templating import Look
from ..sets.sheets import Sheet
from .records import Paper, Part, StudentRef
from .saved_set import SavedSet


def saved_feedback(saved: SavedSet, only: Iterable[StudentRef] | None = None) -> list[Feedback]:
    """Of everyone who has an answer, a mark or a comment, or of `only` some of them."""
    sheets: dict[str | None, Sheet] = {}
    found = []
    for paper in saved.papers() if only is None else map(saved.paper, only):
        if paper.handed_in or paper.comment or any(part.comment for part in paper.parts):
            # Those who share a sheet get the same object, which is then worked once.
            if saved.kind == "own" or paper.sheet not in sheets:
                sheets[paper.sheet] = saved.sheet(paper.student)
            found.append(_feedback(paper, sheets[paper.sheet]))
    return found


def saved_feedback_pdf(
    saved: SavedSet, look: Look | None = None, only: Iterable[StudentRef] | None = None
) -> bytes:
    return feedback_pdf(saved_feedback(saved, only), saved.title, look or Look())


def _feedback(paper: Paper, sheet: Sheet) -> Feedback:
    parts = map(_automatic, paper.parts, mark_problems(sheet.problems, ()).parts)
    remarks = {(p.problem, p.letter): Remark(p.comment, p.override) for p in paper.parts}
    return Feedback(Marks(tuple(parts), sheet.problems, paper.student.name), remarks, paper.comment)


def _automatic(part: Part, blank: MarkedPart) -> MarkedPart:
    verdict, said = Verdict(part.verdict), part.feedback or blank.feedback
    return replace(blank, verdict=verdict, marks=part.automatic, typed=part.typed, feedback=said)
