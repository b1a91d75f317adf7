"""Mistakes in writing down a final answer, which follow from its kind."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ...problems.answers import Answer
from ...problems.instance import Instance
from ...quantities import units
from ...quantities.kinds import KINDS, WORKING_DEGREES, Kind
from ...quantities.notation import Notation
from ...quantities.precision import Precision, decimal_steps, field_steps
from ...quantities.printing import as_operand, print_value
from ...quantities.values import count_steps
from ...render.typeset import words
from .slip import Slip, general


def degrees_text(value: float) -> str:
    return print_value(value, Notation(KINDS["angle"], WORKING_DEGREES))


def _printed(notation: Notation, **values: float) -> dict[str, str]:
    return {name: print_value(value, notation) for name, value in values.items()}


def slips_of_kinds(instance: Instance) -> Iterator[Slip]:
    for answer in instance.answers:
        if isinstance(answer.value, float):
            yield from _of_kind(answer, answer.value, instance.problem.steps[answer.name].label)
            yield from _other_parts(instance, answer)
        elif isinstance(answer.value, tuple) and len(answer.value) == 2:
            for root, other in (answer.value, answer.value[::-1]):
                missed = partial(_printed, answer.notation, other=other)
                yield general("roots", "roots", {answer.name: (root,)}, missed)


def short_answers(instance: Instance) -> Iterator[Slip]:
    """The right value with too few digits. It counts only where it matches exactly."""
    for answer in instance.answers:
        kind = answer.notation.kind
        if isinstance(answer.value, float) and kind.style not in ("date", "day", "year"):
            steps = (*decimal_steps(kind.unit, 4), *field_steps(kind.unit))
            near = (step for step in steps if 1 < step.size / (answer.tolerance or math.inf) <= 40)
            for value in {step.round(answer.value) for step in near}:
                yield general("digits", "digits", {answer.name: value}, scale=0)


def slips_of_notation(instance: Instance) -> Iterator[Slip]:
    for answer in instance.answers:
        kind = answer.notation.kind
        if isinstance(answer.value, float) and kind.unit.dimension == "angle":
            yield from _of_units(answer.name, answer.value, kind)


def _of_kind(answer: Answer, value: float, label: str) -> Iterator[Slip]:
    name, kind = answer.name, answer.notation.kind
    if kind.name == "equation_of_time":
        both = partial(_printed, answer.notation, right=value, taken=-value)
        yield general("eot-sign", "eot_sign", {name: -value}, both)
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
        yield general(
            "complement", "polar_distance", {name: 90 - value}, lambda: {"label": words(label)}
        )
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
    label = steps[answer.name].label
    for other in instance.valued:
        other_label = steps[other.name].label
        if other_label != label and other.notation.kind == answer.notation.kind:
            is_rise_and_set = all("ris" in text or "set" in text for text in (label, other_label))
            yield general(
                "rise-for-set" if is_rise_and_set else "other-part",
                "other_part",
                {answer.name: other.value},
                partial(dict, other=words(other_label), letter=other.letter, label=words(label)),
            )


def minutes_as_decimals(value: float, unit: units.Unit) -> float:
    """41°26′ becomes 41.26°."""
    whole, minutes = divmod(count_steps(abs(value), unit.size / 60), 60)
    return math.copysign(whole + minutes / 100, value) * unit.size


def _of_units(name: str, value: float, kind: Kind) -> Iterator[Slip]:
    unit = kind.unit
    if unit == units.HOUR and kind.hours_or_degrees:
        yield general(
            "hours-as-degrees", "degrees_for_hours", {name: value * 15},
            lambda: {"right": degrees_text(value)}, literal=True, scale=15,
        )  # fmt: skip
        yield general("hours-as-degrees", "hours_for_degrees", {name: value / 15})
    if unit == units.DEG:
        yield general("radians", "radians", {name: math.radians(value)})
    if value and unit != units.fields_of(unit)[-1]:
        yield from _of_minutes(name, value, kind)


def _of_minutes(name: str, value: float, kind: Kind) -> Iterator[Slip]:
    """Minutes written as hundredths, and the reverse."""
    unit = kind.unit

    def forms(**decimals: float) -> dict[str, str]:
        plain, fields = as_operand(Notation(kind, Precision(unit, 2))), units.fields_of(unit)
        with_minutes = replace(plain, precision=Precision(fields[fields.index(unit) + 1]))
        return _printed(plain, right=value, **decimals) | _printed(with_minutes, stated=value)

    typed = minutes_as_decimals(value, unit)
    said = partial(forms, taken=typed)
    yield general("sexagesimal", "minutes_as_decimals", {name: typed}, said, literal=True)
    whole, hundredths = divmod(count_steps(abs(value), unit.size / 100), 100)
    if hundredths < 60:
        typed = math.copysign(whole + hundredths / 60, value) * unit.size
        yield general("sexagesimal", "decimals_as_minutes", {name: typed}, forms, literal=True)
