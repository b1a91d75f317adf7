"""A helper process that is stopped when a job takes too much time or memory.

It is watched from outside: one long call into C would keep it from checking on itself, and the
limits that the system can set differ between Linux, macOS and Windows.
"""

import os
import pickle
import threading
from collections.abc import Callable
from contextlib import suppress

import psutil

from ..workers import Helper, Result, start_python, stop

_TICK_SECONDS = 0.01
_PATIENCE = 20
"""Only processor time counts, so that a busy machine may take this many times as long."""

# Its input ends when this process does, however that happens. It then stops the helper.
_KEEPER = (
    "import os, signal, sys; signal.signal(signal.SIGINT, signal.SIG_IGN); "
    "print(flush=True); sys.stdin.read(); os.kill(int(sys.argv[1]), 9)"
)


class HelperLostError(Exception):
    """The helper crashed, or was stopped."""


class WatchedHelper:
    def __init__(self) -> None:
        self._helper = Helper()
        # In a virtual environment on Windows, the process that was started is only a launcher.
        self._process = psutil.Process(self._ask(os.getpid))
        self._keeper = start_python("-I", "-S", "-c", _KEEPER, str(self._process.pid))
        assert self._keeper.stdout
        self._keeper.stdout.readline()

    def _ask(self, job: Callable[[], Result]) -> Result:
        try:
            return self._helper.run(job)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            raise HelperLostError from None

    def memory_bytes(self) -> int:
        try:
            return self._process.memory_info().rss
        except psutil.NoSuchProcess:
            return 0

    def _seconds_used(self) -> float:
        times = self._process.cpu_times()
        return times.user + times.system

    def run(
        self, job: Callable[[], Result], seconds: float, is_too_large: Callable[[], bool]
    ) -> Result:
        """Raise TimeoutError or MemoryError if the job had to be stopped."""
        finished = threading.Event()
        reasons: list[Exception] = []

        def watch() -> None:
            try:
                self._wait_within(finished, seconds, is_too_large)
            except (TimeoutError, MemoryError, psutil.Error) as reason:
                reasons.append(HelperLostError() if isinstance(reason, psutil.Error) else reason)
                self._kill()

        watcher = threading.Thread(target=watch, daemon=True)
        watcher.start()
        try:
            return self._ask(job)
        except KeyboardInterrupt:
            self._kill()
            raise
        finally:
            finished.set()
            watcher.join()
            if reasons:
                raise reasons[0] from None

    def _wait_within(
        self, finished: threading.Event, seconds: float, is_too_large: Callable[[], bool]
    ) -> None:
        deadline = self._seconds_used() + seconds
        # Counting ticks, unlike reading a clock, leaves out the time that a laptop sleeps.
        for _ in range(round(_PATIENCE * seconds / _TICK_SECONDS)):
            if finished.wait(_TICK_SECONDS):
                return
            if is_too_large():
                raise MemoryError
            if self._seconds_used() > deadline:
                break
        raise TimeoutError

    def _kill(self) -> None:
        with suppress(psutil.Error):
            self._process.kill()

    def close(self) -> None:
        self._kill()
        # The keeper goes before the helper's id is free for another process to take.
        stop(self._keeper)
        self._helper.close()
