"""Find the known mistake that explains a wrong answer."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial

from ...expressions.tree import BreakdownError
from ...problems.answers import Answer
from ...problems.instance import Instance
from ...quantities import units
from ...quantities.precision import Precision, decimal_steps, field_steps
from ...quantities.values import Value, is_no_solution, numbers_in
from ...solver import Outcome
from .method_marks import marks_left
from .of_kinds import short_answers, slips_of_kinds, slips_of_notation
from .of_working import (
    branch_slips,
    given_slips,
    listed_slips,
    plane_slips,
    radian_slips,
    rounding_slips,
)
from .slip import Slip

_SIZES = ("earth_radii", "au", "period_hours", "wavelength")
_NEAR_MISS = 10
"""In tolerances. So near, a general mistake is no likelier than a slip of the finger."""
_WILDEST = 8
"""How many times too large a listed wrong answer may be, where its kind has no range."""

Source = Callable[[Instance], Iterator[Slip]]

# Where two slips explain a number equally well, the earlier source names it.
_SOURCES: tuple[Source, ...] = (
    short_answers, listed_slips, branch_slips, slips_of_kinds, given_slips, slips_of_notation,
    radian_slips, plane_slips, rounding_slips,
)  # fmt: skip
# Those that can give a likely slip, in the same order.
_LIKELY_SOURCES: tuple[Source, ...] = (
    listed_slips, branch_slips, partial(given_slips, only_likely=True), plane_slips,
)  # fmt: skip


def slips(instance: Instance) -> tuple[Slip, ...]:
    """Return every known mistake, each with the parts that it makes wrong."""
    return tuple(_making_parts_wrong(instance, _every_slip(instance)))


def _every_slip(instance: Instance) -> list[Slip]:
    if "slips" not in instance.memo:
        instance.memo["slips"] = list(_slips_from(_SOURCES, instance))
    found: list[Slip] = instance.memo["slips"]
    return found


def _slips_from(sources: Iterable[Source], instance: Instance) -> Iterator[Slip]:
    for source in sources:
        try:
            yield from source(instance)
        except BreakdownError:
            continue


def _making_parts_wrong(instance: Instance, found: Iterable[Slip]) -> Iterator[Slip]:
    """Leave each slip only the values that would be marked wrong, and drop it if it has none."""
    for slip in found:
        wrong = {
            answer.name: value
            for answer in instance.answers
            if (value := slip.values.get(answer.name)) is not None
            and _is_a_wrong_answer(slip, answer, value)
        }
        if wrong:
            marks = {n: m for n, m in marks_left(instance, slip).items() if n in wrong}
            yield replace(slip, values=wrong, marks=marks)


def _is_a_wrong_answer(slip: Slip, answer: Answer, value: Value) -> bool:
    # A mistake that ends in a calculator error gives no answer to recognise, and so many
    # mistakes end in "no solution" that only a problem's own may claim it.
    is_claimed = slip.is_listed and answer.notation.several
    stuck = value == Outcome.UNDEFINED or (is_no_solution(value) and not is_claimed)
    return not stuck and not answer.accepts(value)


def explains(slip: Slip, answer: Answer, typed: Value) -> bool:
    """Whether the slip gives the typed value, as nearly as careful work and rounding allow."""
    if answer.name not in slip.values:
        return False
    value, notation = slip.values[answer.name], answer.notation
    if slip.literal or any(abs(root) > 360 for root in numbers_in(typed)):
        notation = replace(notation, kind=replace(notation.kind, wraps=False))
    gap = notation.gap(typed, value)
    if gap > answer.tolerance * slip.scale + answer.notation.noise:
        return False
    return gap <= slack(slip, answer) + answer.notation.noise or any(
        notation.gap(typed, each) < answer.notation.noise for each in coarser_forms(value, answer)
    )


def slack(slip: Slip, answer: Answer) -> float:
    """How far careful work, and rounding its result, can be from a slip's exact value."""
    precision = answer.notation.precision
    # What is typed in the wrong notation was rounded before the slip, not after it.
    is_rounded = precision and not (slip.key == "sexagesimal" and slip.literal)
    # With few digits, the working's error is small beside the rounding, and luck is likelier.
    working = answer.tolerance * slip.scale / (20 if has_few_digits(answer) else 5)
    return working + (precision.size / 2 if precision and is_rounded else 0.0)


