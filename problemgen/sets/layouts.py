"""Find the students' answers in a table: a row for each part, or a row for each student."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ..files.characters import plain_characters
from ..files.names import folded
from ..files.spreadsheets import Row, Table
from ..render.question import question
from .sheets import Sheet

Slot = tuple[int, str]
"""A problem's place on the sheet, from 1, and a part's letter."""

_HEADER_SEARCH_ROWS = 50
_PART_LABEL = re.compile(
    r"(?:q|question|problem|p|no\.?|#)? ?(\d{1,3})(?![\d:/])(?:[-_.:) (]*(\w+))?", re.I
)
_NAME_HEADERS = (
    r"((your|student'?s?|pupil'?s?|full) ){0,2}(student|pupil|name)\d?|what is your (full )?name",
    r"first name|given name|forename",
    r"last name|surname|family name",
    r"(your )?e-?mail( address)?|username",
)
_CODE_HEADERS = ("code", "sheet code", "paper", "variant")
_FORM_COLUMNS = re.compile(
    r"id|timestamp|(start|completion|last modified) time|score|total points|quiz feedback"
    r"|grade posted time|(points|feedback) - .*|.*\[(score|feedback)\]|class|group|asked|"
)


@dataclass
class Submission:
    """One student's answers from one place."""

    student: str
    where: str
    cells: dict[Slot, tuple[str, str]] = field(default_factory=dict)
    """Each answer, and where it stands."""
    codes: dict[int, str] = field(default_factory=dict)
    """The problem codes that came with the answers, by place; a sheet's code is at 0."""


def header_of(cells: Sequence[str]) -> list[str]:
    return [folded(cell).replace("_", " ").strip(" *:?") for cell in cells]


