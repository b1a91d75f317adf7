"""One known mistake, made on one draw."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...phrases import phrase
from ...quantities.values import Value
from ...render.typeset import Typeset, quantity, sentence


@dataclass(frozen=True)
class Slip:
    key: str
    """The same for every draw, so that a report can count it."""
    title: str
    say: Typeset
    values: Mapping[str, Value]
    """Where it leads, for each part that it has anything to say about."""
    marks: Mapping[str, float] = field(default_factory=dict)
    likely: bool = False
    """Whether it is common enough for the key to list."""
    literal: bool = False
    """Whether its values must be matched as typed, and not on the circle."""
    scale: float = 1.0
    """How much it magnifies the student's rounding."""
    is_listed: bool = False
    """Whether a problem file lists it."""
    is_distractor: bool = False
    """Whether that file lets it be an option on a multiple-choice paper."""
    nudge: str = ""
    """What to say while the student still has a try, which must give no answer away."""


def general(
    key: str,
    say: str,
    values: Mapping[str, Value],
    *,
    likely: bool = False,
    literal: bool = False,
    **fields: Typeset | str,
) -> Slip:
    """Make a slip whose words are in phrases.yaml."""
    filled = {n: quantity(text) if isinstance(text, str) else text for n, text in fields.items()}
    title = phrase(f"mistake_{key.replace('-', '_')}")
    said = sentence(f"say_{say}", **filled)
    nudge = phrase("nudge_mistake", title=title) if {"right", "other"} & set(fields) else said.text
    return Slip(key, title, said, values, {}, likely, literal, nudge=nudge)
