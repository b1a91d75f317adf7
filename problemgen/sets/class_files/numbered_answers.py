"""Answers in columns that are only numbered, as in Moodle's report of a quiz's responses."""

import re
from dataclasses import replace

from ...files.spreadsheets import Row, Table
from ...problems.instance import Instance
from .columns import cell_at
from .headings import is_listed
from .part_columns import Parts, is_question_word, numbered_series

_GAP = re.compile(r"(?:^|; ?)[^\d:;]{1,20}\d\d? ?: ?")
"""Before each gap of a Cloze question: "part 1: 41.4; part 2: 221.6", in any language."""
_STAND_IN = re.compile(r"-(9999|8888|7777)\b")


def relabelled(table: Table, header: int, parts: Parts) -> Table | None:
    """Return the table with a column headed 1a, 1b… for each part, if row `header` numbers them."""
    titles, rows = table.rows[header][1], table.rows[header + 1 :]
    series = numbered_series(titles)
    places = _responses(series, rows)
    has_gaps = any(_has_gaps(place, rows) for place in places)
    notices = list(table.notices)
    if has_gaps and len(places) == len(parts.problems):
        answers = [_split_row(row, places, parts, table.source, notices) for row in rows]
    elif not has_gaps and len(places) == len(parts.slots):
        answers = [[cell_at(cells, place) for place in places] for _, cells in rows]
    else:
        return None
    if len(parts.slots) > len(parts.problems) and not has_gaps:
        notices.append(f"{table.source}: The numbered columns were marked as the parts in order.")
    if has_gaps and parts.sheets > 1:
        notices.append(
            f"{table.source}: Moodle does not say which variant it gave each student. These marks "
            "hold only for those who had their own sheet's."
        )
    dropped = {p for each in series.values() if len(each) == len(places) for p in each}
    kept = [place for place in range(len(titles)) if place not in dropped]
    labels = [f"{place}{letter}" for place, letter in parts.slots]
    new_rows = [
        # Moodle writes a dash for no answer.
        (number, [cell_at(cells, p) for p in kept] + [t * (t != "-") for t in texts])
        for (number, cells), texts in zip(table.rows[header:], [labels, *answers], strict=True)
    ]
    return replace(table, rows=table.rows[:header] + new_rows, notices=tuple(notices))


def _responses(series: dict[str, list[int]], rows: list[Row]) -> list[int]:
    """Moodle may put the question before each response, and the right answer after it."""
    if named := [places for words, places in series.items() if is_listed(words, "response")]:
        return named[0]
    if gapped := [places for places in series.values() if any(_has_gaps(p, rows) for p in places)]:
        return gapped[0]
    return next((places for words, places in series.items() if is_question_word(words)), [])


def _has_gaps(place: int, rows: list[Row]) -> bool:
    cells = (cell_at(cells, place) for _, cells in rows[:50])
    return any(re.match(r"[^\d:;]{1,20}1 ?:( |;|$)", cell) for cell in cells)


def _split_row(
    row: Row, places: list[int], parts: Parts, source: str, notices: list[str]
) -> list[str]:
    number, cells = row
    answers = []
    for problem, (place, instance) in enumerate(zip(places, parts.problems, strict=True), 1):
        cell, where = cell_at(cells, place), f"{source}, row {number}, problem {problem}"
        texts = _by_part([gap.strip() for gap in _GAP.split(cell)[1:]], instance)
        if texts is None and cell.strip("- "):
            notices.append(f"{where}: Not marked: “{cell[:40]}” does not fit its parts.")
        elif stand_in := _STAND_IN.search(cell):
            notices.append(f"{where}: {stand_in[0]} stands for a word in Moodle. Mark it by hand.")
        answers += texts or [""] * len(instance.answers)
    return answers


def _by_part(gaps: list[str], instance: Instance) -> list[str] | None:
    """A part that may have two roots has two gaps."""
    counts = [0 if a.task else 1 + (a.notation.several and not a.options) for a in instance.answers]
    if len(gaps) != sum(counts):
        return None
    texts = iter(gaps)
    each = ([next(texts) for _ in range(count)] for count in counts)
    return [" or ".join(dict.fromkeys(filter(None, roots))) for roots in each]