class Layouts:
    """Reads tables for one set, and adds what it cannot use to `notices`."""

    def __init__(self, sheets: Sequence[Sheet], notices: list[str]) -> None:
        self._problems, self._notices = sheets[0].problems, notices
        by_place = enumerate(zip(*(sheet.problems for sheet in sheets), strict=True), 1)
        # A problem with several forms may name its parts otherwise on each sheet.
        self._renamed = {p for p, each in by_place if len({tuple(i.problem.ask) for i in each}) > 1}
        prompts = [
            (folded(part.prompt.text).strip(" ?."), (place, part.answer.letter))
            for place, instance in enumerate(self._problems, 1)
            for part in question(instance).parts
        ]
        texts = [text for text, _ in prompts]
        self._by_prompt = {text: slot for text, slot in prompts if texts.count(text) == 1}

    def submissions(self, table: Table) -> list[Submission] | None:
        """Return None if the table has no header of either layout."""
        top = table.rows[:_HEADER_SEARCH_ROWS]
        for place, (_, cells) in enumerate(top):
            if {"problem", "part", "answer"} <= set(header_of(cells)):
                self._report_rows_above(table, place)
                return list(self._by_part(table, header_of(cells), table.rows[place + 1 :]))
        for place, (_, cells) in enumerate(top):
            slots = [self._slot_of_column(cell) for cell in cells]
            labelled = [cell for cell, slot in zip(cells, slots, strict=True) if slot]
            has_names = any(name_columns(header_of(cells)))
            if labelled and (has_names or sum(not cell[-1].isdigit() for cell in labelled) > 1):
                self._report_rows_above(table, place)
                return list(self._by_student(table, cells, slots, table.rows[place + 1 :]))
        return None

    def _report_rows_above(self, table: Table, place: int) -> None:
        for number, cells in table.rows[:place]:
            if sum(map(bool, cells)) > 3:
                self._notices.append(
                    f"{table.source}, row {number}: Not marked: it is above the header."
                )

    def _part(self, place: int, typed: str) -> Slot | None:
        if not 1 <= place <= len(self._problems):
            return None
        answers = self._problems[place - 1].answers
        loose = folded(typed).strip("(). ")
        matches = (
            [a for a in answers if typed == a.name]
            or [a for a in answers if loose == a.letter]
            or [a for a in answers if loose == a.name.lower()]
            or list(answers if len(answers) == 1 and len(loose) != 1 else ())
        )
        return (place, matches[0].letter) if matches else None

    def _part_of_row(self, place: int, row: dict[str, str]) -> Slot | None:
        letter = re.match(r"\([a-z]\)", row.get("asked", ""))
        if letter and place in self._renamed:
            return self._part(place, letter[0])
        return self._part(place, row.get("part", ""))

    def _slot_of_column(self, title: str) -> Slot | None:
        if _FORM_COLUMNS.fullmatch(folded(title)):
            return None
        if label := _PART_LABEL.match(plain_characters(title)):
            return self._part(int(label[1]), label[2] or "")
        return self._by_prompt.get(folded(title).strip(" ?."))

    def _by_part(self, table: Table, header: list[str], rows: list[Row]) -> Iterator[Submission]:
        names, current = name_columns(header), dict[str, Submission]()
        # A name may be written once, on any row of a student's own file or above their rows.
        written = {name_in(cells, names) for _, cells in rows if header_of(cells) != header} - {""}
        student = written.pop() if len(written) == 1 else ""
        for number, cells in rows:
            where = f"{table.source}, row {number}"
            if header_of(cells) == header:
                continue
            student = name_in(cells, names) or student
            row = self._labelled_cells(table, header, cells, where)
            place = re.fullmatch(r"(\d{1,4})([.,]0*)?(e\+?0+)?", folded(row.get("problem", "")))
            slot = self._part_of_row(int(place[1]), row) if place else None
            code = re.search(r"\[(\w{5}-[\w-]+)\]", row.get("asked", ""))
            if slot is None:
                shown = ", ".join(filter(None, cells))[:60]
                cause = " The file seems to come from another set." if code else ""
                self._notices.append(
                    f"{where}: Not marked: “{shown}” names no part of this sheet.{cause}"
                )
                continue
            key = folded(student)
            if key not in current or slot in current[key].cells:
                current[key] = Submission(student, where)
                yield current[key]
            current[key].cells[slot] = row.get("answer", ""), where
            if code:
                current[key].codes[slot[0]] = code[1]

    def _labelled_cells(
        self, table: Table, header: list[str], cells: list[str], where: str
    ) -> dict[str, str]:
        row = dict(zip(header, cells, strict=False))
        if len(cells) > len(header):
            if table.delimiter == "," and header[-1] == "answer" and row["answer"]:
                row["answer"] = ",".join(cells[len(header) - 1 :])
                self._notices.append(
                    f"{where}: The last cells were joined, as “{row['answer'][:40]}”."
                )
            else:
                extra = " ".join(cells[len(header) :]).strip()[:40]
                self._notices.append(f"{where}: “{extra}” is in no column, and was not marked.")
        return row

    def _by_student(
        self, table: Table, titles: list[str], slots: list[Slot | None], rows: list[Row]
    ) -> Iterator[Submission]:
        header = header_of(titles)
        names = name_columns(header)
        code_columns = [p for p, title in enumerate(header) if title in _CODE_HEADERS]
        known = {*code_columns, *(place for group in names for place in group)}
        columns: dict[Slot, int] = {}
        for place, (title, slot) in enumerate(zip(titles, slots, strict=True)):
            if slot and columns.setdefault(slot, place) == place:
                continue
            has_content = any(cells[place : place + 1] not in ([], [""]) for _, cells in rows)
            is_routine = place in known or (title and _FORM_COLUMNS.fullmatch(header[place]))
            if has_content and not is_routine:
                cause = (
                    "an earlier column is for the same part"
                    if slot
                    else "it names no part, as 1a does"
                )
                self._notices.append(
                    f"{table.source}: Column “{title[:40]}” was not marked: {cause}."
                )
        for number, cells in rows:
            where = f"{table.source}, row {number}"
            if header_of(cells) == header:
                continue
            if len(cells) > len(titles):
                self._notices.append(f"{where}: Not marked: it has more cells than the header.")
                continue
            padded = cells + [""] * (len(titles) - len(cells))
            answers = {slot: (padded[place], where) for slot, place in columns.items()}
            if not any(text for text, _ in answers.values()):
                self._notices.append(
                    f"{where}: Not marked: “{' '.join(cells)[:40]}” has no answers."
                )
                continue
            code = next(filter(None, (padded[place] for place in code_columns)), None)
            codes = {0: code} if code else {}
            yield Submission(name_in(cells, names), where, answers, codes)


def name_columns(header: list[str]) -> list[list[int]]:
    """The columns of whole names, first names, last names and addresses."""
    return [
        [place for place, title in enumerate(header) if re.fullmatch(pattern, title)]
        for pattern in _NAME_HEADERS
    ]


def name_in(cells: list[str], columns: list[list[int]]) -> str:
    whole, first, last, address = (
        next(
            (
                cells[p]
                for p in group
                if p < len(cells) and folded(cells[p]) not in ("", "anonymous")
            ),
            "",
        )
        for group in columns
    )
    parts = (first or whole, last) if last and last not in whole else (whole or first,)
    return " ".join((" ".join(parts).strip() or address).split())
