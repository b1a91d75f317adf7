"""The word tables of templates/answer-words.yaml, with the pieces of their patterns filled in."""

import re
from collections.abc import Collection, Iterable
from functools import cache
from typing import Any, NamedTuple

from ..files.yaml_data import read_yaml
from ..resources import TEMPLATE_DIR
from .units import UNITS

LETTER = r"[^\W\d_]"
WORD_END = f"(?!(?<={LETTER}){LETTER})"


class Rule(NamedTuple):
    find: str
    put: str
    only: tuple[str, ...]


class Phrase(NamedTuple):
    find: str
    role: str
    means: str
    only: tuple[str, ...] = ()


@cache
def table(name: str) -> Any:
    return _file()[name]


@cache
def _file() -> dict[str, Any]:
    return dict(read_yaml(TEMPLATE_DIR / "answer-words.yaml"))


@cache
def unit_spellings() -> list[str]:
    """The longest first, so that a pattern takes a spelling whole."""
    return sorted({each for unit in UNITS for each in unit.spellings}, key=lambda s: (-len(s), s))


def literal(text: str) -> str:
    """Like `re.escape`, but with only the escapes that JavaScript allows."""
    return re.sub(r"[\\^$.*+?()[\]{}|/]", r"\\\g<0>", text)


def expanded(pattern: str) -> str:
    def piece(found: re.Match[str]) -> str:
        if found[1] == "unit":
            return f"(?:{'|'.join(map(literal, unit_spellings()))})"
        return LETTER if found[1] == "letter" else expanded(table("pieces")[found[1]])

    return re.sub(r"<([a-z_]+)>", piece, pattern)


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    """The cache of `re` is too small for these tables beside the rest of the program."""
    return re.compile(pattern)


def only_of(entry: dict[str, str]) -> tuple[str, ...]:
    return tuple(entry.get("only", "").split())


def serves(only: Collection[str], traits: Collection[str]) -> bool:
    return not only or any(trait in traits for trait in only)


@cache
def rules(name: str) -> tuple[Rule, ...]:
    """One of the tables that rewrite text. A refusal's `put` is its cause."""
    entries = (
        each if isinstance(each, dict) else {"find": each[0], "put": each[1]}
        for each in table(name)
    )
    return tuple(
        Rule(expanded(e["find"]), e["cause" if "cause" in e else "put"], only_of(e))
        for e in entries
    )


@cache
def rules_serving(name: str, traits: frozenset[str]) -> list[tuple[re.Pattern[str], str]]:
    """The pattern and replacement of each rule that applies to a part with these traits."""
    return [(compiled(rule.find), rule.put) for rule in rules(name) if serves(rule.only, traits)]


def as_phrases(
    patterns: Iterable[str], role: str, means: str, only: tuple[str, ...] = ()
) -> list[Phrase]:
    return [Phrase(f"(?:{expanded(each)}){WORD_END}", role, means, only) for each in patterns]


@cache
def phrases() -> tuple[Phrase, ...]:
    return tuple(
        phrase
        for entry in table("phrases")
        for phrase in as_phrases(
            entry["say"], entry["role"], entry.get("means", ""), only_of(entry)
        )
    )


@cache
def fillers() -> frozenset[str]:
    return frozenset(table("fillers").split())
