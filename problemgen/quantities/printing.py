"""Print values. Rounding happens once, on whole steps, so 60′ and 60″ cannot appear."""

import re
from dataclasses import replace
from functools import cache, lru_cache

from ..solver.dates import calendar_date
from ..solver.outcomes import Outcome
from . import units
from .dates import MONTHS, month_and_day
from .kinds import Kind
from .notation import Notation
from .powers import TIMES_TEN, raised
from .precision import Precision, decimal_steps
from .values import LONGEST, Value, count_steps

MINUS = "−"
FIELD_MARKS = {"deg": "°", "arcmin": "′", "arcsec": "″", "h": "h", "min": "m", "s": "s"}
_TIME_MARK = re.compile(r"(?<=\d)[hms](?![a-z])")
_RAISED = {"h": "ʰ", "m": "ᵐ", "s": "ˢ"}


def print_value(value: Value, notation: Notation) -> str:
    """Return the text of any value.

    >>> from .kinds import KINDS
    >>> print_value(-0.5, Notation(KINDS["declination"], Precision(units.ARCMIN)))
    '−0°30′'
    """
    if isinstance(value, str):
        return str(value)
    if isinstance(value, tuple):
        roots = " or ".join(print_value(root, notation) for root in value)
        return roots or str(Outcome.NO_SOLUTION)
    kind = notation.kind
    if kind.style == "date":
        year, month, day = calendar_date(value)
        return f"{day} {MONTHS[month - 1]} {_year_text(year)}"
    if kind.style == "day":
        month, day = month_and_day(count_steps(value, 1))
        return f"{day} {MONTHS[month - 1]}"
    if kind.style == "year":
        return _year_text(count_steps(value, 1))
    precision = notation.precision or exact_precision(value, kind)
    if (
        kind.takes_any_size
        and abs(value / kind.unit.size) > LONGEST
        and not precision.is_scientific
    ):
        precision = Precision.significant(kind.unit, 6)
    rounded = kind.wrap(precision.round(value))
    if kind.style == "zone":
        return _zone_text(rounded)
    size = _unsigned_text(abs(rounded), kind, precision)
    if rounded and kind.prints_letters:
        return f"{size} {kind.letters[rounded < 0]}"
    return (MINUS if rounded < 0 else "+" if rounded and kind.style == "signed" else "") + size


@lru_cache(maxsize=1024)
def as_operand(notation: Notation) -> Notation:
    """Return the notation for use inside an equation: a signed number and its unit, no more."""
    kind = notation.kind
    if kind.style in ("date", "day", "choice"):
        return notation
    plain = replace(
        kind,
        style="bare" if kind.style in ("bare", "year") else "plain",
        prints_letters=False,
        wraps=False,
    )
    return replace(notation, kind=plain, several=False)


def exact_precision(value: float, kind: Kind) -> Precision:
    """Return the shortest notation that shows a value in full."""
    if kind.takes_any_size and value and not 1e-6 <= abs(value / kind.unit.size) < 1e12:
        return exact_figures(value, kind.unit)
    candidates = _ever_finer(kind.unit, kind.style == "clock")
    slack = max(abs(value), 1.0) * 4e-15
    return next((p for p in candidates if abs(p.round(value) - value) <= slack), candidates[-1])


def exact_figures(value: float, unit: units.Unit) -> Precision:
    """Return the fewest significant figures that show a value in full."""
    digits = f"{abs(value) / unit.size:.14e}".partition("e")[0].replace(".", "").rstrip("0")
    return Precision.significant(unit, len(digits) or 1).at(value)


@cache
def _ever_finer(own: units.Unit, is_clock: bool) -> tuple[Precision, ...]:
    fields = units.fields_of(own)
    smaller = fields[fields.index(own) + 1 :]
    decimal = decimal_steps(own, 13)
    sexagesimal = [Precision(unit) for unit in smaller]
    fractional = [Precision(unit, decimals) for unit in smaller[-1:] for decimals in (1, 2, 3)]
    if own == units.HOUR:
        finest = (Precision(units.SECOND, decimals) for decimals in range(4, 10))
        return (*([] if is_clock else decimal[:1]), *sexagesimal, *fractional, *finest)
    return (*decimal[:3], *sexagesimal, *decimal[3:7], *fractional, *decimal[7:])


def raised_units(text: str) -> str:
    """Turn 5h43m24s into 5ʰ43ᵐ24ˢ, for fonts that are known to have the letters."""
    return _TIME_MARK.sub(lambda mark: _RAISED[mark[0]], text)


def _scientific_text(size: float, precision: Precision) -> str:
    """With a power of ten from a million up, and below a thousandth."""
    place = replace(precision.at(size), multiple=1)
    digits = str(count_steps(size, place.size))
    exponent = len(digits) - 1 - place.decimals
    if not size:
        return "0"
    if not -4 < exponent < 6:
        return f"{digits[0]}.{digits[1:]}".rstrip(".") + TIMES_TEN + raised(exponent)
    return f"{float(f'{digits}e{-place.decimals}'):.{max(place.decimals, 0)}f}"


def _unsigned_text(size: float, kind: Kind, precision: Precision) -> str:
    if precision.is_scientific:
        return _scientific_text(size, precision) + precision.unit.suffix * (kind.style != "bare")
    fields = units.fields_of(precision.unit)
    last = fields.index(precision.unit)
    first = min(fields.index(kind.unit) if kind.unit in fields else 0, last)
    scale = 10**precision.decimals
    whole, fraction = divmod(count_steps(size, precision.unit.size / scale), scale)
    decimals = f".{fraction:0{precision.decimals}d}" if precision.decimals else ""
    if first == last:
        suffix = "h" if precision.unit == units.HOUR else precision.unit.suffix
        return f"{whole}{decimals}{'' if kind.style == 'bare' else suffix}"
    digits: list[str] = []
    for _ in range(last - first):
        whole, part = divmod(whole, 60)
        digits.insert(0, f"{part:02d}")
    digits[-1] += decimals
    if kind.style == "clock" and fields == units.TIME_FIELDS:
        return ":".join([f"{whole:02d}", *digits])
    marks = (FIELD_MARKS[unit.name] for unit in fields[first : last + 1])
    return "".join(part + mark for part, mark in zip([str(whole), *digits], marks, strict=True))


def _year_text(year: int) -> str:
    if year < 1:
        return f"{1 - year} BC"
    return str(year) if year >= 1000 else f"AD {year}"


def _zone_text(zone_deg: float) -> str:
    minutes, seconds = divmod(count_steps(abs(zone_deg), units.SECOND.size), 60)
    clock = f"{minutes // 60}:{minutes % 60:02d}:{seconds:02d}"
    return f"UTC{MINUS if zone_deg < 0 else '+'}{clock.removesuffix(':00').removesuffix(':00')}"
