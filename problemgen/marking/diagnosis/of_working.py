"""Mistakes on the way to an answer. Each is the hand route with one thing changed."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from ...expressions.functions import TRIGONOMETRY
from ...expressions.parsing import values_in_prose
from ...expressions.tree import BreakdownError, Call, Scope, evaluate
from ...problems.instance import Instance
from ...problems.route import (
    Change,
    Work,
    hand_route,
    in_radian_mode,
    mistaken_route,
    other_branch,
    work_step,
)
from ...quantities import units
from ...quantities.precision import Precision
from ...quantities.printing import as_operand, print_value
from ...quantities.values import Value
from ...render.prose import Printer
from ...render.typeset import sentence
from .of_kinds import degrees_text, minutes_as_decimals
from .slip import Slip, general

_SHRINK = 1e-4


def constant(value: Value) -> Change:
    return lambda _work, _scope: value


def listed_slips(instance: Instance) -> Iterator[Slip]:
    problem, printer = instance.problem, Printer(instance)
    for place, mistake in enumerate(problem.listed_mistakes, 1):
        values = mistaken_route(problem, instance.givens, mistake)
        if values is not None:
            say = printer.prose(mistake.say)
            key = f"{problem.id}-{place}"
            slip = Slip(key, say.text, say, values, mistake.marks, likely=True, is_listed=True)
            nudge = "" if values_in_prose(mistake.say) & problem.steps.keys() else say.text
            yield replace(slip, is_distractor=mistake.distractor, nudge=nudge)


def branch_slips(instance: Instance) -> Iterator[Slip]:
    problem, printer = instance.problem, Printer(instance)
    for name, step in problem.steps.items():
        right = instance.values[name]
        if not isinstance(right, float) or not any(each.function for each in step.equations):
            continue
        work = work_step(name, step, instance.values)
        for place, equation in enumerate(work.equations):
            taken = other_branch(step, work, place)
            if equation.function and isinstance(taken, float):
                values = hand_route(problem, instance.givens, {name: constant(taken)})
                yield general(
                    "branch",
                    "branch",
                    # Nobody carries on from an altitude of 140°.
                    values if step.kind.allows(taken) else {name: taken},
                    likely=len(work.possible) > 1,
                    ratio=sentence(equation.function),
                    symbol=printer.symbol(name),
                    taken=degrees_text(taken),
                    right=degrees_text(right),
                )


def _names_inside_trig(instance: Instance) -> set[str]:
    sides = (e.right for step in instance.problem.steps.values() for e in step.equations)
    calls = (node for side in sides for node in side.walk() if isinstance(node, Call))
    return {name for call in calls if call.symbol in TRIGONOMETRY for name in call.names()}


def given_slips(instance: Instance) -> Iterator[Slip]:
    """A given misread, or converted wrongly."""
    inside_trig = _names_inside_trig(instance)
    for name, value in instance.givens.items():
        if isinstance(value, float) and value:
            yield from _misreadings(instance, name, value, name in inside_trig)


def _misreadings(instance: Instance, name: str, value: float, in_trig: bool) -> Iterator[Slip]:
    printer, notation = Printer(instance), instance.notation(name)
    kind, precision = notation.kind, notation.precision

    def slip(key: str, say: str, taken: float, *, likely: bool = False) -> Slip:
        right, wrong = (
            print_value(each, as_operand(notation)) if taken == -value else degrees_text(each)
            for each in (value, taken)
        )
        values = hand_route(instance.problem, {**instance.givens, name: taken}, {})
        return general(
            key, say, values, likely=likely,
            symbol=printer.symbol(name), stated=printer.value(name), right=right, taken=wrong,
        )  # fmt: skip

    if kind.name == "equation_of_time":
        yield slip("eot-sign", "eot_sign", -value)
    elif kind.name == "longitude":
        yield slip("longitude-sign", "longitude_sign", -value)
    elif value < 0 and kind.unit.dimension == "angle":
        yield slip("sign", "given_sign", -value, likely=kind.name == "latitude")
    if in_trig and kind.unit == units.HOUR:
        yield slip("hours-as-degrees", "hours_as_degrees", value / 15)
    if in_trig and precision and precision.unit == units.ARCMIN:
        yield slip("sexagesimal", "minutes_as_decimals", minutes_as_decimals(value, units.DEG))
        if value < 0:
            yield slip("minutes-sign", "minutes_sign", 2 * math.ceil(value) - value)


def calculator_slips(instance: Instance) -> Iterator[Slip]:
    """Radian mode, plane geometry and early rounding."""
    problem, givens = instance.problem, instance.givens
    if not any(e.function for step in problem.steps.values() for e in step.equations):
        return
    for in_degrees in (False, True):
        yield general("radians", "radian_mode", _radian_route(instance, in_degrees))
    sides = {name for name, each in problem.quantities.items() if each.kind.name == "side"}
    if sides & givens.keys():
        # A small enough spherical triangle is a plane one.
        shrunk = hand_route(problem, _scaled(givens, sides, _SHRINK), {})
        yield general("plane", "plane", _scaled(shrunk, sides, 1 / _SHRINK), likely=True)
    for decimals in (2, 3):
        values = hand_route(problem, givens, {}, decimals=decimals)
        yield general("rounding", "rounded_ratios", values, decimals=str(decimals))
    for step in (Precision(units.DEG), Precision(units.DEG, 1)):
        for round_givens in (False, True):
            values = _coarse_route(instance, step, round_givens)
            yield general("rounding", "rounded_angles", values, step=str(step))


def _scaled(values: Mapping[str, Value], names: set[str], factor: float) -> dict[str, Value]:
    return {n: v * factor if n in names and isinstance(v, float) else v for n, v in values.items()}


def _radian_route(instance: Instance, in_degrees: bool) -> dict[str, Value]:
    """Degrees typed into a calculator in radian mode; its result may then be converted."""
    scope: dict[str, Value] = dict(instance.givens)
    for name, step in instance.problem.steps.items():
        try:
            equation, *_ = work_step(name, step, instance.values).equations
            side = evaluate(in_radian_mode(equation.right), scope)
            if equation.function and isinstance(side, float):
                angle = getattr(math, f"a{equation.function}")(side)
                side = math.degrees(angle) if in_degrees else angle
        except (BreakdownError, ValueError):
            break
        scope[name] = step.kind.wrap(side) if isinstance(side, float) else side
    return scope


def _coarse_route(instance: Instance, step: Precision, round_givens: bool) -> dict[str, Value]:
    """Each angle is rounded before it is used again; each answer is written down in full."""
    problem, results = instance.problem, {}
    angles = {n for n, each in problem.quantities.items() if each.kind.unit == units.DEG}

    def coarse(name: str, value: Value) -> Value:
        return step.round(value) if name in angles and isinstance(value, float) else value

    def rounding(name: str) -> Change:
        def change(work: Work, _: Scope) -> Value:
            results[name] = work.value
            return coarse(name, work.value)

        return change

    givens = {n: coarse(n, v) if round_givens else v for n, v in instance.givens.items()}
    hand_route(problem, givens, {name: rounding(name) for name in problem.steps})
    return results
