"""Mistakes in writing down a final answer, which follow from its kind."""

import math
from collections.abc import Iterator
from dataclasses import replace

from ...problems.answers import Answer
from ...problems.instance import Instance
from ...quantities import units
from ...quantities.kinds import KINDS, WORKING_DEGREES, Kind
from ...quantities.notation import Notation
from ...quantities.precision import Precision
from ...quantities.printing import as_operand, print_value
from ...quantities.values import count_steps
from ...render.typeset import words
from .slip import Slip, general


def degrees_text(value: float) -> str:
    return print_value(value, Notation(KINDS["angle"], WORKING_DEGREES))


def slips_of_kinds(instance: Instance) -> Iterator[Slip]:
    for answer in instance.answers:
        if isinstance(answer.value, float):
            yield from _of_kind(answer, answer.value, instance.problem.steps[answer.name].label)
            yield from _other_parts(instance, answer)
        elif isinstance(answer.value, tuple) and len(answer.value) == 2:
            for root, other in (answer.value, answer.value[::-1]):
                missed = print_value(other, answer.notation)
                yield general("roots", "roots", {answer.name: (root,)}, other=missed)


def slips_of_notation(instance: Instance) -> Iterator[Slip]:
    for answer in instance.answers:
        kind = answer.notation.kind
        if isinstance(answer.value, float) and kind.unit.dimension == "angle":
            yield from _of_units(answer.name, answer.value, kind)


def _of_kind(answer: Answer, value: float, label: str) -> Iterator[Slip]:
    name, kind = answer.name, answer.notation.kind
    if kind.name == "equation_of_time":
        right, taken = (print_value(each, answer.notation) for each in (value, -value))
        yield general("eot-sign", "eot_sign", {name: -value}, right=right, taken=taken)
    elif kind.low < 0 and kind.style not in ("date", "bare", "year") and _is_signed(kind, value):
        yield general("sign", "sign", {name: -value})
    if kind.style == "year" and value < 0:
        yield general("sign", "sign", {name: 1 - value})
    if kind.north is not None:
        yield general("azimuth-origin", "azimuth_origin", {name: kind.wrap(value + 180)})
        yield general("azimuth-origin", "azimuth_sense", {name: kind.wrap(-value)})
    if kind.name == "altitude":
        yield general("complement", "zenith_distance", {name: 90 - value})
    elif (kind.low, kind.high) == (-90, 90):
        yield general("complement", "polar_distance", {name: 90 - value}, label=words(label))
    if kind.name == "setting_hour_angle":
        for rising in (-value, 360 - value):
            yield general("rise-for-set", "rise_for_set", {name: rising})
    if kind.name in ("julian_date", "modified_julian_date"):
        for half in (-0.5, 0.5):
            yield general("half-day", "half_day", {name: value + half})


def _is_signed(kind: Kind, value: float) -> bool:
    return value < 0 or kind.style == "signed" or kind.low > -math.inf


def _other_parts(instance: Instance, answer: Answer) -> Iterator[Slip]:
    steps = instance.problem.steps
    for other in instance.answers:
        label, other_label = steps[answer.name].label, steps[other.name].label
        if other.notation.kind == answer.notation.kind and other_label != label:
            is_rise_and_set = all("ris" in text or "set" in text for text in (label, other_label))
            yield general(
                "rise-for-set" if is_rise_and_set else "other-part",
                "other_part",
                {answer.name: other.value},
                other=words(other_label),
                letter=other.letter,
                label=words(label),
            )


def minutes_as_decimals(value: float, unit: units.Unit) -> float:
    """41°26′ becomes 41.26°."""
    whole, minutes = divmod(count_steps(abs(value), unit.size / 60), 60)
    return math.copysign(whole + minutes / 100, value) * unit.size


def _of_units(name: str, value: float, kind: Kind) -> Iterator[Slip]:
    unit = kind.unit
    if unit == units.HOUR and kind.hours_or_degrees:
        right = degrees_text(value)
        as_hours = {name: value * 15}
        slip = general("hours-as-degrees", "degrees_for_hours", as_hours, literal=True, right=right)
        yield replace(slip, scale=15)
        yield general("hours-as-degrees", "hours_for_degrees", {name: value / 15})
    if unit == units.DEG:
        yield general("radians", "radians", {name: math.radians(value)})
    fields = units.fields_of(unit)
    if unit == fields[-1] or not value:
        return
    plain = as_operand(Notation(kind, Precision(unit, 2)))
    stated = print_value(value, replace(plain, precision=Precision(fields[fields.index(unit) + 1])))
    right = print_value(value, plain)
    typed = minutes_as_decimals(value, unit)
    taken = print_value(typed, plain)
    yield general(
        "sexagesimal", "minutes_as_decimals", {name: typed}, literal=True,
        taken=taken, stated=stated, right=right,
    )  # fmt: skip
    whole, hundredths = divmod(count_steps(abs(value), unit.size / 100), 100)
    if hundredths < 60:
        typed = math.copysign(whole + hundredths / 60, value) * unit.size
        yield general(
            "sexagesimal",
            "decimals_as_minutes",
            {name: typed},
            literal=True,
            stated=stated,
            right=right,
        )
