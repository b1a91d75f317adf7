"""People's names, as keys and in file names."""

import re
import unicodedata

from .characters import plain_characters


def folded(text: str) -> str:
    """A name or heading without what varies in typing it."""
    return plain_characters(text).casefold()


def file_stem(number: int, name: str) -> str:
    """Letters and digits of any script, behind a number that keeps equal names apart."""
    kept = (c if unicodedata.category(c)[0] in "LMN" else "-" for c in name[:40])
    return re.sub("-+", "-", f"{number:03d}-{''.join(kept)}").rstrip("-")
