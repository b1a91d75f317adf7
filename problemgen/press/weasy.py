"""Print with WeasyPrint, which knows more CSS and runs wherever there is Pango."""

import contextlib
import io
import logging
import threading
from functools import cache, lru_cache
from typing import Any
from xml.etree.ElementTree import Element

from .documents import Pdf, text_of
from .fonts import text_font_css

TITLE = "WeasyPrint"
_ONE_AT_A_TIME = threading.Lock()


@cache
def load() -> Any:
    # It prints its own advice on failure, which must not get into JSON output.
    with contextlib.redirect_stdout(io.StringIO()):
        import weasyprint
    logging.getLogger("weasyprint").setLevel(logging.ERROR)
    return weasyprint


@lru_cache(maxsize=4)
def _styles(css: str) -> tuple[Any, Any]:
    """Parsed styles and their fonts, which serve any number of documents."""
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    return load().CSS(string=css, font_config=fonts, url_fetcher=_fetcher()), fonts


def _fetcher() -> Any:
    from weasyprint.urls import URLFetcher

    return URLFetcher(allowed_protocols=["data"])


def _guard_closing_spaces(root: Element) -> None:
    """WeasyPrint breaks a run of words after its first if the run's last space alone overflows."""
    for paragraph in root.iter("p"):
        for place, child in reversed(list(enumerate(paragraph))):
            before = (paragraph[place - 1].tail if place else paragraph.text) or ""
            if child.tag != "br" and before.endswith(" ") and " " in before.strip():
                space = Element("span")
                space.text = " "
                paragraph.insert(place, space)
                if place:
                    paragraph[place - 1].tail = before.rstrip(" \n")
                else:
                    paragraph.text = before.rstrip(" \n")


def laid_out(page: str, css: str) -> Any:
    html = load().HTML(string=page, url_fetcher=_fetcher())
    _guard_closing_spaces(html.etree_element)
    styles, fonts = _styles(f"{text_font_css({*text_of(page), *css})}\n{css}")
    return html.render(stylesheets=[styles], font_config=fonts)


def pdf(page: str, css: str) -> Pdf:
    with _ONE_AT_A_TIME:
        document = laid_out(page, css)
        data = bytes(document.write_pdf())
    missing = (chr(c) for font in document.fonts.values() for c in getattr(font, "missing", ()))
    return Pdf(data, len(document.pages), frozenset(missing))
