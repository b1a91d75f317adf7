"""How much a visitor may send, and how often."""

import threading
import time
from collections.abc import Callable, Hashable

MAX_UPLOAD_BYTES = 100_000_000
MAX_VISITOR_BYTES = 32_000
"""For anyone but the coach."""

_MOST_KEYS = 20_000


class Allowance:
    """Each key may spend `most` at once, and earns it back steadily."""

    def __init__(
        self, most: float, per_second: float, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self.most, self.per_second, self.clock = most, per_second, clock
        self._left: dict[Hashable, tuple[float, float]] = {}
        self._lock = threading.Lock()

    def left(self, key: Hashable) -> float:
        left, then = self._left.get(key, (self.most, self.clock()))
        return min(self.most, left + max(0, self.clock() - then) * self.per_second)

    def spend(self, key: Hashable, cost: float = 1) -> bool:
        with self._lock:
            if (left := self.left(key)) < cost:
                return False
            self._left[key] = left - cost, self.clock()
            if len(self._left) > _MOST_KEYS:
                # Those who have spent least lose least by being forgotten.
                kept = sorted(self._left, key=self.left)[: _MOST_KEYS // 2]
                self._left = {each: self._left[each] for each in kept}
            return True
