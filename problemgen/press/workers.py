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
import threading
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

MAX_HELPERS = 3

Result = TypeVar("Result")

# The helper must find the same packages as this process, and none from the current folder.
_START = (
    "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); "
    "from problemgen.press.workers import serve; serve()"
)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    source, sink, sys.stdout = sys.stdin.buffer, sys.stdout.buffer, sys.stderr
    with contextlib.suppress(EOFError):
        while True:
            pickle.dump(pickle.load(source)(), sink)
            sink.flush()


def _feed(
    helper: "subprocess.Popen[bytes]",
    waiting: "queue.SimpleQueue[int]",
    jobs: Sequence[Callable[[], Any]],
    finished: "queue.SimpleQueue[tuple[int, Any]]",
) -> None:
    """If the helper fails, its job goes back, so that any error is raised in this process."""
    assert helper.stdin and helper.stdout
    place = None
    try:
        pickle.dump(sys.path, helper.stdin)
        while True:
            place = waiting.get_nowait()
            helper.stdin.write(pickle.dumps(jobs[place]))
            helper.stdin.flush()
            finished.put((place, pickle.load(helper.stdout)))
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
    helpers: list[subprocess.Popen[bytes]] = []
    try:
        with contextlib.suppress(OSError):
            for _ in range(min(cores() - 1, len(jobs) - 1, MAX_HELPERS)):
                pipe, quiet = subprocess.PIPE, subprocess.DEVNULL
                command = [sys.executable, "-P", "-c", _START]
                helpers.append(subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=quiet))
                arguments = (helpers[-1], waiting, jobs, finished)
                threading.Thread(target=_feed, args=arguments, daemon=True).start()
        results = {0: jobs[0]()}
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
            helper.kill()
            helper.wait()
            for end in (helper.stdin, helper.stdout):
                with contextlib.suppress(OSError, AttributeError):
                    end.close()  # type: ignore[union-attr]
