"""Random choices as hashes of what they are for, so that no library upgrade can change them."""

import hashlib


def hashed(*labels: object) -> int:
    """Return 64 bits that depend only on the labels' text."""
    digest = hashlib.sha256("\x1f".join(map(str, labels)).encode("utf-8", "replace")).digest()
    return int.from_bytes(digest[:8], "big")


def index_below(count: int, *labels: object) -> int:
    return hashed(*labels) % count


def standard_error(*labels: object) -> float:
    """A nearly normal error of size 1, never beyond 3, with no library's mathematics in it."""
    return sum(index_below(2001, *labels, draw) - 1000 for draw in range(3)) / 1000
