"""Print documents with the first engine that works."""

import sys
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from typing import Any, NamedTuple, Protocol

from ..errors import ProblemgenError, warn
from ..workers import Helper, queued
from . import pluto, weasy
from .documents import Pdf, joined_pdf
from .templating import Look


class Engine(Protocol):
    TITLE: str

    def load(self) -> object:
        """Import the library, or raise whatever that does."""

    def pdf(self, page: str, css: str) -> Pdf: ...


ENGINES: dict[str, Engine] = {"plutoprint": pluto, "weasyprint": weasy}
_PAGES_AHEAD = 100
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

Report = Callable[[int], None]


class Document(NamedTuple):
    title: str
    pages: Sequence[Callable[[], str]]
    """Each makes the HTML of one student's part. It must be one that can be pickled."""
    css: str
    double_sided: bool = False
    """Whether each part starts on a fresh sheet of paper."""


class EngineError(Exception):
    """An engine could not load, or crashed."""


def in_order(look: Look) -> list[Engine]:
    """A machine that PlutoPrint has no wheel for is no news, unless PlutoPrint was asked for."""
    first = (look.engine or ("weasyprint" if look.templates else "plutoprint")).lower()
    names = sorted(ENGINES, key=lambda name: name != first)
    with suppress(ImportError, ValueError):
        if not look.engine and find_spec("plutoprint") is None:
            names.remove("plutoprint")
    return [ENGINES[name] for name in names]


def pdfs(
    documents: Mapping[str, Document],
    look: Look,
    report: Report = lambda _: None,
    meanwhile: Callable[[], object] = lambda: None,
) -> dict[str, bytes]:
    """Return each document's PDF, or none at all, with a warning, if no engine works.

    Give the slowest to make first. `meanwhile` is called if this process has time to spare.
    """
    faults: list[str] = []
    for engine in in_order(look):
        try:
            if engine is pluto and look.templates is None:
                printed = _streamed(list(documents.values()), report, meanwhile)
            else:
                printed = _one_by_one(engine, list(documents.values()), look, report)
        except EngineError as fault:
            faults.append(f"{engine.TITLE} {fault}")
            continue
        if faults:
            warn(f"{faults[0]}, so {engine.TITLE} printed the PDFs.")
        _warn_of_missing_letters(printed)
        return {name: pdf.data for name, pdf in zip(documents, printed, strict=True)}
    warn(
        f"{' and '.join(faults) or 'No engine is installed'}, so the pages are HTML: open them in "
        "a browser and print. To get PDFs, WeasyPrint needs the Pango library: "
        f"{_PANGO_COMMANDS.get(sys.platform, _PANGO_ON_LINUX)}."
    )
    return {}


def _one_by_one(
    engine: Engine, documents: Sequence[Document], look: Look, report: Report
) -> list[Pdf]:
    try:
        engine.load()
    except Exception:
        raise EngineError("could not be loaded") from None
    jobs = [
        partial(_printed, engine.pdf, look, page, document.css)
        for document in documents
        for page in document.pages
    ]
    parts = iter(look.run_all(jobs, report))
    return [
        joined_pdf([next(parts) for _ in each.pages], each.title, double_sided=each.double_sided)
        for each in documents
    ]


def _printed(pdf: Callable[[str, str], Pdf], look: Look, page: Callable[[], str], css: str) -> Pdf:
    html = page()
    try:
        return look.printed(partial(pdf, html, css), html)
    except ProblemgenError:
        raise
    except Exception as error:
        raise EngineError(f"crashed ({type(error).__name__})") from None


def _streamed(
    documents: Sequence[Document], report: Report, meanwhile: Callable[[], object]
) -> list[Pdf]:
    """Make the HTML here while another process prints it, where a crash of native code is safe."""
    try:
        helper = Helper()
    except OSError:
        raise EngineError("could not be started") from None
    with queued(helper) as submit:
        loaded = submit(pluto.check)

        def result(job: Future[Any]) -> Any:
            if job.exception():
                raise EngineError("could not be loaded" if loaded.exception() else "crashed")
            return job.result()

        added, finished = [], []
        # The quickest to make go first, and keep the printer busy while the others are made.
        for _, pages, css, double_sided in reversed(documents):
            submit(partial(pluto.begin, css, double_sided))
            for page in pages:
                added.append(submit(partial(pluto.add, page())))
                report(len(added))
                if len(added) > _PAGES_AHEAD:
                    result(added[-_PAGES_AHEAD])
            finished.append(submit(pluto.finish))
        meanwhile()
        return list(map(result, reversed(finished)))


def _warn_of_missing_letters(printed: Sequence[Pdf]) -> None:
    if missing := "".join(sorted(set().union(*(pdf.missing for pdf in printed)))):
        warn(
            f"No font on this machine has {missing[:12]}, so the PDFs show gaps there. Install a "
            "font for that script, such as Noto (Debian: fonts-noto), and print again."
        )
