"""The worksheet, the key and a class's table of answers, as HTML without their styles."""

from collections.abc import Sequence
from typing import Any

from ..expressions.parsing import parse_equation
from ..marking.diagnosis.matching import likely_slips
from ..problems.instance import Instance
from ..render.formula_sheet import formulas_for
from ..render.question import constants_in_use, conventions_in_use, question
from ..render.worked import work_out
from ..sets.sheets import Heading, Sheet
from .templating import Look

_TABLE_COLUMNS = 7


def _per_page(instance: Instance) -> int:
    """How many such problems share a page, judged by how much there is to write."""
    problem = instance.problem
    if instance.answers[0].options:
        return 4
    equations = (parse_equation(text) for step in problem.steps.values() for text in step.working)
    effort = sum(2 if equation.function else 1 for equation in equations)
    return 1 if problem.level == 3 else 3 if effort <= 4 else 2


def _context(heading: Heading, sheet: Sheet) -> dict[str, Any]:
    return {
        "title": heading.title,
        "heading": heading,
        "sections": dict(heading.sections),
        "sheet": sheet,
        "has_choices": bool(sheet.problems[0].answers[0].options),
        "questions": [question(instance) for instance in sheet.problems],
        "conventions": conventions_in_use(sheet.problems),
        "constants": constants_in_use(sheet.problems),
    }


def worksheet_page(look: Look, heading: Heading, sheet: Sheet) -> str:
    groups, meanings = formulas_for(sheet.problems) if heading.formula_sheet else ([], [])
    return look.render(
        "worksheet.html",
        formula_groups=groups,
        meanings=meanings,
        per_page=list(map(_per_page, sheet.problems)),
        **_context(heading, sheet),
    )


def _solutions(instances: Sequence[Instance]) -> dict[str, Any]:
    return {
        "solutions": list(map(work_out, instances)),
        "slips": list(map(likely_slips, instances)),
    }


def key_page(look: Look, heading: Heading, sheet: Sheet) -> str:
    count = len(sheet.problems)
    return look.render(
        "key.html",
        numbers=list(range(1, count + 1)),
        whose=[""] * count,
        **_solutions(sheet.problems),
        **_context(heading, sheet),
    )


def answer_table_page(look: Look, heading: Heading, sheets: Sequence[Sheet]) -> str:
    slots = [
        (place, part)
        for place, instance in enumerate(sheets[0].problems)
        for part in range(len(instance.answers))
    ]
    width = 15 if sheets[0].problems[0].answers[0].options else _TABLE_COLUMNS
    blocks = [slots[start : start + width] for start in range(0, len(slots), width)]
    return look.render("answer-table.html", title=heading.title, sheets=sheets, blocks=blocks)
