"""What a part's wording adds to its notation: its own words, and what other words mean there.

None of it depends on the right answer, so saying how a text is read gives nothing away.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from ..solver.outcomes import Outcome
from . import units
from .kinds import Kind
from .notation import Notation
from .physical import unit_words
from .values import Value
from .vocabulary import (
    LETTER,
    Phrase,
    as_phrases,
    compiled,
    expanded,
    literal,
    only_of,
    phrases,
    serves,
    table,
)

NEVERS = (Outcome.NEVER, Outcome.NO_SOLUTION)
"""These say that there is no answer, and not why."""
_DAY_LENGTHS: dict[str, Value] = {Outcome.NEVER_RISES: 0.0, Outcome.NEVER_SETS: 360.0}
_KINDS_OF_NEVER = tuple(_DAY_LENGTHS)


@dataclass(frozen=True)
class Asked:
    notation: Notation
    prompt: str = ""
    """With the quantity's label, in lower case. Empty for a value that answers no question."""
    story: str = ""
    """The statement, the names in it, and the other parts' prompts."""
    label: str = ""
    letter: str = ""
    special: tuple[Value, ...] = ()
    """The answers other than numbers that the problem lists."""
    lettered: Mapping[str, Value] = field(default_factory=dict)
    """The options of a multiple-choice part, by small letter."""
    is_only_latitude: bool = False

    @cached_property
    def traits(self) -> frozenset[str]:
        notation = self.notation
        stated = (
            notation.kind.name == "latitude"
            and self.is_only_latitude
            and re.search(table("hemisphere_stated"), self.story)
        )
        return _traits(notation.kind, notation.several, self.prompt, bool(stated))

    @property
    def north(self) -> float | None:
        return _north(self.notation.kind)

    @cached_property
    def words(self) -> frozenset[str]:
        """Without a closing s, so that "climbs" is the question's "climb"."""
        found = re.findall(f"{LETTER}{{2,}}", f"{self.prompt} {self.story}")
        stems = frozenset(word.removesuffix("s") for word in found)
        return stems - unit_words() if self.notation.kind.guards_its_unit else stems

    @cached_property
    def senses(self) -> dict[str, int]:
        """The sign that each direction gives, or 0 if it gives none. Others cannot be read."""
        kind = self.notation.kind
        opposite = {a: b for pair in table("opposites") for a, b in _both_ways(pair)}
        senses: dict[str, int] = {}
        for entry in table("asides") if self.prompt else ():
            if serves(only_of(entry), self.traits):
                senses |= dict.fromkeys(entry["directions"].split(), 0)
        positive = [
            entry["direction"]
            for entry in table("positive")
            if serves(only_of(entry), self.traits) and _says(self.prompt, entry.get("when", ""))
        ]
        for direction in (*positive, *kind.letters[:1].lower(), "plus"):
            if kind.low < 0 or kind.wraps or kind.letters or direction == "plus":
                senses |= {direction: 1, opposite[direction]: -1}
        # "−0.2″/yr to the east" only repeats the question.
        for direction, name in (("e", "east"), ("n", "north")):
            if f"to the {name}" in self.prompt and not kind.letters and direction in senses:
                senses[direction] = 0
        return senses

    @cached_property
    def choices(self) -> list[Phrase]:
        found = []
        for option in self.notation.options:
            spelled = "[- ]?".join(map(literal, re.split(r"[-\s]+", option.lower())))
            own = f"{spelled}(?:ern|erly|wards?)?"
            found += as_phrases([own, *table("choices").get(option.lower(), ())], "choice", option)
        return found

    @cached_property
    def meanings(self) -> dict[str, Value]:
        """What each outcome that can answer this part stands for."""
        if self.notation.options:
            named = {_outcome_named(option): option for option in self.notation.options}
            denial = next((o for o in self.notation.options if o.lower() in table("denials")), None)
            found: dict[str, Value] = dict.fromkeys(NEVERS, denial) if denial else {}
            found |= {outcome: option for outcome, option in named.items() if outcome}
        elif self.notation.kind.name == "day_length":
            found = dict(_DAY_LENGTHS)
        else:
            found = {each: each for each in self.special if isinstance(each, Outcome)}
            kinds = [each for each in _KINDS_OF_NEVER if each in found]
            if any(each in found for each in NEVERS):
                found |= {each: each for each in NEVERS}
            elif len(kinds) == 1:
                found |= dict.fromkeys(NEVERS, kinds[0])
        # To "When did it last rise?", "it never rises" is just "never".
        if (
            "rising" in self.traits
            and Outcome.NEVER in found
            and not self._has_kind_of_never(found)
        ):
            found[Outcome.NEVER_RISES] = found[Outcome.NEVER]
        return found

    @staticmethod
    def _has_kind_of_never(meanings: Mapping[str, Value]) -> bool:
        return any(each in meanings for each in _KINDS_OF_NEVER)


def _says(prompt: str, pattern: str) -> bool:
    return bool(compiled(expanded(pattern)).search(prompt))


def _north(kind: Kind) -> float | None:
    return 0.0 if kind.name == "position_angle" else kind.north


@lru_cache(maxsize=1024)
def _traits(kind: Kind, several: bool, prompt: str, is_hemisphere_stated: bool) -> frozenset[str]:
    shown = {
        kind.name: True,
        kind.style: True,
        "degrees": kind.unit == units.DEG,
        "hours": kind.unit == units.HOUR and kind.style != "zone",
        "calendar": kind.style in ("date", "day", "year"),
        "compass": _north(kind) is not None,
        "unsigned": kind.low >= 0,
        "size": kind.low >= 0 and not kind.wraps,
        "several": several,
        "guarded": kind.guards_its_unit,
    }
    shown |= {name: _says(prompt, pattern) for name, pattern in table("traits").items()}
    shown["limit"] &= kind.letters == "NS"
    shown["same_hemisphere"] |= is_hemisphere_stated
    shown["same_hemisphere"] &= kind.name == "latitude"
    return frozenset(name for name, holds in shown.items() if holds)


def _both_ways(pair: str) -> list[tuple[str, str]]:
    first, second = pair.split()
    return [(first, second), (second, first)]


def _outcome_named(option: str) -> str:
    outcomes = (each for each in phrases() if each.role == "outcome" and not each.only)
    return next((p.means for p in outcomes if compiled(p.find).fullmatch(option.lower())), "")
