"""The reader's own symbols, units and patterns, for the page's script to read with."""

import unicodedata
from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from ..files.characters import LOOK_ALIKES
from ..files.spreadsheets import FORMULA_STARTS
from ..marking.tasks.judged import task_words
from ..marking.uncertainties import PLUS_OR_MINUS
from ..phrases import keys_starting, pattern
from ..problems import roots
from ..problems.answers import LATIN_LETTERS
from ..quantities import (
    dates,
    directions,
    measures,
    numerals,
    reading,
    scanning,
    sentences,
    units,
    vocabulary,
)
from ..quantities.asked import Asked
from ..quantities.kinds import KINDS, Kind
from ..quantities.precision import Precision
from ..quantities.printing import FIELD_MARKS
from ..quantities.values import LARGEST, LONGEST, NOISE, is_no_solution
from ..sets.class_files.answer_files import COLUMNS
from ..solver import Outcome
from ..solver.dates import WEEKDAYS

_PHRASES = (
    "correct", "wrong", "diagnosed", "blank", "follow_through", "nudge_blank",
    "nudge_follow_through", "two_readings", "one_root", "by_hand",
)  # fmt: skip
_IN_JAVASCRIPT = (
    ("(?P<", "(?<"),
    (vocabulary.LETTER, r"[\p{L}\p{Nl}\p{No}]"),
    (r"[\w", r"[\p{L}\p{N}_"),
)
_PATTERNS = {
    "raisedPoint": reading.RAISED_POINT,
    "secondsOrSouth": reading.SECONDS_OR_SOUTH,
    "label": reading.LABEL,
    "word": scanning.WORD,
    "valueEnd": scanning.VALUE_END,
    "single": measures.SINGLE,
    "field": measures.FIELD,
    "fraction": measures.FRACTION,
    "daysAndHours": measures.DAYS_AND_HOURS,
    "grouped": numerals.GROUPED,
    "era": dates.ERA,
    "midnight": dates.MIDNIGHT,
    "romanMonth": dates.ROMAN_MONTH,
}


def _source(python: str) -> str:
    for old, new in _IN_JAVASCRIPT:
        python = python.replace(old, new)
    return python


def _phrases(phrases: Iterable[vocabulary.Phrase]) -> list[dict[str, Any]]:
    return [each._replace(find=_source(each.find))._asdict() for each in phrases]


def _rules(name: str) -> list[dict[str, Any]]:
    return [
        {"find": _source(rule.find), "put": rule.put.replace("\\", "$"), "only": rule.only}
        for rule in vocabulary.rules(name)
    ]


def asked_data(asked: Asked) -> dict[str, Any]:
    return {
        **{key: getattr(asked, key) for key in ("prompt", "north", "senses", "meanings")},
        "traits": sorted(asked.traits),
        "words": sorted(asked.words - vocabulary.fillers()),
        "noise": asked.notation.noise,
        "ownName": scanning.own_name(asked),
        "choices": _phrases(asked.choices),
    }


def precision_data(precision: Precision | None) -> dict[str, Any] | None:
    if precision is None:
        return None
    # An author's own unit is not in the list, and is that of the part's kind.
    unit = units.UNITS.index(precision.unit) if precision.unit in units.UNITS else None
    return asdict(precision) | {"unit": unit, "size": precision.size}


def tables(kinds: Iterable[Kind], has_tasks: bool = True) -> dict[str, Any]:
    """A unit is given by its place in `units`."""
    kinds = (*kinds, KINDS["time"])
    listed = list(dict.fromkeys((*units.UNITS, *(kind.unit for kind in kinds))))
    return {
        "lookAlikes": {odd: plain for plain, odds in LOOK_ALIKES.items() for odd in odds},
        "zeros": [c for c in range(0x20000) if unicodedata.decimal(chr(c), None) == 0],
        "latin": {chr(odd): chr(plain) for odd, plain in LATIN_LETTERS.items()},
        "units": [
            asdict(unit)
            | {
                "fields": list(map(listed.index, units.fields_of(unit))),
                "mark": None if unit.typed else FIELD_MARKS.get(unit.name),
            }
            for unit in listed
        ],
        "kinds": {
            kind.name: asdict(kind)
            | {
                "unit": listed.index(kind.unit),
                "working": None,
                "takesAnySize": kind.takes_any_size,
            }
            for kind in kinds
        },
        "rules": {
            name: _rules(name)
            for name in ("respellings", "notations", "refusals", "root_separators")
        },
        "known": _phrases(vocabulary.phrases()),
        "fillers": sorted(vocabulary.fillers()),
        "choiceFillers": vocabulary.table("choice_fillers").split(),
        "noSolution": list(filter(is_no_solution, Outcome)),
        "points": directions.POINTS,
        "roman": dates.ROMAN,
        "compass": measures.COMPASS,
        "fromNorth": measures.FROM_NORTH,
        "months": dates.MONTHS,
        "weekdays": WEEKDAYS,
        "commonYear": dates.COMMON_YEAR,
        "patterns": {name: _source(each.pattern) for name, each in _PATTERNS.items()},
        "phrases": {key: pattern(key) for key in (*_PHRASES, *keys_starting("task_") * has_tasks)},
        "taskWords": task_words() if has_tasks else None,
        "plusOrMinus": PLUS_OR_MINUS,
        "maxLength": reading.MAX_LENGTH,
        "mostValues": scanning.MOST_VALUES,
        "longestValue": scanning.LONGEST_VALUE,
        "mostReadings": sentences.MOST_READINGS,
        "widestUncertainty": sentences.WIDEST_UNCERTAINTY,
        "search": {
            "iterations": roots.MOST_ITERATIONS,
            "halvings": roots.MOST_HALVINGS,
            "settled": roots.SETTLED,
            "samples": roots.SAMPLES,
        },
        "noise": NOISE,
        "longest": LONGEST,
        "largest": LARGEST,
        "columns": COLUMNS,
        "formulaStarts": FORMULA_STARTS,
    }
