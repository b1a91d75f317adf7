"""Tell by their contents which files are as the program wrote them, in a folder with no record.

The first release kept none. Every doubt counts against a file, which is then kept.
"""

import io
import logging
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from ..files.records import file_digest, is_plain_file
from ..sets.class_files import carrying
from ..sets.class_files.answer_files import FILE_NAME as ANSWERS
from ..sets.class_files.answer_files import blank_answer_file
from ..sets.set_file import FILE_NAME as SET_FILE
from ..sets.sheets import Heading, ProblemSet, Sheet
from . import documents, pages
from .templating import Look

# One run's files were all written within moments, so one that is newer than this was edited.
_WRITING_SECONDS = 10
_SHEETS_PER_TABLE = 50


def unchanged_set_files(folder: Path, old: ProblemSet) -> dict[str, str]:
    blanks = {name: [sheet] for name, sheet in carrying.own_answer_files(old).items()}
    names = [
        name
        for name, sheets in (blanks | {ANSWERS: list(old.sheets)}).items()
        if (data := contents(folder, name)) and data == blank_answer_file(sheets)
    ]
    printed = [SET_FILE]
    for stem, kind, sheets in _pages_of(old):
        mark = "All answers" if kind == "table" else sheets[0].code or sheets[0].paper
        if is_untouched_pdf(contents(folder, f"{stem}.pdf"), mark):
            printed.append(f"{stem}.pdf")
        if (html := contents(folder, f"{stem}.html")) and _is_page(html, kind, old.heading, sheets):
            printed.append(f"{stem}.html")
    return with_digests(folder, [*names, *written_together(folder, printed)])


def _pages_of(old: ProblemSet) -> Iterator[tuple[str, str, Sequence[Sheet]]]:
    yield "worksheet", "worksheet", old.sheets
    yield "key", "key", old.sheets
    yield "answer-table", "table", old.sheets
    for stem, sheet in zip(carrying.stems(old), old.sheets, strict=True):
        yield f"sheets/{stem}", "worksheet", [sheet]
        yield f"keys/{stem}", "key", [sheet]


def _is_page(data: bytes, kind: str, heading: Heading, sheets: Sequence[Sheet]) -> bool:
    """HTML is easily edited, so it must be what the set prints. The head varies with the paper."""
    look = Look()
    if kind == "table":
        starts = range(0, len(sheets), _SHEETS_PER_TABLE)
        groups = (sheets[start : start + _SHEETS_PER_TABLE] for start in starts)
        parts = [pages.answer_table_page(look, heading, group) for group in groups]
    else:
        page = pages.key_page if kind == "key" else pages.worksheet_page
        parts = list(map(partial(page, look, heading), sheets))
    expected = documents.joined_html(parts).encode("utf-8", "replace")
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
