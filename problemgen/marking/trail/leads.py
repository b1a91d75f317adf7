"""Where each known mistake leads on the way, before it reaches an answer."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ...expressions.functions import TRIGONOMETRY
from ...expressions.tree import BreakdownError
from ...problems.instance import Instance
from ...quantities.values import Value
from ..diagnosis.of_kinds import slips_of_kinds, slips_of_notation
from ..diagnosis.of_working import branch_slips, given_slips, listed_slips, radian_slips
from ..diagnosis.slip import Slip, general
from .checkpoints import Checkpoint, checkpoints_of

_FOLLOWED_FOR = 4
"""How many of the values that a mistake changes can name it. Further on, a match may be luck."""
_DIGITS = 6


class Lead(NamedTuple):
    value: float
    slip: Slip


def leads_to(instance: Instance, point: Checkpoint) -> list[Lead]:
    """Return the wrong values that known mistakes give here, from the likeliest."""
    if "leads" not in instance.memo:
        instance.memo["leads"] = _along_the_route(instance)
    found: dict[float, Lead] = {}
    for lead in (*instance.memo["leads"].get(point.key, ()), *_on_the_spot(instance, point)):
        found.setdefault(lead.value, lead)
    return list(found.values())


def _lead(point: Checkpoint, value: Value, slip: Slip) -> Lead | None:
    if not isinstance(value, float):
        return None
    # The self-marking page carries every lead, so each keeps only the digits that it needs.
    digits = _DIGITS * (2 if point.notation.kind.style in ("bare", "date") else 1)
    unseen = point.leeway + point.notation.noise + abs(value) * 10.0 ** (1 - digits)
    is_wrong = point.notation.gap(value, point.value) > unseen
    return Lead(float(f"{value:.{digits}g}"), slip) if is_wrong else None


def _along_the_route(instance: Instance) -> dict[str, list[Lead]]:
    points = [point for name in instance.problem.steps for point in checkpoints_of(instance, name)]
    found: dict[str, list[Lead]] = {}
    for source in (listed_slips, branch_slips, given_slips, radian_slips):
        with suppress(BreakdownError):
            for slip in source(instance):
                leads = ((p, _lead(p, _value_after(slip, p), slip)) for p in points)
                for point, lead in [(p, lead) for p, lead in leads if lead][:_FOLLOWED_FOR]:
                    found.setdefault(point.key, []).append(lead)
    return found


def _value_after(slip: Slip, point: Checkpoint) -> Value:
    angle = slip.values.get(point.step)
    is_rewritten = point.step in slip.replaced or slip.key == "radians"
    if point.equation and is_rewritten and isinstance(angle, float):
        with suppress(ArithmeticError):
            return TRIGONOMETRY[point.function](angle)
    return point.value_in(slip.values)


def _on_the_spot(instance: Instance, point: Checkpoint) -> Iterator[Lead]:
    """The slips of sign, origin and notation that any value of its kind invites."""
    if not isinstance(point.value, float):
        return
    alone = replace(instance, answers=(point.as_answer,))
    slips = (
        [general("sign", "sign", {point.step: -point.value})]
        if point.equation
        else [*slips_of_kinds(alone), *slips_of_notation(alone)]
    )
    for slip in slips:
        # Degrees in place of hours are read as degrees on the way, so they are no mistake.
        if slip.scale == 1 and (lead := _lead(point, slip.values[point.step], slip)):
            yield lead
