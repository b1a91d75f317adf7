"""The reader's own symbols, units and patterns, for the page's script to read with."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from ..files.characters import LOOK_ALIKES
from ..files.spreadsheets import FORMULA_STARTS
from ..phrases import pattern
from ..problems.answers import LATIN_LETTERS
from ..quantities import dates, measures, reading, units
from ..quantities.kinds import Kind
from ..quantities.precision import Precision
from ..quantities.printing import FIELD_MARKS
from ..quantities.values import NOISE, is_no_solution
from ..sets.answer_files import COLUMNS
from ..solver import Outcome
from ..solver.dates import WEEKDAYS

_PHRASES = (
    "correct", "wrong", "diagnosed", "blank", "follow_through", "nudge_blank",
    "nudge_follow_through",
)  # fmt: skip
_IN_JAVASCRIPT = (
    ("(?P<", "(?<"),
    (r"[^\W\d]", r"[\p{L}\p{Nl}\p{No}_]"),
    (r"[\w", r"[\p{L}\p{N}_"),
    (r"\"", '"'),
)


def _source(python: str) -> str:
    for old, new in _IN_JAVASCRIPT:
        python = python.replace(old, new)
    return python


def _regex(compiled: re.Pattern[str]) -> tuple[str, str]:
    return _source(compiled.pattern), "iu" if compiled.flags & re.I else "u"


def precision_data(precision: Precision | None) -> dict[str, Any] | None:
    if precision is None:
        return None
    unit = units.UNITS.index(precision.unit)
    return {"unit": unit, "decimals": precision.decimals, "size": precision.size}


def tables(kinds: Iterable[Kind]) -> dict[str, Any]:
    """A unit is given by its place in `units`."""
    return {
        "lookAlikes": {odd: plain for plain, odds in LOOK_ALIKES.items() for odd in odds},
        "zeros": [c for c in range(0x20000) if unicodedata.decimal(chr(c), None) == 0],
        "latin": {chr(odd): chr(plain) for odd, plain in LATIN_LETTERS.items()},
        "units": [
            asdict(unit)
            | {
                "fields": list(map(units.UNITS.index, units.fields_of(unit))),
                "mark": FIELD_MARKS.get(unit.name),
            }
            for unit in units.UNITS
        ],
        "kinds": {
            kind.name: asdict(kind) | {"unit": units.UNITS.index(kind.unit), "working": None}
            for kind in kinds
        },
        "inOneWord": [(_source(old), new.replace("\\", "$")) for old, new in units.IN_ONE_WORD],
        "outcomes": reading.OUTCOMES,
        "noSolution": list(filter(is_no_solution, Outcome)),
        "dayLengths": reading.DAY_LENGTHS,
        "fillers": sorted(reading.FILLER_WORDS),
        "compass": measures.COMPASS,
        "fromNorth": measures.FROM_NORTH,
        "months": dates.MONTHS,
        "weekdays": WEEKDAYS,
        "commonYear": dates.COMMON_YEAR,
        "patterns": {
            "label": _regex(reading.LABEL),
            "rootSeparator": _regex(reading.ROOT_SEPARATOR),
            "rootCount": _regex(reading.ROOT_COUNT),
            "poleward": _regex(reading.POLEWARD),
            "single": _regex(measures.SINGLE),
            "field": _regex(measures.FIELD),
            "era": _regex(dates.ERA),
            "midnight": _regex(dates.MIDNIGHT),
        },
        "phrases": {key: pattern(key) for key in _PHRASES},
        "maxLength": reading.MAX_LENGTH,
        "noise": NOISE,
        "columns": COLUMNS,
        "formulaStarts": FORMULA_STARTS,
    }
