"""What a column's heading says that it holds, by the words in headings.yaml."""

import re
from enum import StrEnum
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from ...files.names import folded, loose_words
from ...files.yaml_data import read_yaml

_LONGEST_HEADING = 120
_SHORTEST_WITHOUT_ACCENTS = 5
"""Otherwise a student called Adi or Ho would be the heading Adı or Họ."""


class Role(StrEnum):
    WHOLE = "whole"
    FIRST = "first"
    LAST = "last"
    SECOND_LAST = "second_last"
    FAMILY = "family"
    PATRONYMIC = "patronymic"
    ADDRESS = "address"
    CODE = "code"
    OTHER = "other"
    MENTION = "mention"
    """It speaks of a name, as "Name as on your badge" does."""
    UNKNOWN = "unknown"


NAME_ROLES = (Role.WHOLE, Role.FIRST, Role.LAST, Role.SECOND_LAST, Role.FAMILY, Role.PATRONYMIC)


@cache
def _words() -> Any:
    return read_yaml(Path(__file__).with_name("headings.yaml"))


def entries(table: str) -> list[str]:
    return str(_words()[table]).split(", ")


def _key(text: str) -> str:
    loose = "".join(loose_words(text))
    return loose if len(loose) >= _SHORTEST_WITHOUT_ACCENTS else re.sub(r"\W|_", "", folded(text))


@cache
def _keys(table: str) -> frozenset[str]:
    return frozenset(map(_key, entries(table)))


def is_listed(text: str, table: str) -> bool:
    return len(text) <= _LONGEST_HEADING and _key(text) in _keys(table)


@cache
def _roles() -> dict[str, Role]:
    columns = _words()["columns"].items()
    return {_key(entry): Role(role) for role, text in columns for entry in text.split(", ")}


def plain_heading(title: str) -> str:
    return folded(title).replace("_", " ").strip(" *:?")


def is_first_choice(title: str) -> bool:
    return bool(re.fullmatch(_words()["first_choice"], plain_heading(title)))


@lru_cache(maxsize=4096)
def role_of(title: str) -> Role:
    """
    >>> [str(role_of(title)) for title in ("Nombre y apellidos", "Name2", "Parent's name")]
    ['whole', 'whole', 'other']
    """
    # Microsoft Forms numbers a second column of one heading.
    text = re.sub(r"(?<=[^\W\d])\d$", "", plain_heading(title[:_LONGEST_HEADING]))
    bare = re.sub(r"\(.*?\)|\[.*?\]", " ", text)
    words = re.sub(r"[-_/,.:;&+?!*¿]", " ", bare).split()
    telling = [word for word in words if not is_listed(word, "fillers")]
    if any(is_listed(word, "not_the_student") for word in re.findall(r"\w+", text)):
        return Role.OTHER
    for form in (text, bare, " ".join(telling)):
        if role := _roles().get(_key(form)):
            return role
    naming = [_roles().get(_key(word)) in NAME_ROLES for word in telling]
    if len(naming) > 1 and all(naming):
        return Role.WHOLE
    return Role.MENTION if any(naming) else Role.UNKNOWN
