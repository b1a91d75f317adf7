"""A unit that is known by its symbol alone, and the ways in which a student may type it."""

import re
from functools import lru_cache

from ..errors import UnreadableError
from ..files.characters import plain_characters
from .physical import SYMBOLS, factors, split_symbol
from .powers import raised
from .units import Unit

_TIMES = "[ ×*.]{0,3}"
_OVER = "(?: ?/ ?| per | an? )"


@lru_cache(maxsize=256)
def own_unit(written: str, size: float = 1) -> Unit:
    """A value in it is held as the number that is printed, times `size`.

    >>> own_unit("W/m^2").suffix
    ' W/m²'
    """
    parts = factors(written)
    if not parts or len(parts) > 6:
        raise UnreadableError(f"“{written}” is not a unit such as Jy, W/m² or km^3/s^2.")
    if written.lstrip().startswith(("1", "/")):
        written = " ".join(f"{symbol}^{power}" for symbol, power in parts)
    name = re.sub(r"\^?(-?[0-9])", lambda power: raised(power[1]), " ".join(written.split()))
    name = name.replace("*", " ").replace('"', "″").replace("'", "′")
    suffix = name if name[0] in "°′″%" and name != "°C" else f" {name}"
    # After LaTeX is respelled the text is in lower case, where mJy and MJy are the same.
    is_word = name.isascii() and name.isalpha() and not split_symbol(name)[0]
    spellings = (name.lower(),) if is_word else ()
    return Unit(name, f"own {name}", size, suffix, name, spellings, _pattern(name, parts))


def without_unit(text: str, unit: Unit) -> str:
    """Drop the unit after each number, in text that has been through `plain_characters`."""
    return re.sub(unit.typed, "", text) if unit.typed else text


def _pattern(name: str, parts: list[tuple[str, int]]) -> str:
    """A pattern that Python and JavaScript agree on."""
    pieces, is_divided = list[str](), False
    for symbol, power in sorted(parts, key=lambda part: part[1] < 0):
        times = _TIMES if pieces else ""
        spelled = times + _to_the(symbol, power)
        if power < 0:
            under = f"(?:{_OVER}|{times})" if is_divided else _OVER
            spelled = rf"(?:{spelled}|{under}\(?{_to_the(symbol, -power)})"
            is_divided = True
        pieces.append(spelled)
    unit = "".join(pieces)
    bracketed = unit + r"\)" if len(parts) > 2 and is_divided else unit
    either = f"(?:{_escaped(plain_characters(name))}|{bracketed}|{unit})"
    end = r"""(?![A-Za-zμ°'"☉⊙⊕_]| ?[\d/^*×]|-\d| per )"""
    return rf"(?<=[\d.}}]) ?(?:\((?:in )?{either}\)|(?:in )?{either}){end}"


def _to_the(written: str, power: int) -> str:
    prefix, symbol = split_symbol(written)
    names = SYMBOLS[symbol].names if symbol in SYMBOLS else ()
    spellings = [_any_case(symbol), *(f"{_any_case(name)}s?" for name in names)]
    # Only its case tells milli from mega.
    start = "[μu]" if prefix in ("μ", "u") else prefix if prefix in "mM" else _any_case(prefix)
    spelled = f"{start}(?:{'|'.join(spellings)})"
    if power == 1:
        return spelled
    marked = rf"{spelled}(?:\^|\*\*)?(?:{power}|\({power}\)|\{{{power}\}})"
    return rf"(?:{marked}|(?:square |sq\.? ?){spelled})" if power == 2 else marked


def _any_case(text: str) -> str:
    return "".join(
        f"[{c.lower()}{c.upper()}]" if c.isascii() and c.isalpha() else _escaped(c) for c in text
    )


def _escaped(text: str) -> str:
    return re.sub(r"[\\^$.*+?()[\]{}|/]", r"\\\g<0>", text)
