"""What the coach says about an answer, which marking never touches."""

import json
from collections.abc import Iterable
from dataclasses import replace
from sqlite3 import Connection

from ..errors import ProblemgenError
from ..marking.tasks import task_data
from ..marking.verdicts import MarkedPart, Marks, Verdict, mark_problems
from ..phrases import phrase
from ..render.prose import Printer
from ..render.scheme import scheme_rows
from ..render.tasks import ticks
from ..sets.sheets import Sheet
from . import papers
from .records import Paper, Part, Step, Student
from .saving import checked_text


def steps_of(sheet: Sheet, part: Part) -> list[Step]:
    instance = sheet.problems[part.problem - 1]
    ask, printer = instance.problem.ask[part.name], Printer(instance)
    if ask.proof or ask.sketch:
        answer = next(each for each in instance.answers if each.name == part.name)
        rows = zip(ticks(printer, ask), task_data(instance, answer)["ticks"], strict=True)
        return [
            Step(str(n), line.text.removeprefix(f"{n}. ").removesuffix(f" [{marks:g}]"), marks)
            for n, (line, marks) in enumerate(rows, 1)
        ]
    return [
        Step(r.name, "; ".join(filter(None, (r.label, r.method.text, r.result.text))), r.marks)
        for r in scheme_rows(instance)
        if r.goal.name == part.name
    ]


def ticked(steps: list[Step], keys: Iterable[str], part: Part) -> list[Step]:
    if not steps:
        raise ProblemgenError(f"Part {part.key} has no marking scheme. Give it marks instead.")
    wanted, known = set(map(str, keys)), [step.key for step in steps]
    if unknown := sorted(wanted - set(known)):
        raise ProblemgenError(
            f"Part {part.key} has no step “{unknown[0][:40]}”. Its steps are {', '.join(known)}."
        )
    return [step for step in steps if step.key in wanted]


def _update(db: Connection, set_id: int, student: Student, part: Part, **values: object) -> Part:
    paper_id = papers.open_paper(
        db, set_id, student.id, papers.needed_sheet_id(db, set_id, student)
    )
    changes = ", ".join(f"{name} = excluded.{name}" for name in values)
    db.execute(
        f"INSERT INTO answers (paper_id, problem, letter, {', '.join(values)})"
        f" VALUES (?, ?, ?{', ?' * len(values)})"
        f" ON CONFLICT (paper_id, problem, letter) DO UPDATE SET {changes}",
        (paper_id, part.problem, part.letter, *values.values()),
    )
    papers.add_up(db, paper_id)
    return papers.read(db, set_id, student).part(part.key)


def override(
    db: Connection, set_id: int, student: Student, key: str, marks: float | None,
    steps: list[str] | None = None,
) -> Part:  # fmt: skip
    part = papers.read(db, set_id, student).part(key)
    if marks is not None and not (isinstance(marks, int | float) and 0 <= marks <= part.out_of):
        raise ProblemgenError(f"Part {part.key} earns from 0 to {part.out_of} marks, not {marks}.")
    saved = None if steps is None else json.dumps(steps)
    return _update(db, set_id, student, part, override=marks, ticks=saved)


def comment(db: Connection, set_id: int, student: Student, key: str | None, text: str) -> None:
    if key:
        part = papers.read(db, set_id, student).part(key)
        _update(db, set_id, student, part, comment=checked_text(text))
        return
    paper_id = papers.open_paper(
        db, set_id, student.id, papers.needed_sheet_id(db, set_id, student)
    )
    db.execute("UPDATE papers SET comment = ? WHERE id = ?", (checked_text(text), paper_id))


def as_marks(paper: Paper, sheet: Sheet) -> Marks:
    """The paper as reports take it. A changed mark is by hand, and its feedback says so."""

    def marked(part: Part, blank: MarkedPart) -> MarkedPart:
        verdict, said = Verdict(part.verdict), [part.feedback or blank.feedback]
        if part.changed:
            read = phrase("task_marks", marks=f"{part.marks:g}", out_of=str(part.out_of))
            verdict, said = Verdict.BY_HAND, [phrase("by_hand", read=read), part.feedback]
        is_excused = part.override == part.out_of
        return replace(
            blank, verdict=verdict, marks=part.marks, typed=part.typed,
            feedback=" ".join(filter(None, [*said, part.comment])), nudge=part.nudge or blank.nudge,
            mistake=None if is_excused else part.mistake,
            mistake_title="" if is_excused else part.mistake_title,
        )  # fmt: skip

    parts = map(marked, paper.parts, mark_problems(sheet.problems, ()).parts)
    return Marks(tuple(parts), sheet.problems, paper.student.name)
