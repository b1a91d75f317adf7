"""Read the rows below a header: one for each part, or one for each student."""

import re
from dataclasses import dataclass

from ...files.names import folded
from ...files.spreadsheets import Row, Table
from .columns import Column, Kind, cell_at
from .headings import Role, is_listed, plain_heading
from .name_columns import NameColumns
from .part_columns import Parts, Slot
from .submissions import HandedIn, Submission, Unmarked, refuse_a_crowd

_SCORE = re.compile(r"(--|[\d.,]+) / [\d.,]+")


@dataclass
class ByPart:
    table: Table
    titles: list[str]
    parts: Parts
    log: HandedIn

    def submissions(self, rows: list[Row], names: NameColumns) -> list[Submission]:
        header = list(map(plain_heading, self.titles))
        found: list[Submission] = []
        current: dict[str, Submission] = {}
        helped: dict[tuple[str, int], dict[str, list[str]]] = {}
        written = names.name_in_each(cells for _, cells in rows)
        # A name may be written once, on any row of a student's own file or above their rows.
        student = max(written) if len(set(written) - {""}) == 1 else ""
        labelled = (dict(zip(header, cells, strict=False)) for _, cells in rows)
        labels = {(row.get("problem", ""), row.get("part", "")) for row in labelled}
        places = {problem: _place(problem) for problem, _ in labels}
        lettered = self.parts.lettered_places({(places[problem], part) for problem, part in labels})
        for (number, cells), name in zip(rows, written, strict=True):
            where, student = f"{self.table.source}, row {number}", name or student
            row = self._labelled_cells(header, cells, where)
            code = re.search(r"\[(\w{5}-[\w-]+)\]", row.get("asked", ""))
            place = places[row.get("problem", "")]
            slot = self.parts.of_row(place, row.get("part", ""), row.get("asked", ""), lettered)
            if not slot:
                shown = ", ".join(filter(None, cells))[:60]
                cause = " The file seems to come from another set." if code else ""
                reason = f"“{shown}” names no part of this sheet.{cause}"
                self.log.leave_out(Unmarked(student if row.get("answer") else "", where, reason))
                continue
            key = folded(student)
            if key not in current or slot in current[key].cells:
                current[key] = Submission(student, where)
                found.append(current[key])
                refuse_a_crowd(len(found), where)
            current[key].cells[slot] = row.get("answer", ""), where
            if code:
                current[key].codes[slot[0]] = code[1]
            # The self-marking page writes this column.
            for taken in filter(None, map(str.strip, row.get("help", "")[:200].split(";"))):
                helped.setdefault((student, slot[0]), {}).setdefault(taken, []).append(slot[1])
        for (student, place), help_taken in helped.items():
            whose = f"{student}, problem" if student else "Problem"
            said = f"{whose} {place}: {_help_text(help_taken)}."
            self.log.notices.append(f"{self.table.source}: {said}")
        return found

    def _labelled_cells(self, header: list[str], cells: list[str], where: str) -> dict[str, str]:
        row = dict(zip(header, cells, strict=False))
        if len(cells) <= len(header):
            return row
        if self.table.delimiter == "," and header[-1] == "answer" and row["answer"]:
            row["answer"] = ",".join(cells[len(header) - 1 :])
            notice = f"The last cells were joined, as “{row['answer'][:40]}”."
        else:
            extra = " ".join(cells[len(header) :]).strip()[:40]
            notice = f"“{extra}” is in no column, and was not marked."
        self.log.notices.append(f"{where}: {notice}")
        return row


@dataclass
class ByStudent:
    table: Table
    columns: list[Column]
    slots: list[Slot | None]
    """What each column of the header is for."""
    log: HandedIn

    def __post_init__(self) -> None:
        self._places = {slot: self.slots.index(slot) for slot in dict.fromkeys(self.slots) if slot}

    def report_stray_columns(self, names: NameColumns, *, all_parts: bool) -> None:
        """If `all_parts` have their columns, those before the first are about the student."""
        marked = set(self._places.values())
        for column in self.columns:
            if column.place in marked | names.places or not column.filled:
                continue
            if self.slots[column.place]:
                cause = "an earlier column is for the same part"
            elif _is_routine(column) or (all_parts and column.place < min(marked)):
                continue
            else:
                cause = "it names no part, as 1a does"
            self.log.notices.append(
                f"{self.table.source}: Column “{column.title[:40]}” was not marked: {cause}."
            )

    def submissions(self, rows: list[Row], names: NameColumns) -> list[Submission]:
        code_places = [column.place for column in self.columns if column.role is Role.CODE]
        found = []
        for number, cells in rows:
            where = f"{self.table.source}, row {number}"
            name, *others = names.names_in(cells) or [""]
            answers = {slot: (cell_at(cells, p), where) for slot, p in self._places.items()}
            code = next(filter(None, (cell_at(cells, place) for place in code_places)), None)
            new = Submission(name, where, answers, {0: code} if code else {}, tuple(others))
            if len(cells) > len(self.slots):
                self.log.leave_out(Unmarked(name, where, "it has more cells than the header."))
            elif is_listed(label := name or cells[0] * bool(new.answers), "summary_rows"):
                if new.answers:
                    self.log.leave_out(Unmarked("", where, f"“{label}” is not a student."))
            elif not (name or new.answers):
                shown = " ".join(cells)[:40]
                self.log.notices.append(f"{where}: Not marked: “{shown}” has no answers.")
            else:
                if not new.answers:
                    self.log.notices.append(f"{where}: “{name[:40]}” has no answers.")
                found.append(new)
        return found


def _help_text(letters: dict[str, list[str]]) -> str:
    """Each kind of help, with its parts unless it is for all that had any."""
    every = {letter for each in letters.values() for letter in each}
    return "; ".join(
        taken if set(parts) == every else f"({'), ('.join(parts)}) {taken}"
        for taken, parts in letters.items()
    )


def _is_routine(column: Column) -> bool:
    """Whether a form adds it: a time, an address or a score."""
    is_timed = column.kind is Kind.DATE and all(":" in cell for cell in column.filled)
    is_score = all(map(_SCORE.fullmatch, column.filled))
    is_known = column.role not in (Role.UNKNOWN, Role.MENTION) and not column.title[0].isdigit()
    return is_timed or is_score or is_known or column.kind is Kind.EMAIL


def _place(problem: str) -> int:
    """Zero where the row names no problem."""
    place = re.fullmatch(r"(\d{1,4})([.,]0*)?(e\+?0+)?", folded(problem))
    return int(place[1]) if place else 0
