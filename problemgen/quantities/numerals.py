"""Read one unsigned numeral, with either decimal mark, digit groups and a power of ten."""

import re

from ..errors import UnreadableError

_POWER = r"(?: ?[x×*] ?10 ?(?:\^|\*\*) ?\(?|e)(?P<power>[-+]?\d{1,3})\)?"
NUMERAL = rf"(?P<digits>[\d.,][\d.,' ]*?)(?:{_POWER})?"


def numeral_readings(digits: str, power: str | None = None) -> list[float]:
    """Return every value that the digits could mean, the decimal-comma reading first.

    >>> numeral_readings("3,936"), numeral_readings("2,451,545.0")
    ([3.936, 3936.0], [2451545.0])
    """
    spellings = []
    if re.fullmatch(r"\d+[.,]?\d*|[.,]\d+", digits):
        spellings.append(digits.replace(",", "."))
    grouped = re.fullmatch(r"([1-9]\d{0,2}([,.' ])\d{3}(?:\2\d{3})*)(?:([.,])([\d ]*))?", digits)
    # A lone point is always a decimal point.
    if grouped and grouped[2] != grouped[3] and not re.fullmatch(r"\d+\.\d+", digits):
        fraction = (grouped[4] or "").replace(" ", "")
        spellings.append(f"{grouped[1].replace(grouped[2], '')}.{fraction}")
    if not spellings:
        raise UnreadableError("it is not one number")
    values = [float(f"{spelling}e{power or 0}") for spelling in spellings]
    if max(values) > 1e15:
        raise UnreadableError("the number is too large")
    return values
