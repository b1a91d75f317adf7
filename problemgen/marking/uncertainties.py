"""Share "45.2 ± 0.6 pc" between the part that asks for a value and that for its uncertainty."""

import re
from typing import Any

from ..problems.answers import Answer
from ..problems.instance import Instance

PLUS_OR_MINUS = r"±|\+ ?/? ?[-−]|\\pm"
UNIT = r"[^0-9]*$"


def role_of(instance: Instance, answer: Answer) -> dict[str, Any] | None:
    """For an uncertainty, the place and unit of its value. For that value, an empty mapping."""
    asks = instance.problem.ask
    if measured := asks[answer.name].uncertainty_of:
        unit = instance.problem.steps[measured].kind.unit
        return {"of": list(asks).index(measured), "unit": unit.suffix}
    return {} if any(ask.uncertainty_of == answer.name for ask in asks.values()) else None


def own_share(text: str, role: dict[str, Any] | None) -> list[str]:
    """A part's side of the ±, and then the same with the unit that the other side lends it."""
    sides = (
        re.split(PLUS_OR_MINUS, re.sub("[()]", "", text), maxsplit=1) if role is not None else []
    )
    if len(sides) < 2 or role is None:
        return [text]
    value, error = (side.strip() for side in sides)
    value_unit, error_unit = (re.findall(UNIT, side)[0] for side in (value, error))
    if role:
        return [error] if error_unit or not value else [error, error + (value_unit or role["unit"])]
    return [value] if value_unit or not error_unit else [value, value + error_unit]


def with_uncertainties(instance: Instance, texts: list[str]) -> list[str]:
    """A value that is typed with its uncertainty answers both parts, if the second is blank."""
    filled = list(texts)
    for place, answer in enumerate(instance.answers):
        role = role_of(instance, answer)
        if role and not texts[place].strip() and re.search(PLUS_OR_MINUS, texts[role["of"]]):
            filled[place] = texts[role["of"]]
    return filled
