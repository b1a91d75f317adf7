"""The worksheet and the key as HTML."""

from functools import cache
from typing import TYPE_CHECKING, Any

from ..diagnosis.matching import likely_slips
from ..errors import ProblemgenError
from ..figures import figure_of
from ..problems.parsing import parse_equation
from ..problems.schema import Problem
from ..problems.sheets import Sheet
from ..quantities.printing import print_value
from ..resources import TEMPLATE_DIR
from .formula_sheet import formulas_for
from .plain_text import marks_text
from .prose import Printer
from .question import constants_in_use, conventions_in_use, question
from .ranges import accepted_range
from .typeset import SPACE, quantity, unbroken, words
from .worked import answer_text, other_form, work_out

if TYPE_CHECKING:
    from jinja2 import Environment

# The height between the margins of print.css, in millimetres.
_PAGE_HEIGHTS = {"a4": 265, "letter": 247}


@cache
def _environment() -> "Environment":
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(TEMPLATE_DIR),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "marks": marks_text,
        "words": words,
        "percent": lambda share: f"{share:.0%}",
        "command": lambda text: SPACE.join(unbroken(words(word)) for word in text.split()),
        "printed": lambda value, answer: quantity(print_value(value, answer.notation)),
        "figure": figure_of,
        "per_page": _per_page,
        "accepted_range": accepted_range,
        "other_form": other_form,
        "answer_text": lambda answer, instance: answer_text(Printer(instance), answer),
    }
    return environment


def render(template: str, **context: Any) -> str:
    return _environment().get_template(template).render(**context)


def stylesheet(paper: str, *further: str) -> str:
    if paper.lower() not in _PAGE_HEIGHTS:
        raise ProblemgenError(f"There is no paper size “{paper}”. Use a4 or letter.")
    css = "\n".join((TEMPLATE_DIR / name).read_text("utf-8") for name in ("print.css", *further))
    height = _PAGE_HEIGHTS[paper.lower()]
    shares = (f".per-page-{n} {{ min-height: {height / n - 1:.1f}mm; }}" for n in (1, 2, 3))
    return "\n".join([f"@page {{ size: {paper.lower()}; }}", *shares, css])


def _per_page(problem: Problem) -> int:
    """How many such problems share a page, judged by how much there is to write."""
    equations = (parse_equation(text) for step in problem.steps.values() for text in step.working)
    effort = sum(2 if equation.function else 1 for equation in equations)
    return 1 if problem.level == 3 else 3 if effort <= 4 else 2


def sheet_pages(sheet: Sheet, title: str, *, formula_sheet: bool = False) -> dict[str, str]:
    """Return the HTML of the worksheet and the key, without their styles."""
    context = {
        "title": title,
        "sheet": sheet,
        "questions": [question(instance) for instance in sheet.problems],
        "conventions": conventions_in_use(sheet.problems),
        "constants": constants_in_use(sheet.problems),
    }
    solutions = [work_out(instance) for instance in sheet.problems]
    slips = [likely_slips(instance) for instance in sheet.problems]
    groups, meanings = formulas_for(sheet.problems) if formula_sheet else ([], [])
    return {
        "worksheet": render("worksheet.html", formula_groups=groups, meanings=meanings, **context),
        "key": render("key.html", solutions=solutions, slips=slips, **context),
    }
