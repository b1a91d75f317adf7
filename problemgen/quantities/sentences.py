"""The grammar of a typed answer: one value, perhaps said twice, among words that may turn it."""

import re
from collections.abc import Sequence
from itertools import islice, product

from ..errors import UnreadableError
from ..solver.outcomes import Outcome
from . import directions
from .asked import NEVERS, Asked
from .kinds import Kind
from .notation import Notation
from .numerals import Measure
from .scanning import Item
from .values import Value

MOST_READINGS = 16
WIDEST_UNCERTAINTY = 10
"""In steps of the precision asked for. A wider one is a hedge."""
_SAID = ("value", "choice", "outcome", "option")
_TWO_VALUES = "it gives more than one value"
_NEGATED = "it says what the answer is not"


def readings_of(items: Sequence[Item], asked: Asked) -> list[Value]:
    """Return each value that the items can honestly mean."""
    _check_negations(items)
    items = _without_remarks(_without_uncertainty(items, asked), asked)
    if "limit" in asked.traits:
        items = directions.without_pole(items)
    said = [item for item in items if item.role in _SAID]
    if not said:
        raise UnreadableError("it is not a choice" if asked.notation.options else "it has no value")
    if sum(item.role == "or" for item in items) >= len(said):
        raise UnreadableError(_TWO_VALUES)
    if letters := {item.means for item in said if item.role == "option"}:
        return [_option(letters, items, asked)]
    words = _words(said, asked)
    if not any(item.role == "value" for item in said):
        if not asked.notation.options:
            _refuse_any(items, ("direction", "origin", "turn", "bound", "inequality"))
        if any(asked.notation.gap(word, words[0]) for word in words):
            raise UnreadableError("it gives more than one answer")
        return words[:1]
    _refuse_any(items, ("reason",))
    numbers = [
        n for n in _numbers(items, asked) if not any(asked.notation.gap(n, w) for w in words)
    ]
    if not numbers:
        raise UnreadableError("it gives more than one answer")
    return numbers


def _refuse_any(items: Sequence[Item], roles: tuple[str, ...]) -> None:
    for item in items:
        if item.role in roles:
            raise UnreadableError(f"“{item.text.split(' ')[0]}” is not understood here")


def _clauses(items: Sequence[Item]) -> list[list[Item]]:
    clauses: list[list[Item]] = [[]]
    for item in items:
        if item.role in ("mark", "or"):
            clauses.append([])
        else:
            clauses[-1].append(item)
    return clauses


def _check_negations(items: Sequence[Item]) -> None:
    for clause in _clauses(items):
        said = [item for item in clause if item.role in _SAID]
        # "No it cannot" says one thing twice, where "never circumpolar" denies one.
        said = said[1:] if said[1:] and said[0].text == "no" else said
        is_denied = len(said) > 1 and any(item.means == Outcome.NEVER for item in said)
        # In "no, it never sets", the word belongs to no value.
        is_lone_no = [item.text for item in clause] == ["no"] and not any(
            item.role in ("value", "choice", "option") for item in items
        )
        if is_denied or (any(item.role == "negation" for item in clause) and not is_lone_no):
            raise UnreadableError(_NEGATED)


def _without_uncertainty(items: Sequence[Item], asked: Asked) -> list[Item]:
    kept = list(items)
    while places := [place for place, item in enumerate(kept) if item.role == "plus-minus"]:
        place, precision = places[0], asked.notation.precision
        sizes = [abs(each.value) for item in kept[place + 1 : place + 2] for each in item.readings]
        has_value = any(item.role == "value" for item in kept[:place])
        if not (has_value and sizes and precision):
            raise UnreadableError(_TWO_VALUES)
        if min(sizes) > WIDEST_UNCERTAINTY * precision.size + asked.notation.noise:
            raise UnreadableError("its uncertainty is too wide")
        del kept[place : place + 2]
    return kept


def _without_remarks(items: list[Item], asked: Asked) -> list[Item]:
    """Beside an answer, "never sets" is a remark unless it could be the answer."""
    rest = [
        item
        for item in items
        if item.role != "outcome"
        or item.means in asked.meanings
        or item.means not in (Outcome.NEVER_RISES, Outcome.NEVER_SETS)
    ]
    # A bare "never" may be the whole answer, or may only lead up to the kind of never.
    answers = [
        i for i in rest if i.role in _SAID and (i.means not in NEVERS or i.means in asked.meanings)
    ]
    return rest if answers else items


