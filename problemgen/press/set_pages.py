"""Print a set into the bytes of its files."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ..files.names import file_stem
from ..sets import set_file
from ..sets.building import Progress
from ..sets.class_files import answer_files
from ..sets.sheets import Heading, ProblemSet
from . import documents, pages
from .documents import Pdf
from .templating import Look

_SHEETS_PER_TABLE = 50
_PROBLEMS_PER_OWN_TABLE = 1000
"""A larger table would not print within the limits on a coach's templates."""

Page = Callable[[Look, Heading, Any], str]


def _printed(page: Page, look: Look, heading: Heading, content: Any) -> Pdf | str:
    html = page(look, heading, content)
    if not documents.can_write_pdf():
        return html
    return look.pdf(html, look.css(), is_built_in=True)


def set_files(
    problem_set: ProblemSet, look: Look, *, split: bool, progress: Progress | None
) -> dict[str, bytes]:
    sheets, heading = problem_set.sheets, problem_set.heading
    stems = [file_stem(number, sheet.student) for number, sheet in enumerate(sheets, 1)]
    wanted: list[tuple[str, Page, Any]] = [
        (f"{place}/{stem}" if split else name, page, sheet)
        for name, place, page in (
            ("key", "keys", pages.key_page),
            ("worksheet", "sheets", pages.worksheet_page),
        )
        for stem, sheet in zip(stems, sheets, strict=True)
    ]
    if len(sheets) > 1:
        rows = _SHEETS_PER_TABLE
        if look.templates:
            rows = min(rows, _PROBLEMS_PER_OWN_TABLE // len(sheets[0].problems))
        groups = (sheets[start : start + rows] for start in range(0, len(sheets), rows))
        wanted[1:1] = [("answer-table", pages.answer_table_page, group) for group in groups]
    jobs = [partial(_printed, page, look, heading, content) for _, page, content in wanted]
    printed = look.run_all(
        jobs, lambda done: progress("Printing", done, len(jobs)) if progress else None
    )
    if not documents.can_write_pdf():
        # A helper process may have found Pango where this one did not.
        printed = [
            each if isinstance(each, str) else job()
            for each, job in zip(printed, jobs, strict=True)
        ]
    by_name: dict[str, list[Any]] = {}
    for (name, _, _), result in zip(wanted, printed, strict=True):
        by_name.setdefault(name, []).append(result)
    files = dict(_joined(n, parts, look, heading) for n, parts in reversed(by_name.items()))
    for stem, sheet in zip(stems, sheets, strict=True) if split else ():
        files[f"sheets/{stem}.csv"] = answer_files.blank_answer_file([sheet])
    files[answer_files.FILE_NAME] = answer_files.blank_answer_file(sheets)
    files[set_file.FILE_NAME] = set_file.set_file_text(problem_set).encode()
    documents.warn_of_missing_letters([each for each in printed if isinstance(each, Pdf)])
    return files


def _joined(name: str, parts: list[Any], look: Look, heading: Heading) -> tuple[str, bytes]:
    if isinstance(parts[0], str):
        return f"{name}.html", documents.html_document(documents.joined_html(parts), look.css())
    double_sided = name != "answer-table"
    return f"{name}.pdf", documents.joined_pdf(parts, heading.title, double_sided=double_sided)
