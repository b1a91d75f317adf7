"""What the cells of a column hold, whatever the language of its heading."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from itertools import zip_longest

from ...files.spreadsheets import Row
from .headings import Role, is_listed, role_of

MOST_NAME_CANDIDATES = 40
"""Names are looked for in this many columns."""

_SAMPLE_ROWS = 100
_MOST_NAME_WORDS = 8
_DATE = re.compile(r"\d{4}[-/.] ?\d\d?[-/.] ?\d|\d[-/.]\d\d?[-/.]\d{2}|\d{4}\D.*\d:\d\d")


class Kind(Enum):
    EMPTY = auto()
    EMAIL = auto()
    DATE = auto()
    NUMBER = auto()
    CODE = auto()
    """Letters with digits, as in 10A, S11 or Group 2."""
    WORDS = auto()
    OTHER = auto()


def kind_of(cell: str) -> Kind:
    text = cell[:200]
    if not text:
        return Kind.EMPTY
    if "@" in text[1:-1] and " " not in text:
        return Kind.EMAIL
    has_letters = any(map(str.isalpha, text.replace("º", "")))
    if any(map(str.isdecimal, text)):
        return Kind.DATE if _DATE.search(text) else Kind.CODE if has_letters else Kind.NUMBER
    return Kind.WORDS if has_letters and len(text.split()) <= _MOST_NAME_WORDS else Kind.OTHER


def cell_at(cells: Sequence[str], place: int) -> str:
    return cells[place] if place < len(cells) else ""


def script_of(text: str) -> str:
    letter = next(filter(str.isalpha, text), " ")
    return unicodedata.name(letter, "?").split()[0]


def is_whole_name(text: str) -> bool:
    """Chinese, Japanese and Korean names have no space in them."""
    return len(text.split()) > 1 or (len(text) > 2 and script_of(text) in ("CJK", "HANGUL"))


@dataclass(frozen=True)
class Column:
    place: int
    """From 0."""
    title: str
    cells: tuple[str, ...]
    """Of the first rows, empty ones included."""

    @cached_property
    def role(self) -> Role:
        return role_of(self.title)

    @cached_property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell and not is_anonymous(cell)]

    @cached_property
    def kind(self) -> Kind:
        kinds = Counter(map(kind_of, self.filled))
        return max(kinds, key=lambda k: (kinds[k], k is Kind.WORDS), default=Kind.EMPTY)

    def mostly(self, count: int) -> bool:
        return 2 * count > len(self.filled)

    @cached_property
    def repeats(self) -> bool:
        """As a column of groups does."""
        return len(self.filled) >= 2 * len(set(self.filled))

    @cached_property
    def has_whole_names(self) -> bool:
        return self.mostly(sum(map(is_whole_name, self.filled)))

    @cached_property
    def has_logins(self) -> bool:
        return all(cell.isascii() and cell.islower() and " " not in cell for cell in self.filled)

    @property
    def label(self) -> str:
        """For a message: column B (“Name”)."""
        return f"column {column_letters(self.place)}" + f" (“{self.title[:40]}”)" * bool(self.title)


def is_anonymous(cell: str) -> bool:
    return len(cell) < 12 and is_listed(cell, "anonymous")


def column_letters(place: int) -> str:
    return (column_letters(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)


def columns_of(titles: Sequence[str], rows: Sequence[Row]) -> list[Column]:
    """`rows` are those below the titles."""
    across = zip_longest(titles, *(cells for _, cells in rows[:_SAMPLE_ROWS]), fillvalue="")
    return [Column(place, title, tuple(cells)) for place, (title, *cells) in enumerate(across)]
