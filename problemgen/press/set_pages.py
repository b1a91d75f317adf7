"""Print a set into the bytes of its files."""

from collections.abc import Callable, Sequence
from functools import cache, partial

from ..sets import set_file
from ..sets.building import Progress
from ..sets.class_files import answer_files
from ..sets.class_files.carrying import stems
from ..sets.sheets import ProblemSet, Sheet
from . import documents, engines, pages
from .engines import Document
from .links import as_handed_out
from .templating import Look

_SHEETS_PER_TABLE = 50
_PROBLEMS_PER_OWN_TABLE = 1000
"""A larger table would not print within the limits on a coach's templates."""


def set_documents(problem_set: ProblemSet, look: Look, *, split: bool) -> dict[str, Document]:
    """By the name of its file, without the suffix."""
    sheets, heading, css = problem_set.sheets, problem_set.heading, look.css()
    sheet_css = look.css("compact.css") if heading.compact else css

    def document(page: Callable[..., str], contents: Sequence[object], own_paper: bool) -> Document:
        parts = [partial(page, look, heading, content) for content in contents]
        styles = sheet_css if page is pages.worksheet_page else css
        return Document(heading.title, parts, styles, double_sided=own_paper and len(parts) > 1)

    def of_each(name: str, place: str, page: Callable[..., str]) -> dict[str, Document]:
        if not split:
            return {name: document(page, sheets, True)}
        named = zip(stems(problem_set), sheets, strict=True)
        return {f"{place}/{stem}": document(page, [sheet], True) for stem, sheet in named}

    found = of_each("worksheet", "sheets", pages.worksheet_page)
    if heading.compact and len(sheets) > 1:
        *tables, last = _tables(sheets, look)
        parts = [partial(pages.class_key_page, look, heading, table, ()) for table in tables]
        parts.append(partial(pages.class_key_page, look, heading, last, pages.examples(sheets)))
        return found | {"key": Document(heading.title, parts, css)}
    if len(sheets) > 1:
        found["answer-table"] = document(pages.answer_table_page, _tables(sheets, look), False)
    return found | of_each("key", "keys", pages.key_page)


def _tables(sheets: Sequence[Sheet], look: Look) -> list[Sequence[Sheet]]:
    rows = _SHEETS_PER_TABLE
    if look.templates:
        rows = min(rows, _PROBLEMS_PER_OWN_TABLE // len(sheets[0].problems))
    return [sheets[start : start + rows] for start in range(0, len(sheets), rows)]


def html_of(document: Document) -> str:
    return documents.joined_html([page() for page in document.pages])


def set_files(
    problem_set: ProblemSet, look: Look, *, split: bool, progress: Progress | None
) -> dict[str, bytes]:
    wanted = set_documents(problem_set, look, split=split)
    total = sum(len(each.pages) for each in wanted.values())
    set_text = cache(partial(set_file.set_file_text, problem_set))
    # Keys are listed first: they take longest, and a coach's templates are sized by the first.
    printed = engines.pdfs(
        dict(reversed(wanted.items())),
        look,
        lambda done: progress("Printing", done, total) if progress else None,
        meanwhile=set_text,
    )
    if printed:
        files = {f"{name}.pdf": printed[name] for name in wanted}
    else:
        files = {
            f"{name}.html": documents.html_document(html_of(each), each.css)
            for name, each in wanted.items()
        }
    for stem, sheet in zip(stems(problem_set), problem_set.sheets, strict=True) if split else ():
        files[f"sheets/{stem}.csv"] = answer_files.blank_answer_file([as_handed_out(sheet)])
    files[answer_files.FILE_NAME] = answer_files.blank_answer_file(problem_set.sheets)
    files[set_file.FILE_NAME] = set_text().encode()
    return files
