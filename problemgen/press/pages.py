"""The worksheet, the key and a class's table of answers, as HTML without their styles."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..errors import ProblemgenError
from ..expressions.parsing import parse_equation
from ..marking.diagnosis.matching import likely_slips
from ..problems.instance import Instance
from ..quantities.values import numbers_in
from ..render.formula_sheet import formulas_for
from ..render.question import constants_in_use, conventions_in_use, question
from ..render.worked import work_out
from ..sets.sheets import Heading, Sheet
from .links import as_handed_out, qr_of
from .templating import Look

_TABLE_COLUMNS = 7
_COLUMNS_WITH_RANGES = 5
_COLUMNS_OF_LETTERS = 15


class Example(NamedTuple):
    """The draw of a problem whose solution a class's key prints."""

    number: int
    student: str
    instance: Instance


def _per_page(instance: Instance) -> int:
    """How many such problems share a page, judged by how much there is to write."""
    problem = instance.problem
    if problem.by_hand:
        return 1
    if instance.answers[0].options:
        return 4
    equations = (parse_equation(text) for step in problem.steps.values() for text in step.working)
    effort = sum(2 if equation.function else 1 for equation in equations)
    is_short = effort <= 4 and not (problem.chart or problem.table or problem.sketch)
    return 1 if problem.level >= 3 else 3 if is_short else 2


def _questions(instances: Sequence[Instance]) -> dict[str, Any]:
    return {
        "questions": list(map(question, instances)),
        "conventions": conventions_in_use(instances),
        "constants": constants_in_use(instances),
    }


def _context(heading: Heading, sheet: Sheet) -> dict[str, Any]:
    return {
        "title": heading.title,
        "heading": heading,
        "sections": dict(heading.sections),
        "sheet": sheet,
        "has_choices": _has_choices(sheet),
        **_questions(sheet.problems),
    }


def _has_choices(sheet: Sheet) -> bool:
    return any(answer.options for instance in sheet.problems for answer in instance.answers)


def worksheet_page(look: Look, heading: Heading, sheet: Sheet) -> str:
    sheet = as_handed_out(sheet)
    groups, meanings = formulas_for(sheet.problems) if heading.formula_sheet else ([], [])
    # One title would set an unguided problem apart, so such a paper has none.
    is_titled = all(instance.title for instance in sheet.problems)
    template = "compact.html" if heading.compact else "worksheet.html"
    page = look.render(
        template,
        qr=qr_of(sheet),
        formula_groups=groups,
        meanings=meanings,
        is_titled=is_titled,
        per_page=list(map(_per_page, sheet.problems)),
        **_context(heading, sheet),
    )
    needed = sum(bool(i.problem.chart) + bool(i.problem.table) for i in sheet.problems if i.drawn)
    if needed and page.count('class="material ') < needed:
        raise ProblemgenError(
            f"Your {template} leaves out a problem's chart or table, so it could not be solved. "
            'Add {% from "materials.html" import materials %} at its top, and '
            "{{ materials(question) }} after the statement."
        )
    return page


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


def _blocks(sheet: Sheet, columns: int) -> list[list[tuple[int, int]]]:
    """Each part's problem and place in it, from 0, in as few tables of even width as will do."""
    slots = [
        (place, part)
        for place, instance in enumerate(sheet.problems)
        for part in range(len(instance.answers))
    ]
    tables = math.ceil(len(slots) / (_COLUMNS_OF_LETTERS if _has_choices(sheet) else columns))
    width = math.ceil(len(slots) / tables)
    return [slots[start : start + width] for start in range(0, len(slots), width)]


def answer_table_page(look: Look, heading: Heading, sheets: Sequence[Sheet]) -> str:
    blocks = _blocks(sheets[0], _TABLE_COLUMNS)
    return look.render("answer-table.html", title=heading.title, sheets=sheets, blocks=blocks)


def examples(sheets: Sequence[Sheet]) -> list[Example]:
    """One draw of each problem, or of each of its forms where the sheets ask different things."""
    found: dict[object, Example] = {}
    for sheet in sheets:
        for number, instance in enumerate(sheet.problems, 1):
            # Each student's sketch is of their own numbers, so each needs its own answer.
            own = sheet.student if any(a.task == "sketch" for a in instance.answers) else ""
            form = number, own, *instance.givens, *instance.problem.ask
            example = Example(number, sheet.student, instance)
            # A worked "never" would not show the others their working.
            if form not in found or _numbers_found(example) > _numbers_found(found[form]):
                found[form] = example
    return sorted(found.values(), key=lambda example: example.number)


def _numbers_found(example: Example) -> int:
    return sum(len(numbers_in(answer.value)) for answer in example.instance.answers)


def class_key_page(
    look: Look, heading: Heading, sheets: Sequence[Sheet], worked: Sequence[Example]
) -> str:
    instances = [each.instance for each in worked]
    context = _questions(instances)
    context["constants"] = {
        constant: list(dict.fromkeys(worked[place - 1].number for place in places))
        for constant, places in context["constants"].items()
    }
    return look.render(
        "class-key.html",
        title=heading.title,
        heading=heading,
        sheets=sheets,
        blocks=_blocks(sheets[0], _COLUMNS_WITH_RANGES),
        has_choices=_has_choices(sheets[0]),
        numbers=[each.number for each in worked],
        whose=[each.student for each in worked],
        **_solutions(instances),
        **context,
    )
