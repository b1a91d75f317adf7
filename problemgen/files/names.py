"""People's names, as keys and in file names."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import permutations
from pathlib import Path

from .characters import plain_characters
from .yaml_data import read_yaml

_MOST_WORDS_REORDERED = 4
# In the Indic scripts, Thai and kana a mark makes another letter, so only these are accents.
_ACCENTS = re.compile("[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u0640\u064b-\u065f\u0670\u093c]")


def folded(text: str) -> str:
    """A name or heading without what varies in typing it. It seeds sheets: never change it."""
    return plain_characters(text).casefold()


@cache
def _letters(key: str) -> list[str]:
    return str(read_yaml(Path(__file__).with_name("letters.yaml"))[key]).split()


@cache
def _replacements(key: str) -> dict[int, str]:
    return {ord(pair[0]): pair[2:] for pair in _letters(key)}


@lru_cache(maxsize=16384)
def loose_words(text: str) -> tuple[str, ...]:
    """The words, without accents, case, punctuation or the difference between look-alikes.

    >>> loose_words("O’Brien-Łęcka, Zoë")
    ('obrien', 'lecka', 'zoe')
    """
    bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", re.sub("['ʻ]", "", folded(text))))
    same = bare.translate(_replacements("same")).translate(_replacements("look_alike"))
    return tuple("".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in same).split())


def loose_keys(name: str) -> set[str]:
    """Two spellings of one name share a key, whatever its word order and joiners."""
    # An I or a zero among small letters was meant as an l or an o.
    misread = re.sub("(?<=[A-Za-z])I(?=[a-z])|(?<=[a-z])I", "l", name)
    misread = re.sub("(?<![0-9])0(?=[A-Za-z])", "o", misread)
    spellings = (name, misread, folded(name).translate(_replacements("spelt_out")))
    keys = set()
    for words in filter(None, set(map(loose_words, spellings))):
        turned = [sorted(words), *(words[n:] + words[:n] for n in range(len(words)))]
        orders = permutations(words) if len(words) <= _MOST_WORDS_REORDERED else turned
        keys |= set(map("".join, orders))
    return keys


def without_patronymic(name: str) -> str:
    """Return the other two words of a three-word name that has one, and otherwise ""."""
    words, endings = name.split(), tuple(_letters("patronymic_endings"))
    # It follows the given name, and a surname that comes last may have the same ending.
    places = [p for p in (1, 2) if len(words) == 3 and folded(words[p]).endswith(endings)]
    return " ".join(words[: places[0]] + words[places[0] + 1 :]) if places else ""


def file_stem(number: int, name: str) -> str:
    """Letters and digits of any script, behind a number that keeps equal names apart."""
    kept = (c if unicodedata.category(c)[0] in "LMN" else "-" for c in name[:40])
    return re.sub("-+", "-", f"{number:03d}-{''.join(kept)}").rstrip("-")
