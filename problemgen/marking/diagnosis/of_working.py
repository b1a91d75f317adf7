"""Mistakes on the way to an answer. Each is the hand route with one thing changed."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import partial

from ...expressions.parsing import Placeholder, parse_prose, values_in_prose
from ...expressions.tree import BreakdownError, Scope, evaluate
from ...problems.instance import Instance
from ...problems.route import Change, Work, hand_route, other_branch
from ...quantities import units
from ...quantities.precision import Precision
from ...quantities.printing import as_operand, print_value
from ...quantities.values import Value
from ...render.prose import Printer
from ...render.typeset import Typeset, sentence
from .of_kinds import degrees_text, minutes_as_decimals
from .slip import Slip, Wording, general

_SHRINK = 1e-4
_COARSE_STEPS = {step: str(step) for step in (Precision(units.DEG), Precision(units.DEG, 1))}


def constant(value: Value) -> Change:
    return lambda _work, _scope: value


def listed_slips(instance: Instance) -> Iterator[Slip]:
    problem = instance.problem
    for place, mistake in enumerate(problem.listed_mistakes, 1):
        values = instance.routes.mistaken(mistake)
        if values is not None:
            # A value that breaks down must do so now, and not when the words are set.
            for segment in parse_prose(mistake.say):
                if isinstance(segment, Placeholder):
                    evaluate(segment.node, instance.values)
            yield Slip(
                f"{problem.id}-{place}", partial(_listed_wording, instance, mistake.say), values,
                likely=True, marks=mistake.marks, is_listed=True, is_distractor=mistake.distractor,
                replaced=mistake.change,
            )  # fmt: skip


def _listed_wording(instance: Instance, prose: str) -> Wording:
    say = Printer(instance).prose(prose)
    gives_away = values_in_prose(prose) & instance.problem.steps.keys()
    return Wording(say.text, say, "" if gives_away else say.text)


def branch_slips(instance: Instance) -> Iterator[Slip]:
    for name, step in instance.problem.steps.items():
        if not (step.inverts and isinstance(instance.values[name], float)):
            continue
        work = instance.routes.true_work(name)
        for place, equation in enumerate(work.equations):
            taken = other_branch(step, work, place)
            if equation.function and isinstance(taken, float):
                values: dict[str, Value] = {name: taken}
                # Nobody carries on from an altitude of 140°.
                if step.kind.allows(taken):
                    values = instance.routes.changed({}, {name: constant(taken)})
                fields = partial(_branch_fields, instance, name, equation.function, taken)
                yield general("branch", "branch", values, fields, likely=len(work.possible) > 1)


def _branch_fields(
    instance: Instance, name: str, function: str, taken: float
) -> dict[str, Typeset | str]:
    return {
        "ratio": sentence(function),
        "symbol": Printer(instance).symbol(name),
        "taken": degrees_text(taken),
        "right": degrees_text(instance.values[name]),
    }


def given_slips(instance: Instance, *, only_likely: bool = False) -> Iterator[Slip]:
    """A given misread, or converted wrongly."""
    for name, value in instance.givens.items():
        if not isinstance(value, float) or not value:
            continue
        for key, say, taken in _misreadings(instance, name, value):
            likely = key == "sign" and instance.problem.given[name].kind.name == "latitude"
            if likely or not only_likely:
                values = instance.routes.changed({name: taken}, {})
                fields = partial(_misread_fields, instance, name, value, taken)
                yield general(key, say, values, fields, likely=likely)


def _misreadings(instance: Instance, name: str, value: float) -> Iterator[tuple[str, str, float]]:
    """Yield each slip's key, its phrase, and the value that is taken for the given."""
    notation, in_trig = instance.notation(name), name in instance.problem.names_inside_trig
    kind, precision = notation.kind, notation.precision
    if kind.name == "equation_of_time":
        yield "eot-sign", "eot_sign", -value
    elif kind.name == "longitude":
        yield "longitude-sign", "longitude_sign", -value
    elif value < 0 and kind.unit.dimension == "angle":
        yield "sign", "given_sign", -value
    if in_trig and kind.unit == units.HOUR:
        yield "hours-as-degrees", "hours_as_degrees", value / 15
    if in_trig and precision and precision.unit == units.ARCMIN:
        yield "sexagesimal", "minutes_as_decimals", minutes_as_decimals(value, units.DEG)
        if value < 0:
            yield "minutes-sign", "minutes_sign", 2 * math.ceil(value) - value


