"""The parts of a draw that can be answered with no work."""

from collections.abc import Iterator
from functools import lru_cache

from ..quantities.notation import Notation
from ..quantities.reading import read_value
from ..quantities.values import Value, numbers_in
from .answers import Answer
from .instance import Instance


@lru_cache(maxsize=256)
def special_values(texts: tuple[str, ...], notation: Notation) -> tuple[Value, ...]:
    return tuple(read_value(text, notation) for text in texts)


def is_special(instance: Instance, answer: Answer) -> bool:
    """Whether the answer is one that its part offers ready-made, such as "never" or 24h."""
    texts = instance.problem.ask[answer.name].special
    notation = instance.problem.steps[answer.name].notation if texts else answer.notation
    return any(map(answer.accepts, special_values(texts, notation)))


def copied_givens(instance: Instance, answer: Answer, value: Value) -> Iterator[str]:
    """Yield the givens that could be written down for a value of this part, as they stand."""
    kind = answer.notation.kind
    for name, given in instance.problem.printed_givens.items():
        is_alike = given.kind.unit.dimension == kind.unit.dimension and not given.reading_error
        near = answer.notation.gap(instance.givens[name], value) <= answer.tolerance + 1e-9
        if is_alike and near and numbers_in(value):
            yield name


def is_free(instance: Instance, answer: Answer) -> bool:
    is_worded = not numbers_in(answer.value)
    copied = any(copied_givens(instance, answer, answer.value))
    return is_worded or copied or is_special(instance, answer)
