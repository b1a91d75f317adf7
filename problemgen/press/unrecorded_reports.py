"""Recognise the first release's report, whose files each say what the others must hold.

The patterns here describe that release's pages, and do not follow the templates.
"""

import csv
import html
import io
import re
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from ..files.names import file_stem
from ..files.spreadsheets import FORMULA_STARTS, csv_bytes
from .unrecorded import contents, is_untouched_pdf, with_digests, written_together

Part = dict[str, str]
Student = tuple[str, list[Part]]

_COLUMNS = "student,problem,letter,typed,verdict,marks,out_of,mistake,feedback"
_HEAD = r'<!doctype html>\n<html lang="en">\n<head>\n.*?</head>\s*<body>'
# Text with inline marks, which ends at any tag that starts or ends a block.
_WORDS = r"(?:[^<]|<(?!/?(?:p|div|h\d|section|table|tr|td|ul|li|body)\b|!))*+"
_PROBLEM_START = (
    rf'<section class="marked-problem">\s*<h2>{_WORDS}</h2>\s*<p class="restated">{_WORDS}</p>'
)
_PROBLEM_END = rf'(?:<p class="restated">For the working: {_WORDS}</p>\s*)?</section>'
_COMMAND = rf'<p class="command">{_WORDS}</p>'
_END = r"</body>\s*</html>"
_REPORT = rf"""{_HEAD}
<h1>[^<]*: class report</h1>
<p class="subtitle">\s*\d+ students? · median [\d.]+ out of \d+\s*</p>
<h2>Marks earned, by topic</h2>
<table class="chart">(?:(?!<p|<h\d|</table>).)*+</table>
<h2>Hardest parts</h2>
(?:TABLE|<p>Every part earned full marks\.</p>)
<h2>Commonest mistakes</h2>
(?:TABLE|<p>No wrong answer matched a known mistake\.</p>)
<h2>A follow-up set(?: on the weak spots)?</h2>
{_COMMAND}
<h2>Students</h2>
(?P<students>TABLE)
(?:<h2>To check by hand</h2>\s*<ul>(?:<li>[^<]*</li>)*</ul>)?
{_END}""".replace("TABLE", r'<table class="ruled">(?:(?!<p|<h\d|</table>).)*+</table>')


def unchanged_report_files(folder: Path) -> dict[str, str]:
    students = _students(contents(folder, "parts.csv"))
    if not students:
        return {}
    pages = {f"feedback-{file_stem(n, s[0])}.html": s for n, s in enumerate(students, 1)}
    names = [name for name, s in pages.items() if _is_feedback(_text(folder, name), *s)]
    # The pages vouch for every row of parts.csv, and that for every cell of marks.csv.
    if len(names) == len(pages):
        if contents(folder, "parts.csv") == _parts_table(students):
            names.append("parts.csv")
        if contents(folder, "marks.csv") == _marks_table(students):
            names.append("marks.csv")
    if _is_report(_text(folder, "report.html"), students):
        names.append("report.html")
    if is_untouched_pdf(contents(folder, "report.pdf"), "Marks earned, by topic"):
        names.append("report.pdf")
    return with_digests(folder, written_together(folder, names))


def _text(folder: Path, name: str) -> str:
    return contents(folder, name).decode("utf-8", "replace")


def _students(data: bytes) -> list[Student]:
    try:
        header, *rows = csv.reader(io.StringIO(data.decode("utf-8-sig"), newline=""))
        parts = [dict(zip(header, map(_unguarded, row), strict=True)) for row in rows]
        students = [(name, list(own)) for name, own in groupby(parts, lambda p: p["student"])]
        _totals(parts)
    except (ValueError, KeyError, csv.Error):
        return []
    return students if ",".join(header) == _COLUMNS else []


def _unguarded(cell: str) -> str:
    return cell[1:] if cell[:1] == "'" and cell[1:].lstrip(" ").startswith(FORMULA_STARTS) else cell


def _totals(parts: Sequence[Part]) -> list[str]:
    return [f"{sum(float(part[key]) for part in parts):g}" for key in ("marks", "out_of")]


def _parts_table(students: Sequence[Student]) -> bytes:
    rows = (list(part.values()) for _, parts in students for part in parts)
    return csv_bytes([_COLUMNS.split(","), *rows])


def _marks_table(students: Sequence[Student]) -> bytes:
    labels = [part["problem"] + part["letter"] for part in students[0][1]]
    rows = (
        [name, *_totals(parts), *(f"{float(part['marks']):g}" for part in parts)]
        for name, parts in students
    )
    return csv_bytes([["student", "marks", "out_of", *labels], *rows])


def _escaped(text: str) -> str:
    """As Jinja spells it."""
    return html.escape(text, quote=False).replace('"', "&#34;").replace("'", "&#39;")


def _literal(text: str) -> str:
    return re.escape(_escaped(text))


def _is_feedback(page: str, student: str, parts: Sequence[Part]) -> bool:
    name = f"<bdi>{_literal(student)}</bdi> · " if student else ""
    total = _literal(" out of ".join(_totals(parts)))
    pieces = [_HEAD, "<h1>[^<]*</h1>", '<p class="subtitle">', f"{name}<b>{total}</b>", "</p>"]
    for _, own in groupby(parts, lambda part: part["problem"]):
        pieces += [_PROBLEM_START, *(piece for part in own for piece in _marked(part))]
        pieces.append(_PROBLEM_END)
    return _follows(page, [*pieces, "<h2>What to practise next</h2>", _COMMAND, _END])


def _marked(part: Part) -> list[str]:
    verdict, typed = _literal(part["verdict"]), part["typed"]
    score = _literal("/".join(_totals([part])))
    shown = _literal(typed) if len(typed) <= 200 else "[^<]*"
    return [
        f'<div class="marked {verdict}">',
        f'<p><span class="aside"><b>{verdict}</b> · {score}</span>',
        rf"\({_literal(part['letter'])}\) ",
        f"{_WORDS}</p>",
        f'<p>You wrote <bdi class="typed">{shown}</bdi></p>' if typed else "",
        f"<p>{_literal(part['feedback'])}</p>",
        "</div>",
    ]


def _follows(page: str, pieces: Sequence[str]) -> bool:
    """Whether the page is these patterns in turn, with only space between them."""
    place = 0
    for piece in pieces:
        if not (match := re.compile(rf"\s*{piece}", re.S).match(page, place)):
            return False
        place = match.end()
    return not page[place:].strip()


def _is_report(page: str, students: Sequence[Student]) -> bool:
    match = re.fullmatch(_REPORT.replace("\n", r"\s*"), page, re.S)
    row = r'<td><bdi>([^<]*)</bdi></td>\s*<td class="count">([^<]*)</td>'
    expected = [(_escaped(name or "(no name)"), _totals(parts)[0]) for name, parts in students]
    return bool(match and re.findall(row, match["students"]) == expected)
