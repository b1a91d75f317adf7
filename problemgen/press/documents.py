"""Turn HTML pages into PDFs, or into print-ready HTML where WeasyPrint cannot run."""

import contextlib
import gc
import io
import logging
import re
import string
import sys
import threading
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from html import unescape
from typing import Any, NamedTuple

from ..errors import warn
from .fonts import FAMILY, faces_for, only_glyphs
from .plain_runs import LETTERS, ORDINARY, PlainRuns

_ONE_AT_A_TIME = threading.Lock()
# With these, nearly every page can use the fonts that were set up for the first.
USUAL_CHARACTERS = frozenset(
    string.printable + LETTERS + "".join(map(chr, range(0xA0, 0x100))) + "′″ʰᵐˢ−√≤≥≠’“”\u2002\u202f"
)

_PANGO_COMMANDS = {
    "darwin": "run `brew install pango`, then "
    "`export DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib`",
    "win32": "install MSYS2 from msys2.org and run `pacman -S mingw-w64-ucrt-x86_64-pango` "
    "in its shell",
}
_PANGO_ON_LINUX = (
    "run `sudo apt install libpango-1.0-0 libpangoft2-1.0-0` (Debian, Ubuntu), "
    "`sudo dnf install pango` (Fedora) or `sudo pacman -S pango` (Arch)"
)


@cache
def _weasyprint() -> Any:
    """Return the module, or None if its system libraries are missing."""
    try:
        # It prints its own advice on failure, which must not get into JSON output.
        with contextlib.redirect_stdout(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        return None
    logging.getLogger("weasyprint").setLevel(logging.ERROR)
    return weasyprint


def can_write_pdf() -> bool:
    return _weasyprint() is not None


def pango_advice() -> str:
    return (
        "PDFs need the Pango library, which was not found, so the pages are HTML: open them in a "
        f"browser and print. To get PDFs, {_PANGO_COMMANDS.get(sys.platform, _PANGO_ON_LINUX)}."
    )


def _text_of(page: str) -> str:
    # A character reference of thousands of digits is more than `int` will read.
    return unescape(re.sub(r"&#\d{20,}", "", page))


def html_document(page: str, css: str) -> bytes:
    """Return a page that needs no other file."""
    faces = faces_for({*string.printable, *css, *_text_of(page)})
    styled = page.replace("</head>", f"<style>\n{faces.css()}\n{css}</style>\n</head>", 1)
    return styled.encode("utf-8", "replace")


class Pdf(NamedTuple):
    data: bytes
    pages: int
    missing: frozenset[str]
    """The characters that no font on this machine has."""


class _Press:
    """Fonts and styles, which are set up once for any number of documents."""

    def __init__(self, css: str, characters: frozenset[str], is_built_in: bool) -> None:
        from weasyprint.text.fonts import FontConfiguration
        from weasyprint.urls import URLFetcher

        faces = faces_for(characters)
        # Another look may use another font, which would lack the private letters.
        self.plain = PlainRuns(faces) if is_built_in else None
        self.fonts, self.fetcher = FontConfiguration(), URLFetcher(allowed_protocols=["data"])
        self.styles = _weasyprint().CSS(
            string=f"{(self.plain.faces if self.plain else faces).css()}\n{css}",
            font_config=self.fonts,
            url_fetcher=self.fetcher,
        )


_press = lru_cache(maxsize=4)(_Press)


@contextlib.contextmanager
def _exclusively() -> Iterator[None]:
    """Layout makes little garbage until it ends, so collecting during it only costs time."""
    with _ONE_AT_A_TIME:
        was_collecting = gc.isenabled()
        gc.disable()
        try:
            yield
        finally:
            if was_collecting:
                gc.enable()


def _written(document: Any) -> bytes:
    """Cut the fonts with uharfbuzz. WeasyPrint's own way is slow without a system library."""
    from weasyprint.pdf.fonts import Font

    def subset(font: Any, glyphs: dict[int, str], _hinting: bool) -> None:
        font.file_content = only_glyphs(font.file_content, font.index, glyphs)
        for each in document.fonts.values():
            each.to_unicode = {n: text.translate(ORDINARY) for n, text in each.to_unicode.items()}

    original, Font.subset = Font.subset, subset
    try:
        return bytes(document.write_pdf())
    finally:
        Font.subset = original


def pdf_document(page: str, css: str, *, is_built_in: bool = True) -> Pdf:
    # A line that overflows by its closing space alone makes WeasyPrint break it at its start.
    page = re.sub(r"(?<![ \n])[ \n]+</p>", "</p>", page)
    with _exclusively():
        press = _press(css, USUAL_CHARACTERS.union(unescape(page), css), is_built_in)
        html = _weasyprint().HTML(
            string=press.plain(page) if press.plain else page, url_fetcher=press.fetcher
        )
        document = html.render(stylesheets=[press.styles], font_config=press.fonts)
        data = _written(document)
    if press.plain and all(font.family != FAMILY for font in document.fonts.values()):
        # The text font did not load, and no other has the private letters.
        return pdf_document(page, css, is_built_in=False)
    missing = (chr(c) for font in document.fonts.values() for c in getattr(font, "missing", ()))
    return Pdf(data, len(document.pages), frozenset(missing))


def warn_of_missing_letters(pdfs: Sequence[Pdf]) -> None:
    if missing := "".join(sorted(set().union(*(pdf.missing for pdf in pdfs)))):
        advice = (
            f"No font on this machine has {missing[:12]}, so the PDFs show gaps there. Install a "
            "font for that script, such as Noto (Debian: fonts-noto), and print again."
        )
        warn(advice)


def joined_pdf(parts: Sequence[Pdf], title: str, *, double_sided: bool) -> bytes:
    """With `double_sided`, each part starts on a fresh sheet of paper."""
    if len(parts) == 1:
        return parts[0].data
    from pypdf import PdfReader, PdfWriter

    writer = PdfWriter()
    writer.add_metadata({"/Title": title})
    for part in parts:
        for page in PdfReader(io.BytesIO(part.data)).pages:
            writer.add_page(page)
        if double_sided and part.pages % 2:
            writer.add_blank_page()
    file = io.BytesIO()
    writer.write(file)
    return file.getvalue()


def joined_html(pages: Sequence[str]) -> str:
    """A browser has one footer for all pages, so each sheet's own is left out."""
    if len(pages) == 1:
        return pages[0]
    before, _, footer = pages[0].partition("<body>")[0].partition("<style>@page")
    head = before + footer.partition("</style>")[2]
    bodies = (page.partition("<body>")[2].rpartition("</body>")[0] for page in pages)
    sheets = "".join(f'<div class="sheet">{body}</div>' for body in bodies)
    return f"{head}<body>{sheets}</body></html>"