def _words(said: Sequence[Item], asked: Asked) -> list[Value]:
    """What the outcomes and choices stand for."""
    outcomes = [item.means for item in said if item.role == "outcome"]
    if any(each not in NEVERS for each in outcomes):
        outcomes = [each for each in outcomes if each not in NEVERS or each in asked.meanings]
    words: list[Value] = [item.means for item in said if item.role == "choice"]
    for outcome in outcomes:
        if outcome in asked.meanings:
            words.append(asked.meanings[outcome])
        elif asked.notation.options:
            raise UnreadableError("it is not a choice")
        elif outcome in NEVERS and Outcome.NEVER_SETS in asked.meanings:
            raise UnreadableError("it could mean “never rises” or “never sets”")
        else:
            words.append(Outcome(outcome))
    return words


def _option(letters: set[str], items: Sequence[Item], asked: Asked) -> Value:
    """A letter, with perhaps the value that it stands for."""
    value, precision = asked.lettered[min(letters)], asked.notation.precision
    rest = [item for item in items if item.role not in ("option", "or")]
    repeated = readings_of(rest, asked) if any(item.role in _SAID for item in rest) else [value]
    slack = (precision.size if precision else 0) + asked.notation.noise
    if len(letters) > 1 or all(asked.notation.gap(each, value) > slack for each in repeated):
        raise UnreadableError(_TWO_VALUES)
    return value


def _with_words(items: Sequence[Item]) -> list[tuple[Item, list[Item]]]:
    """A direction goes with the value before it in its clause, or else the first, or else all."""
    pairs: list[tuple[Item, list[Item]]] = []
    loose: list[Item] = []
    for clause in _clauses(items):
        start, waiting = len(pairs), list[Item]()
        for item in clause:
            if item.role == "value":
                pairs.append((item, waiting))
                waiting = []
            elif item.role in directions.ROLES:
                (pairs[-1][1] if len(pairs) > start else waiting).append(item)
        loose += waiting
    return [(value, words + loose) for value, words in pairs]


def _numbers(items: Sequence[Item], asked: Asked) -> list[Value]:
    each_value = [_pointed(value, words, asked) for value, words in _with_words(items)]
    found: list[Value] = []
    for measures in islice(product(*each_value), MOST_READINGS):
        roots = _distinct(measures, asked.notation)
        if asked.notation.several:
            found.append(tuple(sorted(root.value for root in roots)))
        elif len(roots) == 1:
            found.append(roots[0].value)
    if not found:
        raise UnreadableError(_TWO_VALUES)
    fitting = [value for value in found if not _misfit(items, value)]
    if not fitting:
        raise UnreadableError(_misfit(items, found[0]))
    return fitting


def _misfit(items: Sequence[Item], value: Value) -> str:
    return directions.misfit_bound(items, value) if isinstance(value, float) else ""


def _pointed(value: Item, words: list[Item], asked: Asked) -> list[Measure]:
    readings = [r for each in value.readings for r in directions.pointed(each, words, asked)]
    if "same_hemisphere" in asked.traits:
        readings += [each._replace(value=-each.value) for each in readings if not each.sense]
    return [
        each._replace(step=_rounding(value.text, each, asked.notation.kind)) for each in readings
    ]


def _rounding(text: str, measure: Measure, kind: Kind) -> float:
    """The zeros of "about 3600 km" are rounding. Those of an angle or a date are not."""
    zeros = re.fullmatch(r"-?\d\d+?(0+) ?[a-z]*", re.sub(r"[, ](?=\d{3})", "", text))
    is_counted = kind.unit.dimension != "angle" and kind.style in ("plain", "signed")
    return measure.step * 10 ** len(zeros[1]) if zeros and is_counted else measure.step


def _distinct(measures: Sequence[Measure], notation: Notation) -> list[Measure]:
    """Of the forms of one value, keep the one with the most digits."""
    kept: list[Measure] = []
    for measure in sorted(measures, key=lambda each: each.step):
        if not any(_is_rounded_form(measure, finer, notation) for finer in kept):
            kept.append(measure)
    return kept


def _is_rounded_form(coarse: Measure, fine: Measure, notation: Notation) -> bool:
    gap, noise = notation.kind.gap(coarse.value, fine.value), notation.noise
    if coarse.step < 1.01 * fine.step:
        return gap < noise
    is_cut_off = abs(coarse.value) < abs(fine.value) and coarse.value * fine.value >= 0
    return gap < (coarse.step - noise if is_cut_off else (coarse.step + fine.step) / 2 + noise)
