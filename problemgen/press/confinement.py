"""Render and print a coach's templates in other processes, within the limits."""

import threading
import weakref
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import NoReturn

from .. import workers
from ..errors import ProblemgenError
from ..workers import Result
from . import limits
from .documents import Pdf
from .limits import MEGABYTE, Allowance
from .watched import HelperLostError, WatchedHelper

# Two helpers share the one limit on memory, which has room for both only on short documents.
_MOST_PROBLEMS_FOR_TWO = 20
_RETIRE_AT_MB = 200


class Confinement:
    """Serves one set or one report. After a refusal, it refuses everything for the same reason."""

    def __init__(self, folder: str) -> None:
        self._folder = folder
        self._helpers: list[WatchedHelper] = []
        self._idle: list[WatchedHelper] = []
        self._lock = threading.Lock()
        self._problems = 0
        self._written = 0
        self._room_mb = limits.ALL_DOCUMENTS_MB.base
        self._refusal = ""
        weakref.finalize(self, _close_all, self._helpers)

    def render(self, job: Callable[[], str], template: str, problems: int, css: str) -> str:
        with self._lock:
            self._problems = max(self._problems, problems)
            self._room_mb += limits.ALL_DOCUMENTS_MB.per_problem * problems
        page = self._run(job, f"Filling in {template}", limits.RENDERING)
        megabytes = limits.TEXT_MB.of(self._problems)
        if limits.text_size(page) > megabytes * MEGABYTE:
            self._blame(f"Filling in {template} gave more than {megabytes:g} MB of text")
        # A page that stays HTML gets a copy of the styles.
        self._count(len(page) + len(css))
        return page

    def print(self, job: Callable[[], Pdf], *, replacing: str) -> Pdf:
        pdf = self._run(job, "Printing a document", limits.PRINTING)
        self._count(len(pdf.data) - len(replacing))
        return pdf

    def run_all(
        self, jobs: Sequence[Callable[[], Result]], report: Callable[[int], None]
    ) -> list[Result]:
        """The first job is done alone, and shows whether there is room for two at a time."""
        results = [jobs[0]()]
        report(1)
        has_room = self._problems <= _MOST_PROBLEMS_FOR_TWO and workers.cores() > 1
        with ThreadPoolExecutor(2 if has_room else 1) as threads:
            try:
                for result in threads.map(lambda job: job(), jobs[1:]):
                    results.append(result)
                    report(len(results))
            except BaseException:
                self._end("Printing was stopped.")
                threads.shutdown(cancel_futures=True)
                raise
        self._idle.clear()
        _close_all(self._helpers)
        return results

    def _run(self, job: Callable[[], Result], doing: str, allowance: Allowance) -> Result:
        seconds, megabytes = (limit.of(self._problems) for limit in allowance)

        def is_too_large() -> bool:
            return sum(each.memory_bytes() for each in [*self._helpers]) > megabytes * MEGABYTE

        try:
            helper = self._take()
            result = helper.run(partial(_outcome, job), seconds, is_too_large)
            if isinstance(result, Exception):
                raise result
        except ProblemgenError as error:
            self._refuse(str(error))
        except TimeoutError:
            self._blame(f"{doing} ran for more than {seconds:g} seconds")
        except MemoryError:
            self._blame(f"{doing} took more than {megabytes:g} MB of memory")
        except OverflowError:
            self._blame(f"{doing} gave more than {limits.DOCUMENT_MB} MB")
        except HelperLostError:
            self._blame(f"{doing} failed")
        except OSError as error:
            self._refuse(f"Cannot start a process for the templates: {error.strerror}. Try again.")
        self._give_back(helper)
        return result

    def _take(self) -> WatchedHelper:
        with self._lock:
            if self._refusal:
                raise ProblemgenError(self._refusal)
            if self._idle:
                return self._idle.pop()
            self._helpers.append(WatchedHelper())
            return self._helpers[-1]

    def _give_back(self, helper: WatchedHelper) -> None:
        """One that has grown is replaced, so that no document pays for those before it."""
        with self._lock:
            if helper.memory_bytes() < _RETIRE_AT_MB * MEGABYTE:
                self._idle.append(helper)
            elif helper in self._helpers:
                self._helpers.remove(helper)
                helper.close()

    def _count(self, size: int) -> None:
        with self._lock:
            self._written += size
        if self._written > self._room_mb * MEGABYTE:
            self._blame(f"The documents came to more than {self._room_mb:.0f} MB")

    def _blame(self, what: str) -> NoReturn:
        self._refuse(f"{what}. Put the templates in {self._folder} right, or remove them.")

    def _refuse(self, message: str) -> NoReturn:
        self._end(message)
        raise ProblemgenError(self._refusal) from None

    def _end(self, reason: str) -> None:
        with self._lock:
            self._refusal = self._refusal or reason
            _close_all(self._helpers)


def _close_all(helpers: list[WatchedHelper]) -> None:
    while helpers:
        helpers.pop().close()


def _outcome(job: Callable[[], Result]) -> Result | Exception:
    """Runs in the helper. Any other error ends it, which is reported as a failure."""
    try:
        result = job()
    except (ProblemgenError, MemoryError) as error:
        return error
    size = len(result.data if isinstance(result, Pdf) else str(result))
    return result if size <= limits.DOCUMENT_MB * MEGABYTE else OverflowError()
