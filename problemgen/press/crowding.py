"""Whether a compact worksheet needs smaller type to stay on one sheet of paper."""

from collections.abc import Sequence

from ..render.parts import Formula
from ..render.question import Question

_LETTERS_IN_A_LINE = 110
_LINES_ON_A_SHEET = 100
"""Of both sides of Letter paper, less the heading and what a page break wastes."""


def _lines(question: Question) -> float:
    problem, statement = question.instance.problem, question.statement
    displayed = sum(isinstance(part, Formula) and part.is_displayed for part in statement.parts)
    boxes = sum(
        2.7 if part.answer.options else 1.7 + 2 * len(part.items) for part in question.parts
    )
    table = len(question.table.rows) + 2 if question.table else 0
    pictures = 16 * bool(problem.chart) + 3 * bool(problem.sketch)
    return 1.5 + len(statement.text) / _LETTERS_IN_A_LINE + 2 * displayed + boxes + table + pictures


def is_crowded(questions: Sequence[Question]) -> bool:
    """A sheet that small type could not save keeps the usual size."""
    return _LINES_ON_A_SHEET < sum(map(_lines, questions)) < 1.9 * _LINES_ON_A_SHEET