def _misread_fields(
    instance: Instance, name: str, value: float, taken: float
) -> dict[str, Typeset | str]:
    printer, notation = Printer(instance), as_operand(instance.notation(name))
    right, wrong = (
        print_value(each, notation) if taken == -value else degrees_text(each)
        for each in (value, taken)
    )
    symbol, stated = printer.symbol(name), printer.value(name)
    return {"symbol": symbol, "stated": stated, "right": right, "taken": wrong}


def _has_inverse(instance: Instance) -> bool:
    return any(step.inverts for step in instance.problem.steps.values())


def radian_slips(instance: Instance) -> Iterator[Slip]:
    for in_degrees in (False, True) if _has_inverse(instance) else ():
        yield general("radians", "radian_mode", _radian_route(instance, in_degrees))


def plane_slips(instance: Instance) -> Iterator[Slip]:
    problem, givens = instance.problem, instance.givens
    sides = {name for name, each in problem.quantities.items() if each.kind.name == "side"}
    if sides & givens.keys() and _has_inverse(instance):
        # A small enough spherical triangle is a plane one.
        shrunk = hand_route(problem, _scaled(givens, sides, _SHRINK), {})
        yield general("plane", "plane", _scaled(shrunk, sides, 1 / _SHRINK), likely=True)


def rounding_slips(instance: Instance) -> Iterator[Slip]:
    if not _has_inverse(instance):
        return
    for decimals in (2, 3):
        values = instance.routes.with_rounded_ratios(decimals)
        yield general("rounding", "rounded_ratios", values, partial(dict, decimals=str(decimals)))
    quantities = instance.problem.quantities
    angles = {name for name, each in quantities.items() if each.kind.unit == units.DEG}
    for step, text in _COARSE_STEPS.items():
        coarse = partial(_coarse, step, angles)
        for givens in (instance.givens, {n: coarse(n, v) for n, v in instance.givens.items()}):
            values = _coarse_route(instance, givens, coarse)
            yield general("rounding", "rounded_angles", values, partial(dict, step=text))


def _scaled(values: Mapping[str, Value], names: set[str], factor: float) -> dict[str, Value]:
    return {n: v * factor if n in names and isinstance(v, float) else v for n, v in values.items()}


def _radian_route(instance: Instance, in_degrees: bool) -> dict[str, Value]:
    """Degrees typed into a calculator in radian mode; its result may then be converted."""
    scope: dict[str, Value] = dict(instance.givens)
    for name, step in instance.problem.steps.items():
        try:
            equation, *_ = instance.routes.true_work(name).equations
            side = evaluate(equation.right.in_radian_mode, scope)
            if equation.function and isinstance(side, float):
                angle = getattr(math, f"a{equation.function}")(side)
                side = math.degrees(angle) if in_degrees else angle
        except (BreakdownError, ValueError):
            break
        scope[name] = step.kind.wrap(side) if isinstance(side, float) else side
    return scope


def _coarse(step: Precision, angles: set[str], name: str, value: Value) -> Value:
    return step.round(value) if name in angles and isinstance(value, float) else value


def _coarse_route(
    instance: Instance, givens: Scope, coarse: Callable[[str, Value], Value]
) -> dict[str, Value]:
    """Each angle is rounded before it is used again; each answer is written down in full."""
    results: dict[str, Value] = {}

    def change(name: str, work: Work, _: Scope) -> Value:
        results[name] = work.value
        return coarse(name, work.value)

    steps = instance.problem.steps
    hand_route(instance.problem, givens, {name: partial(change, name) for name in steps})
    return results
