"""Tell by their contents which files are as the program wrote them, in a folder with no record.

The first release kept none. Every doubt counts against a file, which is then kept.
"""

import io
import logging
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ..files.records import file_digest, is_plain_file
from ..sets.class_files import carrying
from ..sets.class_files.answer_files import FILE_NAME as ANSWERS
from ..sets.class_files.answer_files import blank_answer_file
from ..sets.set_file import FILE_NAME as SET_FILE
from ..sets.sheets import ProblemSet
from .engines import Document
from .set_pages import html_of, set_documents
from .templating import Look

# One run's files were all written within moments, so one that is newer than this was edited.
_WRITING_SECONDS = 10
_PRECISION = re.compile(
    rb"(?:, (?:in [a-z/ ,]+?|24-hour time|exactly|a year|with BC if needed"
    rb"|(?:to|within) (?:the nearest [a-z]+|[\d.]+(?:%| ?[a-z/ ]+)?)))+ \["
)


def unchanged_set_files(folder: Path, old: ProblemSet) -> dict[str, str]:
    blanks = {name: [sheet] for name, sheet in carrying.own_answer_files(old).items()}
    names = [
        name
        for name, sheets in (blanks | {ANSWERS: list(old.sheets)}).items()
        if (data := contents(folder, name)) and _is_blank(data, blank_answer_file(sheets))
    ]
    printed, look = [SET_FILE], Look()
    marks = _marks_on_first_pages(old)
    wanted = set_documents(old, look, split=False) | set_documents(old, look, split=True)
    for stem, document in wanted.items():
        if is_untouched_pdf(contents(folder, f"{stem}.pdf"), marks[stem.rpartition("/")[2]]):
            printed.append(f"{stem}.pdf")
        if (html := contents(folder, f"{stem}.html")) and _is_page(html, document):
            printed.append(f"{stem}.html")
    return with_digests(folder, [*names, *written_together(folder, printed)])


def _is_blank(data: bytes, blank: bytes) -> bool:
    """But for how precisely to answer, which the first release put otherwise."""

    def loosely(file: bytes) -> bytes:
        return _PRECISION.sub(b" [", file).replace(b'"', b"")

    return loosely(data) == loosely(blank)


def _marks_on_first_pages(old: ProblemSet) -> dict[str, str]:
    codes = [sheet.code or sheet.paper for sheet in old.sheets]
    whole = {"worksheet": codes[0], "key": codes[0], "answer-table": "All answers"}
    return whole | dict(zip(carrying.stems(old), codes, strict=True))


def _is_page(data: bytes, document: Document) -> bool:
    """HTML is easily edited, so it must be what the set prints. The head varies with the paper."""
    expected = html_of(document).encode("utf-8", "replace")
    has_our_head = data.startswith(expected.partition(b"</title>")[0])
    return has_our_head and data.partition(b"</head>")[2] == expected.partition(b"</head>")[2]


def is_untouched_pdf(data: bytes, mark: str) -> bool:
    """An editor adds a revision, an annotation, a page or its own name. `mark` is on page 1."""
    if not (data.startswith(b"%PDF") and data.endswith(b"%%EOF\n") and data.count(b"%%EOF") == 1):
        return False
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.ERROR)
    try:
        reader = PdfReader(io.BytesIO(data))
        about = dict(reader.metadata or {})
        text = "".join(reader.pages[0].extract_text().split())
        return (
            set(about) == {"/Producer", "/Title"}
            and str(about["/Producer"]).startswith(("WeasyPrint", "pypdf"))
            and all(map(_is_own_page, reader.pages))
            and "".join(mark.split()) in text
        )
    except Exception:
        # pypdf fails in many ways on a file that is not ours.
        return False


def _is_own_page(page: Any) -> bool:
    if "/Contents" not in page:
        return not page.annotations
    fonts = [str(font.get_object()["/BaseFont"]) for font in page["/Resources"]["/Font"].values()]
    return not (page.annotations or page.rotation) and any("Problemgen" in f for f in fonts)


def contents(folder: Path, name: str) -> bytes:
    """Empty for a file that is missing, cannot be read or is not the program's kind of file."""
    try:
        return (folder / name).read_bytes() if is_plain_file(folder, name) else b""
    except OSError:
        return b""


def written_together(folder: Path, names: Iterable[str]) -> list[str]:
    times = {name: (folder / name).stat().st_mtime for name in names}
    start = min(times.values(), default=0)
    return [name for name, time in times.items() if time <= start + _WRITING_SECONDS]


def with_digests(folder: Path, names: Iterable[str]) -> dict[str, str]:
    return {name: digest for name in names if (digest := file_digest(folder, name))}
