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
_BRACKETED = re.compile(r"\(.*?\)|\[.*?\]")
_UNSPACED = re.compile("[\u0e00-\u0e7f\u3040-\u30ff\u4e00-\u9fff\uac00-\ud7a3]")
"""Thai, Japanese, Chinese and Korean."""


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
    bare = _BRACKETED.sub(" ", text)
    # "Name (parent)" is someone else's, and "Name (as known to your teacher)" is not.
    asides = (word for aside in _BRACKETED.findall(text) for word in _telling(aside)[:1])
    if any(map(_is_about_another, (*_telling(bare), *asides))):
        return Role.OTHER
    telling = _telling(bare)
    for form in (text, bare, " ".join(telling)):
        if role := _roles().get(_key(form)):
            return role
    naming = naming_words(bare)
    is_list = not telling and any(is_listed(word, "lists") for word in bare.split())
    if is_list or len(naming) == len(telling) > 1:
        return Role.WHOLE
    return Role.MENTION if naming else Role.UNKNOWN


def naming_words(title: str) -> list[str]:
    """Return those of its words that could each head a column of names."""
    words = _telling(plain_heading(title[:_LONGEST_HEADING]))
    return [word for word in words if _roles().get(_key(word)) in NAME_ROLES]


def _telling(text: str) -> list[str]:
    # Not \w, which ends a word at each vowel sign of an Indic script.
    spaced = re.sub(r"[-_/,.:;&+?!*¿()\[\]،؟、・]|'s\b|\b[ld]'", " ", text).split()
    words = (word for run in spaced for word in _parted(run))
    return [word for word in words if _key(word) and not is_listed(word, "fillers")]


def _parted(run: str) -> list[str]:
    """Part a run of a script without spaces, if it is made of listed words alone."""
    words = _unspaced_words().findall(run) if _UNSPACED.match(run) else []
    return words if "".join(words) == run else [run]


@cache
def _unspaced_words() -> re.Pattern[str]:
    listed = ", ".join([*_words()["columns"].values(), _words()["fillers"]]).split(", ")
    words = (folded(word) for word in listed if _UNSPACED.match(word))
    return re.compile("|".join(map(re.escape, sorted(words, key=len, reverse=True))))


def _is_about_another(word: str) -> bool:
    return is_listed(word, "not_the_student") or any(
        stem in word for stem in _folded_entries("not_the_student_within")
    )


@cache
def _folded_entries(table: str) -> list[str]:
    return list(map(folded, entries(table)))
