"""Read the file that a student's `problemgen progress --csv` wrote, in any release."""

import json
import re
from collections import Counter
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from sqlite3 import Connection

from ..errors import ProblemgenError, warn
from ..files.names import folded
from ..files.spreadsheets import read_tables
from ..files.text import printable
from . import students
from .records import Student, StudentRef

_NEEDED = ("time", "topic", "problem", "code", "marks", "second_try", "out_of")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NAMED_MONTH = re.compile(r"(\d\d?)[- ]([a-z]{3})[a-z]*[- ](\d{2,4})")
_TIME = re.compile(
    r"(\d{1,4})[-/.] ?(\d\d?)[-/.] ?(\d{1,4})\.?"
    r"(?:,?[ t](\d\d?)[:.](\d\d)(?:[:.](\d\d)(?:\.\d+)?)? ?(?:([ap])\.?m\.?)?)?"
)


@dataclass(frozen=True)
class Progress:
    source: Path
    profile: str
    attempts: list[tuple[str, int, float, str, str, float, str]]
    """As the columns of `imported_attempts`. A code and its turn know an attempt again."""


def _rows(path: Path, encoding: str | None) -> dict[str, dict[str, str]]:
    """By where each stands."""
    found, header = {}, None
    for table in read_tables(path, encoding):
        for number, cells in table.rows:
            titles = [re.sub("[ -]", "_", folded(cell)) for cell in cells]
            if set(_NEEDED) <= set(titles):
                header = titles
            elif header and len(cells) > len(header):
                raise ProblemgenError(
                    f"{table.source}, row {number} has more cells than the header."
                )
            elif header:
                row = dict(zip(header, map(printable, cells), strict=False))
                found[f"{table.source}, row {number}"] = row
        if header:
            return found
    raise ProblemgenError(
        f"{path} is not a student's progress: it needs the columns {', '.join(_NEEDED)}. "
        "They make one with `problemgen progress --csv FILE`."
    )


def _moment(text: str, *, is_day_first: bool) -> float | None:
    text = folded(text)
    if re.fullmatch(r"[3-9]\d{4}([.,]\d+)?", text):
        return (_SPREADSHEET_EPOCH + timedelta(float(text.replace(",", ".")))).timestamp()
    if (named := _NAMED_MONTH.match(text)) and named[2] in _MONTHS:
        year = int(named[3]) % 100 + 2000
        text = f"{year}-{_MONTHS.index(named[2]) + 1}-{named[1]}{text[named.end() :]}"
    if not (found := _TIME.fullmatch(text)):
        return None
    first, second, third, hour, minute, seconds = (int(n or 0) for n in found.groups()[:6])
    day, month = (first, second) if is_day_first else (second, first)
    date = (first, second, third) if first > 31 else (third + 2000 * (third < 100), month, day)
    hour = hour % 12 + 12 * (found[7] == "p") if found[7] else hour
    try:
        return datetime(*date, hour, minute, seconds).timestamp() if 1970 < date[0] < 3000 else None
    except ValueError:
        return None


def _moments(path: Path, rows: dict[str, dict[str, str]]) -> list[float | None]:
    """A spreadsheet may have rewritten the dates in its own order."""
    day_first, month_first = (
        [_moment(row.get("time", ""), is_day_first=way) for row in rows.values()]
        for way in (True, False)
    )
    if None not in day_first + month_first and day_first != month_first:
        warn(f"The dates in {path} were read with the day before the month.")
    return min(day_first, month_first, key=lambda moments: moments.count(None))


def _number(row: dict[str, str], column: str, most: float, where: str) -> float:
    text = folded(row.get(column, ""))
    is_number = re.fullmatch(r"\d*[.,]?\d+(e[-+]?\d\d?)?", text)
    if not is_number or (value := float(text.replace(",", "."))) > most:
        raise ProblemgenError(
            f"{where}: {column} is “{text[:20]}”, and not a number from 0 to {most:g}. Correct it, "
            "or ask for the file again."
        )
    return value


def _score(row: dict[str, str], where: str) -> float:
    """As in the student's own drills, marks won back on the second try count half."""
    out_of = _number(row, "out_of", 10_000, where) or 1
    first = _number(row, "marks", out_of, where)
    second = _number(row, "second_try", out_of, where) if row.get("second_try") else first
    return (first + max(first, second)) / 2 / out_of


def read_progress(path: Path, encoding: str | None) -> Progress:
    rows, attempts, turns = _rows(path, encoding), [], Counter[str]()
    if not rows:
        raise ProblemgenError(f"{path} has no attempts in it. Ask for it again after a drill.")
    profiles = {folded(p): p for row in rows.values() if (p := row.get("profile"))}
    if len(profiles) > 1:
        raise ProblemgenError(f"{path} holds several profiles. Import a file for each student.")
    for (where, row), at in zip(rows.items(), _moments(path, rows), strict=True):
        if lacking := [name for name in ("code", "topic", "problem") if not row.get(name)]:
            raise ProblemgenError(f"{where} has no {lacking[0]}. Correct or delete that row.")
        if at is None:
            raise ProblemgenError(
                f"{where}: “{row.get('time', '')[:30]}” is not a time. Write 2026-03-14 18:30."
            )
        code = row["code"].upper().replace("-", "").replace(" ", "")
        turns[code] += 1
        mistakes = json.dumps(
            [t.strip() for t in row.get("mistakes", "").split(" | ") if t.strip()]
        )
        names = folded(row["problem"])[:100], folded(row["topic"])[:100]
        attempts.append((code, turns[code], at, *names, _score(row, where), mistakes))
    return Progress(path, next(iter(profiles.values()), ""), attempts)


def store(
    db: Connection, class_id: int, progress: Progress, who: StudentRef | None
) -> tuple[Student, int]:
    who = who or students.Names(db, class_id).match(progress.profile)
    if who is None:
        raise ProblemgenError(
            f"{progress.source} is from the profile “{progress.profile[:60]}”, which names no one "
            "in this class. Say whose it is with --student."
        )
    student = students.find(db, class_id, who)
    count = "SELECT count(*) FROM imported_attempts WHERE student_id = ?"
    before = db.execute(count, (student.id,)).fetchone()[0]
    # A later file may add the second try to an attempt. An earlier one takes nothing away.
    db.executemany(
        "INSERT INTO imported_attempts VALUES (?, ?, ?, ?, ?, ?, ?, ?)"
        " ON CONFLICT (student_id, code, turn) DO UPDATE SET score = max(score, excluded.score)",
        [(student.id, *attempt) for attempt in progress.attempts],
    )
    return student, db.execute(count, (student.id,)).fetchone()[0] - before
