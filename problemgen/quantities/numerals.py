"""Read one unsigned numeral, with either decimal mark, digit groups and a power of ten."""

import re
from typing import NamedTuple

from ..errors import UnreadableError
from .values import LONGEST

_POWER = r"(?: ?[x×*] ?10 ?(?:\^|\*\*) ?\(?|e)(?P<power>[-+]?\d{1,3})\)?"
NUMERAL = rf"(?P<digits>[\d.,][\d.,' ]*?)(?:{_POWER})?"
# In threes, or as in India in twos before the last three.
GROUPED = re.compile(r"([1-9]\d{0,2}([,.' ])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3})(?:([.,])([\d ]*))?")


class Measure(NamedTuple):
    """One reading of a typed number."""

    value: float
    step: float
    """The size of its last digit."""
    sense: int = 0
    """The sign that it was given, by a mark or a word, or 0 if it is bare."""


def numeral_readings(digits: str, power: str | None = None, most: float = LONGEST) -> list[Measure]:
    """Return every value that the digits could mean, with a decimal mark first.

    >>> [each.value for each in numeral_readings("3,936") + numeral_readings("24,51,545.0")]
    [3.936, 3936.0, 2451545.0]
    """
    spellings = []
    if re.fullmatch(r"\d+[.,]?\d*|[.,]\d+", digits):
        spellings.append(digits.replace(",", "."))
    grouped = GROUPED.fullmatch(digits)
    # Before a power of ten, a lone point is a decimal point.
    if grouped and grouped[2] != grouped[3] and not (power and re.fullmatch(r"\d+\.\d+", digits)):
        fraction = (grouped[4] or "").replace(" ", "")
        spellings.append(f"{grouped[1].replace(grouped[2], '')}.{fraction}")
    if not spellings:
        raise UnreadableError("it is not one number")
    exponent = int(power or 0)
    readings = [
        Measure(float(f"{each}e{exponent}"), float(f"1e{exponent - len(each.partition('.')[2])}"))
        for each in spellings
    ]
    if readings[0].value > most:
        raise UnreadableError("the number is too large")
    return readings
