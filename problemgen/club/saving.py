"""Mark answers and write them down.

Marking is slow and writing must be brief, so a `Change` is marked while the database is only being
read. When it is written, whatever someone else has changed in between is marked again.
"""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from sqlite3 import Connection

from ..errors import ProblemgenError
from ..files.text import without_controls
from ..marking.verdicts import MarkedPart, mark_problems
from ..sets.class_files.cells import complaint
from ..sets.class_files.grading import fit_to_show
from . import papers, stored_sheets
from .records import Paper, Student

MAX_TEXT = 2000


def checked_text(text: str) -> str:
    if len(text) > MAX_TEXT:
        raise ProblemgenError(f"An answer or comment has at most {MAX_TEXT:,} characters.")
    return without_controls(text.encode("utf-8", "replace").decode()).strip()


@dataclass
class Change:
    set_id: int
    student: Student
    answers: Mapping[str, str]
    """By part. Here a blank does wipe an answer, so callers leave blanks out."""
    source: str
    is_upload: bool = False
    """An answer that the last upload also gave is passed over, so a coach's retyping stays."""
    sheet_id: int | None = None
    """Another sheet than the student's own, on which all their answers are then marked."""
    remark: bool = False
    _marked: dict[tuple[object, ...], tuple[MarkedPart, ...]] = field(default_factory=dict)

    def prepare(self, db: Connection) -> None:
        self._outcome(db)

    def free(self, db: Connection) -> None:
        if self._marked and self.sheet_id:
            for instance in stored_sheets.load(db, self.sheet_id).problems:
                instance.forget()

    def write(self, db: Connection) -> Paper:
        sheet_id, before, new, marked = self._outcome(db)
        paper_id, now = papers.open_paper(db, self.set_id, self.student.id, sheet_id), time.time()
        db.execute("UPDATE papers SET sheet_id = ? WHERE id = ?", (sheet_id, paper_id))
        for part in marked:
            key, place = f"{part.problem}{part.letter}", (paper_id, part.problem, part.letter)
            db.execute(
                "INSERT OR IGNORE INTO answers (paper_id, problem, letter) VALUES (?, ?, ?)", place
            )
            if key in new and new[key] != before.get(key, ""):
                _replace(db, place, new[key], self.source, now)
            if key in new and self.is_upload:
                db.execute(f"UPDATE answers SET uploaded = ? {_AT_PLACE}", (new[key], *place))
            _write_verdict(db, place, part)
        if marked:
            papers.add_up(db, paper_id, now)
        return papers.read(db, self.set_id, self.student)

    def _outcome(
        self, db: Connection
    ) -> tuple[int, dict[str, str], dict[str, str], list[MarkedPart]]:
        sheet_id = self.sheet_id or papers.needed_sheet_id(db, self.set_id, self.student)
        paper, layout = papers.read(db, self.set_id, self.student), papers.blank(db, sheet_id)
        is_moved = sheet_id != papers.sheet_id_of(db, self.set_id, self.student.id)
        if is_moved:
            _refuse_misfit(paper, layout)
        before = {part.key: part.typed for part in paper.parts}
        new = {layout.part(key).key: checked_text(text) for key, text in self.answers.items()}
        if self.is_upload:
            uploaded = self._uploaded(db)
            new = {key: text for key, text in new.items() if (key, text) not in uploaded}
        typed, again = before | new, self.remark or is_moved
        places = {p.problem for p in layout.parts if p.key in new or (again and typed.get(p.key))}
        marked: list[MarkedPart] = []
        for place in sorted(places):
            texts = [typed.get(part.key, "") for part in layout.parts if part.problem == place]
            if (known := (sheet_id, place, *texts)) not in self._marked:
                self._marked[known] = self._mark(db, sheet_id, place, texts)
            marked += self._marked[known]
        return sheet_id, before, new, marked

    def _uploaded(self, db: Connection) -> set[tuple[str, str]]:
        rows = db.execute(
            "SELECT problem || letter, uploaded FROM answers JOIN papers ON papers.id = paper_id"
            " WHERE set_id = ? AND student_id = ?",
            (self.set_id, self.student.id),
        )
        return set(map(tuple, rows))

    def _mark(
        self, db: Connection, sheet_id: int, place: int, texts: list[str]
    ) -> tuple[MarkedPart, ...]:
        instance = stored_sheets.load(db, sheet_id).problems[place - 1]
        parts = []
        for part, answer in zip(
            fit_to_show(mark_problems([instance], texts)).parts, instance.answers, strict=True
        ):
            is_mangled = self.is_upload and part.verdict == "unreadable"
            cause = complaint(part, answer.notation.kind) if is_mangled else None
            parts.append(replace(part, problem=place, feedback=cause or part.feedback))
        return tuple(parts)


_AT_PLACE = "WHERE paper_id = ? AND problem = ? AND letter = ?"


def _refuse_misfit(paper: Paper, other: Paper) -> None:
    marks = {part.key: part.out_of for part in other.parts}
    if any(marks.get(p.key) != p.out_of for p in paper.parts if p.typed or p.changed):
        raise ProblemgenError(
            f"That sheet has other parts than those {paper.student.name} has answered. Erase those "
            "answers first."
        )


def _replace(db: Connection, place: tuple[object, ...], typed: str, source: str, at: float) -> None:
    db.execute(
        "INSERT INTO replaced_answers (answer_id, typed, source, at)"
        f" SELECT id, typed, source, coalesce(at, 0) FROM answers {_AT_PLACE} AND typed != ''",
        place,
    )
    query = f"UPDATE answers SET typed = ?, source = ?, at = ?, dismissed = 0 {_AT_PLACE}"
    db.execute(query, (typed, checked_text(source[:MAX_TEXT]), at, *place))


def _write_verdict(db: Connection, place: tuple[object, ...], part: MarkedPart) -> None:
    said = (part.feedback, part.nudge, part.mistake, part.mistake_title)
    db.execute(
        "UPDATE answers SET verdict = ?, automatic = ?, feedback = ?, nudge = ?, mistake = ?,"
        f" mistake_title = ? {_AT_PLACE}",
        (str(part.verdict), part.marks, *said, *place),
    )
