"""One known mistake, made on one draw."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple

from ...phrases import phrase
from ...quantities.values import Value
from ...render.typeset import Typeset, quantity, sentence

Fields = Callable[[], Mapping[str, Typeset | str]]
"""Gives what fills the gaps of a phrase."""


class Wording(NamedTuple):
    title: str
    say: Typeset
    nudge: str


@dataclass
class Slip:
    key: str
    """The same for every draw, so that a report can count it."""
    word: Callable[[], Wording]
    """Few slips are ever shown, and words cost more than numbers, so they are set on demand."""
    values: Mapping[str, Value]
    """Where it leads, for each part that it has anything to say about."""
    likely: bool = False
    """Whether it is common enough for the key to list."""
    literal: bool = False
    """Whether its values must be matched as typed, and not on the circle."""
    scale: float = 1.0
    """How much it magnifies the student's rounding."""
    marks: Mapping[str, float] = field(default_factory=dict)
    is_listed: bool = False
    """Whether a problem file lists it."""
    is_distractor: bool = False
    """Whether that file lets it be an option on a multiple-choice paper."""
    replaced: Mapping[str, str] = field(default_factory=dict)
    """The expressions that it puts in place of steps, which may leave earlier ones undone."""

    @cached_property
    def _wording(self) -> Wording:
        return self.word()

    @property
    def title(self) -> str:
        return self._wording.title

    @property
    def say(self) -> Typeset:
        return self._wording.say

    @property
    def nudge(self) -> str:
        """What to say while the student still has a try, which must give no answer away."""
        return self._wording.nudge


def general(
    key: str,
    say: str,
    values: Mapping[str, Value],
    fields: Fields = dict,
    *,
    likely: bool = False,
    literal: bool = False,
    scale: float = 1.0,
) -> Slip:
    """Make a slip whose words are in templates/phrases/."""
    return Slip(key, partial(_general_wording, key, say, fields), values, likely, literal, scale)


def _general_wording(key: str, say: str, fields: Fields) -> Wording:
    filled = {n: quantity(text) if isinstance(text, str) else text for n, text in fields().items()}
    title = phrase(f"mistake_{key.replace('-', '_')}")
    said = sentence(f"say_{say}", **filled)
    gives_away = "right" in filled or "other" in filled
    return Wording(title, said, phrase("nudge_mistake", title=title) if gives_away else said.text)
