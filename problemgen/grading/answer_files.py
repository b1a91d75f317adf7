"""answers.csv: write it blank, and read it filled in."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path

from ..errors import ProblemgenError
from ..problems.instance import Instance
from ..problems.sheets import Sheet
from ..quantities.characters import plain_characters
from ..render.question import question
from ..text_files import read_text

FILE_NAME = "answers.csv"
COLUMNS = ("student", "problem", "part", "asked", "answer")
MAX_BYTES = 20_000_000

_IN_ASCII = str.maketrans({"°": " deg", "′": " arcmin", "″": " arcsec"})


def blank_answer_file(sheets: Sequence[Sheet]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(COLUMNS)
    for sheet in sheets:
        for place, instance in enumerate(sheet.problems, 1):
            for part in question(instance).parts:
                # The code shows when a file is marked against another set.
                asked = f"({part.answer.letter}) {part.label}, {part.wanted} [{instance.code}]"
                row = (sheet.student, place, part.answer.name, asked.translate(_IN_ASCII), "")
                writer.writerow(row)
    # Excel takes a file for UTF-8 only if it has a byte-order mark.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")


def read_answer_file(path: Path, sheet: Sheet) -> dict[str, list[str]]:
    """Return each student's answers, one for each part of the sheet."""
    slots = [(p, answer.name) for p, i in enumerate(sheet.problems, 1) for answer in i.answers]
    students: dict[str, dict[tuple[int, str], str]] = {}
    student = ""
    for number, row in _rows(path):
        where = f"{path}, row {number}"
        student = row.get("student") or student
        slot = _slot(row, sheet, where)
        typed = students.setdefault(student, {})
        if typed.get(slot) and row["answer"] not in ("", typed[slot]):
            raise ProblemgenError(f"{where} answers a part for the second time. Delete one row.")
        typed[slot] = typed.get(slot) or row["answer"]
    return {name: [typed.get(slot, "") for slot in slots] for name, typed in students.items()}


def _rows(path: Path) -> list[tuple[int, dict[str, str]]]:
    text = read_text(path, MAX_BYTES, legacy="cp1252")
    for delimiter in ",;\t":
        try:
            table = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))
        except csv.Error:
            continue
        for place, cells in enumerate(table):
            header = [cell.strip().lower() for cell in cells]
            if {"problem", "part", "answer"} <= set(header):
                return [
                    (number, _by_column(header, row, f"{path}, row {number}"))
                    for number, row in enumerate(table[place + 1 :], place + 2)
                    if any(cell.strip() for cell in row)
                ]
    raise ProblemgenError(
        f"{path} has no header row with problem, part and answer. Start from the set's {FILE_NAME}."
    )


def _by_column(header: list[str], row: list[str], where: str) -> dict[str, str]:
    if any(cell.strip() for cell in row[len(header) :]):
        raise ProblemgenError(
            f"{where} has too many cells. Put quotes round an answer with a comma."
        )
    return dict.fromkeys(header, "") | dict(zip(header, map(str.strip, row), strict=False))


def _slot(row: dict[str, str], sheet: Sheet, where: str) -> tuple[int, str]:
    number = re.fullmatch(r"(\d{1,4})([.,]0*)?", plain_characters(row["problem"]))
    if not number or not 1 <= int(number[1]) <= len(sheet.problems):
        raise ProblemgenError(f"{where}: the problem must be from 1 to {len(sheet.problems)}.")
    instance = sheet.problems[int(number[1]) - 1]
    code = re.search(r"\[(\w{5}-[\w-]+)\]", row.get("asked", ""))
    if code and code[1].upper() != instance.code:
        raise ProblemgenError(f"{where} belongs to another set. Mark it with the set it came from.")
    return int(number[1]), _part_name(row["part"], instance, where)


def _part_name(typed: str, instance: Instance, where: str) -> str:
    for answer in instance.answers:
        if typed == answer.name:
            return answer.name
    for answer in instance.answers:
        if typed.lower().strip("()") in (answer.letter, answer.name.lower()):
            return answer.name
    names = ", ".join(answer.name for answer in instance.answers)
    raise ProblemgenError(f"{where}: this problem has no part “{typed}”. Its parts are {names}.")
