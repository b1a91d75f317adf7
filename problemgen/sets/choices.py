"""Options for a multiple-choice paper. Released codes depend on every line of this."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, combinations

from ..marking.diagnosis.matching import slips
from ..phrases import phrase
from ..problems.answers import Answer, Option
from ..problems.bank import Bank
from ..problems.drawing import draw
from ..problems.instance import Instance
from ..problems.randomness import hashed
from ..problems.route import hand_route
from ..quantities.printing import print_value
from ..quantities.reading import read_value
from ..quantities.values import NOISE, Value, numbers_in

COUNT = 4
APART = 4
"""In tolerances, between any two options."""

# The general mistakes that make distractors. A new one must stay out, or old papers would change.
_GENERAL = (
    "branch", "roots", "sign", "eot-sign", "longitude-sign", "minutes-sign", "hours-as-degrees",
    "azimuth-origin", "complement", "rise-for-set", "half-day", "plane", "radians",
)  # fmt: skip
_MISCOPIED = (0.8, 1.25, 0.55, 1.6, -1.0)
_OTHER_DRAWS = 12
_STRIDES = (*range(-7, 0), *range(1, 8))


def with_choices(instance: Instance, bank: Bank, code_format: int) -> Instance:
    pool = _Pool(instance, bank, code_format == 1)
    answers = (a if a.task else replace(a, options=_options(pool, a)) for a in instance.answers)
    return replace(instance, answers=tuple(answers))


class _Pool:
    """Wrong answers, the most instructive first. The costly ones are made only when needed."""

    def __init__(self, instance: Instance, bank: Bank, is_first_format: bool) -> None:
        self.instance, self._bank, self._is_first_format = instance, bank, is_first_format
        self.stream = (instance.problem.number, *(f"{v:.7f}" for v in _numbers(instance)))
        self._miscopied: list[dict[str, Value]] | None = None
        self._others: list[Instance] = []

    def could_be(self, answer: Answer, value: Value) -> bool:
        """Whether other draws reach about so far: no Sun has a declination of 72°."""
        if self._is_first_format or answer.notation.kind.wraps:
            return True
        problem = self._bank.by_number(self.instance.problem.number)
        if "answers seen" not in problem.memo:
            problem.memo["answers seen"] = [draw(problem, seed) for seed in range(_OTHER_DRAWS)]
        draws = (each for each in problem.memo["answers seen"] if answer.name in each.problem.steps)
        values = (answer.value, *(each.values[answer.name] for each in draws))
        seen = [root for each in values for root in numbers_in(each)]
        low, high = min(seen, default=0.0), max(seen, default=0.0)
        spare = max((high - low) / 6, 3 * APART * answer.tolerance)
        return all(low - spare <= root <= high + spare for root in numbers_in(value))

    def __call__(self, name: str) -> Iterator[Option]:
        for slip in slips(self.instance):
            if name in slip.values and (slip.is_distractor or slip.key in _GENERAL):
                yield Option(slip.values[name], slip.key, slip.title)
        for values in self._with_a_given_miscopied():
            yield Option(values[name], "miscopied", phrase("mistake_miscopied"))
        problem = self._bank.by_number(self.instance.problem.number)
        south = any(q.kind.north for q in self.instance.problem.quantities.values())
        for place in range(_OTHER_DRAWS):
            if place == len(self._others):
                self._others.append(draw(problem, hashed(*self.stream, place), south=south))
            if name in self._others[place].problem.ask:
                yield Option(self._others[place].values[name])

    def neighbours(self, answer: Answer) -> Iterator[Option]:
        """The last resort, for an answer that hardly varies: values at uneven steps from it."""
        right, kind = answer.value, answer.notation.kind
        is_frozen = self._is_first_format and self.instance.problem.format == 1
        if is_frozen or not isinstance(right, float):
            return
        size = (answer.notation.precision or kind.working).size
        stride = max((APART + 0.5) * answer.tolerance, size)
        stream = (*self.stream, answer.name, "neighbour")
        for steps in sorted(_STRIDES, key=lambda steps: hashed(*stream, steps)):
            further = hashed(*stream, steps, "further") % 100 / 200
            value = (
                right + math.copysign(round((abs(steps) + further) * stride / size), steps) * size
            )
            if kind.allows(value) and (value > 0) == (right >= 0):
                yield Option(kind.wrap(value))

    def _with_a_given_miscopied(self) -> list[dict[str, Value]]:
        if self._miscopied is None:
            problem, givens = self.instance.problem, self.instance.givens
            changes = [
                {name: changed}
                for factor in _MISCOPIED
                for name, value in givens.items()
                if isinstance(value, float) and (given := problem.given[name]).default is None
                if given.kind.style not in ("date", "day", "year", "bare", "zone")
                if given.kind.allows(changed := given.kind.wrap(value * factor))
            ]
            order = sorted(range(len(changes)), key=lambda place: hashed(*self.stream, place))
            self._miscopied = [
                hand_route(problem, {**givens, **changes[n]}, {}) for n in order[:12]
            ]
        return self._miscopied


def _numbers(instance: Instance) -> Iterator[float]:
    return chain.from_iterable(map(numbers_in, instance.givens.values()))


def _is_plausible(answer: Answer, value: Value) -> bool:
    """An option that cannot be, or is of quite the wrong size, would be struck out unread."""
    kind, roots = answer.notation.kind, numbers_in(value)
    if not roots:
        return value in answer.notation.options or (answer.notation.several and value == ())
    if not all(map(kind.allows, roots)):
        return False
    has_ends = kind.high - kind.low <= 365 and kind.unit.size >= 1
    sizes = [abs(root) for root in numbers_in(answer.value)]
    return has_ends or not sizes or sizes[0] / 5 <= abs(roots[0]) <= sizes[0] * 5


def _standing(right: float, wrong: Sequence[float]) -> tuple[int, int]:
    """How many options are smaller than the right one, and how many have a nearer neighbour."""
    values = [right, *wrong]
    gaps = [min(abs(a - b) for n, b in enumerate(values) if n != m) for m, a in enumerate(values)]
    return sum(value < right for value in wrong), sum(gap < gaps[0] - NOISE for gap in gaps)


def _are_apart(answer: Answer, first: Option, second: Option) -> bool:
    precision = answer.notation.precision
    least = max(APART * answer.tolerance, 0.6 * precision.size if precision else 0)
    return answer.notation.gap(first.value, second.value) > least + answer.notation.noise


def _distractors(pool: _Pool, answer: Answer, fixed: list[Option]) -> tuple[Option, ...]:
    """Take the first group in which the right answer stands as a random point does among others."""
    count, right = COUNT - len(fixed), answer.value
    points = [float(hashed(*pool.stream, answer.name, place) % 10**9) for place in range(count + 1)]
    wanted = _standing(points[0], points[1:])
    found: list[Option] = []
    second_best = None

    def candidates() -> Iterator[Option]:
        for option in pool(answer.name):
            if _is_plausible(answer, option.value) and pool.could_be(answer, option.value):
                yield option
        if len(found) < count:
            yield from pool.neighbours(answer)

    for option in candidates():
        if all(_are_apart(answer, option, other) for other in (*fixed, *found)):
            for others in combinations(found, count - 1):
                group = (*others, option)
                numbers = [each.value for each in group if isinstance(each.value, float)]
                if not isinstance(right, float) or _standing(right, numbers) == wanted:
                    return group
                if second_best is None and _standing(right, numbers)[0] == wanted[0]:
                    second_best = group
            found.append(option)
    return second_best or tuple(found[:count])


def _options(pool: _Pool, answer: Answer) -> tuple[Option, ...]:
    notation, stream = answer.notation, (*pool.stream, answer.name)
    # An answer such as "never" is always offered, or it would be right whenever it appeared.
    always = [read_value(text, notation) for text in pool.instance.problem.ask[answer.name].special]
    always += (
        [()] if notation.several else sorted(notation.options, key=lambda o: hashed(*stream, o))
    )
    right = Option(answer.value)
    chosen = [right, *(o for o in map(Option, always) if _are_apart(answer, o, right))][:COUNT]
    if not notation.options:
        chosen += _distractors(pool, answer, chosen)
    return tuple(sorted(chosen, key=lambda o: hashed(*stream, print_value(o.value, notation))))