def coarser_forms(value: Value, answer: Answer) -> list[tuple[float, ...]]:
    """The value as a student would give it with fewer digits than were asked for."""
    unit = answer.notation.kind.unit
    steps = (*decimal_steps(unit, 3)[1:], *field_steps(unit))
    return [tuple(map(step.round, numbers_in(value))) for step in steps]


def has_few_digits(answer: Answer) -> bool:
    step = answer.notation.precision or answer.notation.kind.working
    return all(abs(root) < 500 * step.size for root in numbers_in(answer.value))


def diagnose(instance: Instance, answer: Answer, typed: Mapping[str, Value]) -> Slip | None:
    """Return the slip that best explains one part, given all that the student typed."""
    others = [a for a in instance.answers if a is not answer and a.name in typed]
    earlier = instance.answers[: instance.answers.index(answer)]
    best, best_support = None, -1
    for slip in _making_parts_wrong(instance, _near(instance, answer, typed[answer.name])):
        if not explains(slip, answer, typed[answer.name]):
            continue
        # A slip that would also have changed an earlier answer must explain that one too.
        touched = (a for a in others if a in earlier and a.name in slip.values)
        if not all(explains(slip, a, typed[a.name]) for a in touched):
            continue
        support = sum(explains(slip, other, typed[other.name]) for other in others)
        could_support = any(a.name in slip.values and not a.accepts(typed[a.name]) for a in others)
        if support > best_support and (support or not needs_support(slip, answer, could_support)):
            best, best_support = slip, support
    return best


def _near(instance: Instance, answer: Answer, typed: Value) -> Iterator[Slip]:
    """Pass over the many slips that are plainly too far from a typed number to explain it."""
    gap, reach = answer.notation.gap, answer.tolerance
    for slip in _every_slip(instance):
        value = slip.values.get(answer.name)
        if (
            value is not None
            and gap(typed, value) <= reach * slip.scale + 2 * answer.notation.noise
        ):
            yield slip


def needs_support(slip: Slip, answer: Answer, could_support: bool) -> bool:
    """A wrong choice always matches some slip by luck, and a number with few digits often does."""
    precision = answer.notation.precision
    is_small_count = answer.notation.kind.name == "integer" and answer.value in range(13)
    if answer.notation.options or precision is None or is_small_count:
        return True
    if precision == Precision(units.MINUTE) and could_support:
        return True
    if slip.is_listed or slip.key == "digits" or not has_few_digits(answer):
        return False
    gap, size = answer.notation.gap(slip.values[answer.name], answer.value), answer.tolerance
    return slip.key == "rounding" or gap < _NEAR_MISS * size


def _is_seen(answer: Answer, value: Value) -> bool:
    """Whether a student would write the value down, and lose marks by it when it is rounded."""
    kind, roots = answer.notation.kind, numbers_in(value)
    precision = answer.notation.precision
    if not roots or not precision:
        return True
    if answer.accepts(tuple(map(precision.round, roots))) or not all(map(kind.allows, roots)):
        return False
    right = numbers_in(answer.value)
    if not right or (kind.high - kind.low <= 365 and kind.unit.size >= 1):
        return True
    is_negative_size = kind.name in _SIZES and roots[0] < 0 < right[0]
    return abs(roots[0]) <= _WILDEST * max(map(abs, right)) and not is_negative_size


def likely_slips(instance: Instance, most: int = 5) -> list[Slip]:
    """Return the mistakes for a key to list: the common ones, each with a result of its own."""
    listed: list[Slip] = []
    for slip in _making_parts_wrong(instance, _slips_from(_LIKELY_SOURCES, instance)):
        wrong = [answer for answer in instance.answers if answer.name in slip.values]
        seen = {a.name: slip.values[a.name] for a in wrong if _is_seen(a, slip.values[a.name])}
        first = wrong[0]
        is_new = not any(explains(other, first, slip.values[first.name]) for other in listed)
        if slip.likely and is_new and first.name in seen:
            listed.append(replace(slip, values=seen))
        if len(listed) >= most:
            break
    return listed[:most]
