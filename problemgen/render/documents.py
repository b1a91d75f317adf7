"""Turn HTML pages into PDFs, or into print-ready HTML where WeasyPrint cannot run."""

import contextlib
import io
import logging
import string
import sys
from collections.abc import Mapping
from functools import cache
from html import unescape
from typing import Any

from .fonts import font_faces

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


def _with_fonts(css: str, pages: Mapping[str, str]) -> str:
    characters = set(string.printable + css).union(*map(unescape, pages.values()))
    return f"{font_faces(characters)}\n{css}"


def html_documents(pages: Mapping[str, str], css: str) -> dict[str, bytes]:
    head = f"<style>\n{_with_fonts(css, pages)}</style>\n</head>"
    return {f"{n}.html": page.replace("</head>", head, 1).encode() for n, page in pages.items()}


def documents(pages: Mapping[str, str], css: str) -> dict[str, bytes]:
    """Return each page's file name and contents."""
    weasyprint = _weasyprint()
    if weasyprint is None:
        return html_documents(pages, css)
    from weasyprint.text.fonts import FontConfiguration
    from weasyprint.urls import URLFetcher

    fonts, fetcher = FontConfiguration(), URLFetcher(allowed_protocols=["data"])
    styles = weasyprint.CSS(string=_with_fonts(css, pages), font_config=fonts, url_fetcher=fetcher)
    return {
        f"{name}.pdf": weasyprint.HTML(string=page, url_fetcher=fetcher).write_pdf(
            stylesheets=[styles], font_config=fonts, full_fonts=True
        )
        for name, page in pages.items()
    }
