"""The lessons as a booklet for a coach to hand out."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..course import Heading
from ..course.shown import ShownLesson
from ..errors import ProblemgenError
from ..files.folders import refuse_to_overwrite, write_together
from ..phrases import phrase
from ..resources import TEMPLATE_DIR
from .documents import html_document
from .engines import Document, pdfs
from .templating import SCREEN_FILTERS, Look


def booklet_page(headings: Sequence[Heading]) -> str:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATE_DIR),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= SCREEN_FILTERS
    lessons = [ShownLesson(heading) for heading in headings]
    template = environment.get_template("course/booklet.html")
    return template.render(title=phrase("booklet_title"), lessons=lessons, phrase=phrase)


def write_booklet(path: Path, headings: Sequence[Heading], look: Look) -> Path:
    """Return the file written, which is HTML if that is asked for or no PDF engine works."""
    if path.suffix.lower() not in (".pdf", ".html") or path.is_dir():
        raise ProblemgenError(f"Name a file that ends in .pdf or .html, not {path}.")
    refuse_to_overwrite(path.parent, [path.name], "Delete it, or choose another name.")
    page = partial(booklet_page, headings)
    css = look.css() + (TEMPLATE_DIR / "course" / "booklet.css").read_text("utf-8")
    data = None
    if path.suffix.lower() == ".pdf":
        data = pdfs({"": Document(phrase("booklet_title"), [page], css)}, look).get("")
        if data is None:
            return write_booklet(path.with_suffix(".html"), headings, look)
    write_together(path.parent, {path.name: data or html_document(page(), css)})
    return path
