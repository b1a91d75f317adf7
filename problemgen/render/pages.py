"""The worksheet and the key as HTML."""

from functools import cache
from typing import TYPE_CHECKING, Any

from ..errors import ProblemgenError
from ..problems.sheets import Sheet
from ..resources import TEMPLATE_DIR
from .plain_text import marks_text
from .prose import Printer
from .question import constants_in_use, conventions_in_use, question
from .ranges import accepted_range
from .typeset import words
from .worked import answer_text, other_form, work_out

if TYPE_CHECKING:
    from jinja2 import Environment

PAPERS = ("a4", "letter")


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
        "accepted_range": accepted_range,
        "other_form": other_form,
        "answer_text": lambda answer, instance: answer_text(Printer(instance), answer),
    }
    return environment


def render(template: str, **context: Any) -> str:
    return _environment().get_template(template).render(**context)


def stylesheet(paper: str) -> str:
    if paper.lower() not in PAPERS:
        raise ProblemgenError(f"There is no paper size “{paper}”. Use a4 or letter.")
    css = (TEMPLATE_DIR / "print.css").read_text(encoding="utf-8")
    return f"@page {{ size: {paper.lower()}; }}\n{css}"


def sheet_pages(sheet: Sheet, title: str) -> dict[str, str]:
    """Return the HTML of the worksheet and the key, without their styles."""
    context = {
        "title": title,
        "sheet": sheet,
        "questions": [question(instance) for instance in sheet.problems],
        "conventions": conventions_in_use(sheet.problems),
        "constants": constants_in_use(sheet.problems),
    }
    solutions = [work_out(instance) for instance in sheet.problems]
    return {
        "worksheet": render("worksheet.html", **context),
        "key": render("key.html", solutions=solutions, **context),
    }
