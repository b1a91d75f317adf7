"""Print with PlutoPrint, which is quick and needs no system library."""

import io
import unicodedata
from collections.abc import Iterable
from functools import cache
from html import escape
from typing import Any

from .documents import Pdf, text_of
from .fonts import foreign_characters, text_font_css

TITLE = "PlutoPrint"
# A code point that no font has, and the side in pixels of the square that a letter is tried in.
_NO_LETTER, _SQUARE = "\U000ffff0", 32


@cache
def load() -> Any:
    import plutoprint

    return plutoprint


def _book(page: str, css: str = "") -> Any:
    plutoprint = load()

    class NoFetcher(plutoprint.ResourceFetcher):  # type: ignore[misc, name-defined]
        """A data: address loads without it."""

        def fetch_url(self, url: str) -> None:
            return None

    book = plutoprint.Book(margins=plutoprint.PAGE_MARGINS_NONE)
    book.custom_resource_fetcher = NoFetcher()
    book.load_html(page.encode("utf-8", "replace").decode().replace("\0", " "), user_style=css)
    return book


class Binder:
    """Draws pages into one PDF as they come, so that a class needs no joining and little memory."""

    def __init__(self, css: str, *, double_sided: bool = False) -> None:
        self._css, self._double_sided = css, double_sided
        self._file, self._pages, self._foreign = io.BytesIO(), 0, set[str]()
        self._canvas = load().PDFCanvas.create_for_stream(self._file, load().PAGE_SIZE_A4)
        self._canvas.scale(load().UNITS_PX, load().UNITS_PX)

    def add(self, page: str) -> None:
        characters = {*text_of(page), *self._css}
        self._foreign |= foreign_characters(characters)
        book = _book(page, f"{text_font_css(characters)}\n{self._css}")
        count = book.get_page_count()
        for number in range(count):
            self._canvas.set_size(book.get_page_size_at(number))
            book.render_page(self._canvas, number)
            self._canvas.show_page()
        if self._double_sided and count % 2:
            self._canvas.show_page()
            count += 1
        if not self._pages:
            title = load().PDF_METADATA_TITLE
            self._canvas.set_metadata(title, book.get_metadata(title) or "")
            self._canvas.set_metadata(load().PDF_METADATA_CREATOR, f"{TITLE} {load().__version__}")
        self._pages += count

    def finish(self) -> Pdf:
        self._canvas.finish()
        return Pdf(self._file.getvalue(), self._pages, _without_a_font(self._foreign))


def pdf(page: str, css: str) -> Pdf:
    binder = Binder(css)
    binder.add(page)
    return binder.finish()


# In a helper process, these print one document after another, a page to a job.
_open: list[Binder] = []


def check() -> None:
    load()


def begin(css: str, double_sided: bool) -> None:
    _open.append(Binder(css, double_sided=double_sided))


def add(page: str) -> None:
    _open[-1].add(page)


def finish() -> Pdf:
    return _open.pop().finish()


def _without_a_font(characters: Iterable[str]) -> frozenset[str]:
    """The engine does not say, so draw each and see if it looks like a letter that nobody has."""
    letters = [c for c in characters if unicodedata.category(c)[0] in "LNPS"]
    return frozenset(letter for letter in letters if _picture(letter) == _picture(_NO_LETTER))


@cache
def _picture(letter: str) -> bytes:
    canvas = load().ImageCanvas(_SQUARE, _SQUARE)
    _book(escape(letter), "body { margin: 0; font: 20px/1 serif }").render_document(canvas)
    canvas.flush()
    return bytes(canvas.get_data())
