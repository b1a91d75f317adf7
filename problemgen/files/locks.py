"""Let one run at a time change a folder. The system lifts the lock however the run ends."""

import errno
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_TRIES, _PAUSE_SECONDS = 600, 0.1

if sys.platform == "win32":
    import msvcrt

    _TAKEN = errno.EACCES

    def _open(folder: Path) -> int:
        # Windows cannot lock a folder, but it deletes this file when the file is closed.
        return os.open(folder / ".problemgen-lock", os.O_CREAT | os.O_RDWR | os.O_TEMPORARY)

    def _lock(handle: int) -> None:
        msvcrt.locking(handle, msvcrt.LK_NBLCK, 1)

else:
    import fcntl

    _TAKEN = errno.EWOULDBLOCK

    def _open(folder: Path) -> int:
        return os.open(folder, os.O_RDONLY | os.O_DIRECTORY)

    def _lock(handle: int) -> None:
        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    handle = _open(folder)
    try:
        _wait_for_lock(handle)
        yield
    finally:
        os.close(handle)


def _wait_for_lock(handle: int) -> None:
    for _ in range(_TRIES):
        try:
            return _lock(handle)
        except OSError as error:
            if error.errno != _TAKEN:
                # Some network drives have no locks, which is no reason not to write.
                return None
        time.sleep(_PAUSE_SECONDS)
    raise TimeoutError(errno.EBUSY, "another run is still writing there")
