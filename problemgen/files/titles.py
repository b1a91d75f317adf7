"""A set's title as the start of a file's name."""

import re
import unicodedata

_MOST_BYTES = 120
_WINDOWS_DEVICES = re.compile(r"(?i)con|prn|aux|nul|(com|lpt)\d")


def title_stem(title: str) -> str:
    """Keep the letters and digits of any script.

    >>> title_stem("Week 3"), title_stem("Неделя 3: «Восход»"), title_stem("../?")
    ('Week-3', 'Неделя-3-Восход', 'set')
    """
    whole = unicodedata.normalize("NFC", title)
    words = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in whole).split()
    stem = "-".join(words).encode()[:_MOST_BYTES].decode(errors="ignore").rstrip("-")
    return f"{stem}-set" if _WINDOWS_DEVICES.fullmatch(stem) else stem or "set"
