"""Whole documents: HTML that needs no other file, and several students' pages as one."""

import io
import re
import string
from collections.abc import Sequence
from html import unescape
from typing import NamedTuple

from .fonts import faces_for


class Pdf(NamedTuple):
    data: bytes
    pages: int
    missing: frozenset[str]
    """The characters that no font on this machine has."""


def text_of(page: str) -> str:
    # A character reference of thousands of digits is more than `int` will read.
    return unescape(re.sub(r"&#\d{20,}", "", page))


def html_document(page: str, css: str) -> bytes:
    """Return a page that needs no other file."""
    faces = faces_for({*string.printable, *css, *text_of(page)})
    styled = page.replace("</head>", f"<style>\n{faces.css()}\n{css}</style>\n</head>", 1)
    return styled.encode("utf-8", "replace")


def joined_pdf(parts: Sequence[Pdf], title: str, *, double_sided: bool) -> Pdf:
    """With `double_sided`, each part starts on a fresh sheet of paper."""
    if len(parts) == 1:
        return parts[0]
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
    return Pdf(file.getvalue(), len(writer.pages), frozenset().union(*(p.missing for p in parts)))


def joined_html(pages: Sequence[str]) -> str:
    """A browser has one footer for all pages, so each sheet's own is left out."""
    if len(pages) == 1:
        return pages[0]
    before, _, footer = pages[0].partition("<body>")[0].partition("<style>@page")
    head = before + footer.partition("</style>")[2]
    bodies = (page.partition("<body>")[2].rpartition("</body>")[0] for page in pages)
    sheets = "".join(f'<div class="sheet">{body}</div>' for body in bodies)
    return f"{head}<body>{sheets}</body></html>"
