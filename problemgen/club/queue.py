"""The one list of what waits for the coach: unreadable answers and unmatched submissions."""

import json
import time
from dataclasses import dataclass
from sqlite3 import Connection
from typing import TYPE_CHECKING

from ..errors import ProblemgenError
from . import papers, students
from .records import NotFoundError, Student, StudentRef, Waiting

if TYPE_CHECKING:
    from .saved_class import SavedClass


@dataclass(frozen=True)
class Decision:
    typed: str | None
    marks: float | None
    student: StudentRef | None
    variant: int | str | None
    dismiss: bool


def waiting(db: Connection, class_id: int) -> list[Waiting]:
    """An answer's id starts with a, and a submission's with s."""
    everyone = {student.id: student for student in students.everyone(db, class_id)}
    unreadable = db.execute(
        "SELECT a.id, set_id, title, student_id, source, feedback, problem || letter, typed"
        " FROM answers a INDEXED BY answers_waiting JOIN papers p ON p.id = paper_id"
        " JOIN sets s ON s.id = set_id"
        " WHERE class_id = ? AND verdict = 'unreadable' AND override IS NULL AND NOT dismissed"
        " ORDER BY student_id, problem, letter",
        (class_id,),
    )
    found = [
        Waiting(
            f"a{n}",
            set_id,
            title,
            everyone[who].name,
            source,
            why,
            {part: typed},
            everyone[who],
            part,
        )
        for n, set_id, title, who, source, why, part, typed in unreadable
    ]
    unmatched = db.execute(
        "SELECT u.id, set_id, title, name, source, reason, answers FROM unmatched u"
        " JOIN sets s ON s.id = set_id WHERE class_id = ? AND settled IS NULL ORDER BY u.id",
        (class_id,),
    )
    found += [
        Waiting(
            f"s{n}", set_id, title, name, source, why[:1].upper() + why[1:], json.loads(answers)
        )
        for n, set_id, title, name, source, why, answers in unmatched
    ]
    return sorted(found, key=lambda each: each.set_id)


def settle(group: "SavedClass", which: Waiting | str, decision: Decision) -> None:
    wanted = which.id if isinstance(which, Waiting) else which.strip().lower()
    item = next((each for each in group.queue() if each.id == wanted), None)
    if item is None:
        raise NotFoundError(f"Nothing called “{wanted[:20]}” is waiting. See the queue again.")
    typed = (decision.typed or "").strip() or None
    ways = [way for way in (typed, decision.marks, decision.student) if way is not None]
    is_one = len(ways) + decision.dismiss == 1
    if is_one and decision.dismiss:
        with group.database.transaction() as db:
            _close(db, item)
    elif is_one and item.student and typed:
        group.set(item.set_id).save_cell(item.student, item.part, typed, source="retyped")
    elif is_one and item.student and decision.marks is not None:
        group.set(item.set_id).override(item.student, item.part, decision.marks)
    elif is_one and not item.student and decision.student is not None:
        _assign(group, item, group.student(decision.student), decision.variant)
    else:
        ways_open = "Retype it, give it marks," if item.student else "Name its student,"
        raise ProblemgenError(f"{ways_open} or dismiss it: just one of these.")


def _close(db: Connection, item: Waiting) -> None:
    if item.student:
        db.execute("UPDATE answers SET dismissed = 1 WHERE id = ?", (int(item.id[1:]),))
    else:
        db.execute("UPDATE unmatched SET settled = ? WHERE id = ?", (time.time(), int(item.id[1:])))


def _assign(
    group: "SavedClass", item: Waiting, student: Student, variant: int | str | None
) -> None:
    from ..sets.class_files.owners import NoOwnerError
    from ..sets.class_files.submissions import Submission
    from .handing_out import variant_id
    from .matching import Matcher, answers_for
    from .saving import Change

    saved = group.set(item.set_id)
    if not item.answers:
        raise ProblemgenError("Its row could not be read. Correct the file, and dismiss this.")
    if saved.kind == "own" or (variant is not None and saved.kind == "shared"):
        saved.give_sheet(student, variant)
    with group.database.reading() as db:
        query = "SELECT codes FROM unmatched WHERE id = ?"
        codes = json.loads(db.execute(query, (int(item.id[1:]),)).fetchone()[0])
        cells = {(int(key[:-1]), key[-1]): (text, "") for key, text in item.answers.items()}
        submission = Submission(item.name, "", cells, {int(n): code for n, code in codes.items()})
        matcher, own = Matcher(db, saved, []), papers.sheet_id_of(db, saved.id, student.id)
        try:
            sheet_id = matcher.sheet_by_code(submission, own)
        except NoOwnerError as error:
            if not error.can_be_assigned:
                raise ProblemgenError(f"It cannot be assigned: {error}") from None
            sheet_id = own
        if variant is not None:
            sheet_id = variant_id(db, saved.id, variant)
        if sheet_id is None:
            raise ProblemgenError(f"Say which variant {student.name} answered.")
        answers = answers_for(matcher.sheets[sheet_id], submission)
        change = Change(saved.id, student, answers, item.source, sheet_id=sheet_id)
        change.prepare(db)
    with group.database.transaction() as db:
        change.write(db)
        _close(db, item)
