"""Share jobs between this process and helpers on the other cores.

A helper is a plain subprocess. Unlike multiprocessing's, it is safe to start from a thread, and
does not run the caller's script again.
"""

import contextlib
import os
import pickle
import queue
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Future

MAX_HELPERS = 3

Result = TypeVar("Result")

# The helper must find the same packages as this process, and none from the current folder.
_START = (
    "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); "
    "from problemgen.workers import serve; serve()"
)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Whatever a library prints, even from C, must not get among the results.
    source, sink = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    with contextlib.suppress(EOFError):
        while True:
            pickle.dump(pickle.load(source)(), sink)
            sink.flush()


def start_python(*arguments: str, **variables: str) -> "subprocess.Popen[bytes]":
    pipe, quiet = subprocess.PIPE, subprocess.DEVNULL
    command, environment = [sys.executable, *arguments], os.environ | variables
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=quiet, env=environment)


def stop(process: "subprocess.Popen[bytes]") -> None:
    process.kill()
    process.wait()
    for end in filter(None, (process.stdin, process.stdout)):
        with contextlib.suppress(OSError):
            end.close()


class Helper:
    """Another process, which does one job at a time."""

    def __init__(self) -> None:
        # A process that is killed cannot remove its own temporary files.
        self._scratch = tempfile.TemporaryDirectory(
            prefix="problemgen-", ignore_cleanup_errors=True
        )
        self._process = start_python("-P", "-c", _START, TMPDIR=self._scratch.name)
        self.send(sys.path)

    def close(self) -> None:
        stop(self._process)
        self._scratch.cleanup()

    def send(self, message: object) -> None:
        assert self._process.stdin
        self._process.stdin.write(pickle.dumps(message))
        self._process.stdin.flush()

    def receive(self) -> Any:
        assert self._process.stdout
        return pickle.load(self._process.stdout)

    def run(self, job: Callable[[], Result]) -> Result:
        self.send(job)
        result: Result = self.receive()
        return result


@contextlib.contextmanager
def queued(helper: Helper) -> Iterator[Callable[[Callable[[], Any]], "Future[Any]"]]:
    """Yield a function that queues a job, and close the helper at the end.

    A job is sent before the last one's result is back, or the helper would stand idle whenever
    this process is too busy to answer at once.
    """
    from concurrent.futures import ThreadPoolExecutor

    with (
        ThreadPoolExecutor(1) as sender,
        ThreadPoolExecutor(1) as receiver,
        contextlib.closing(helper),
    ):

        def result(sent: "Future[None]") -> Any:
            sent.result()
            return helper.receive()

        yield lambda job: receiver.submit(result, sender.submit(helper.send, job))


def _feed(
    helper: Helper,
    waiting: "queue.SimpleQueue[int]",
    jobs: Sequence[Callable[[], Any]],
    finished: "queue.SimpleQueue[tuple[int, Any]]",
) -> None:
    """If the helper fails, its job goes back, so that any error is raised in this process."""
    place = None
    try:
        while True:
            place = waiting.get_nowait()
            finished.put((place, helper.run(jobs[place])))
            place = None
    except Exception:
        if place is not None:
            waiting.put(place)
            finished.put((-1, None))


def run_all(
    jobs: Sequence[Callable[[], Result]], report: Callable[[int], None] = lambda _: None
) -> list[Result]:
    """Return each job's result. This process takes the first job, which should be the longest."""
    waiting: queue.SimpleQueue[int] = queue.SimpleQueue()
    finished: queue.SimpleQueue[tuple[int, Any]] = queue.SimpleQueue()
    for place in range(1, len(jobs)):
        waiting.put(place)
    helpers: list[Helper] = []
    try:
        with contextlib.suppress(OSError):
            for _ in range(min(cores() - 1, len(jobs) - 1, MAX_HELPERS)):
                helpers.append(Helper())
                arguments = (helpers[-1], waiting, jobs, finished)
                threading.Thread(target=_feed, args=arguments, daemon=True).start()
        results = {0: jobs[0]()} if jobs else {}
        while len(results) < len(jobs):
            report(len(results))
            try:
                place, result = finished.get_nowait()
            except queue.Empty:
                try:
                    place = waiting.get_nowait()
                except queue.Empty:
                    place, result = finished.get()
                else:
                    result = jobs[place]()
            if place >= 0:
                results[place] = result
        report(len(results))
        return [results[place] for place in range(len(jobs))]
    finally:
        for helper in helpers:
            helper.close()
