"""A part that the student answers."""

from dataclasses import dataclass
from typing import Annotated

from ..records import Record, Rules
from .fields import Conditions, Prose, as_list


@dataclass(frozen=True, kw_only=True)
class Ask(Record):
    prompt: Prose
    marks: Annotated[int, Rules(ge=1, le=100)]
    tolerance: str | None = None
    precision: str | None = None
    follows: Conditions = ()
    special: Annotated[tuple[str, ...], Rules(before=as_list, max_length=2)] = ()
