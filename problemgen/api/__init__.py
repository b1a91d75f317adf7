"""The functions behind every front end. docs/python.md says which names are stable."""

import random
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import ProblemgenError, warn
from ..marking.verdicts import Marks, mark_problems
from ..problems.bank import Bank, Entry, open_bank
from ..problems.instance import Instance
from ..sets.building import Progress, choose_sections, exam_secret, on_topics, with_sheets
from ..sets.codes import Code, conventions_for, read_code, seed_from
from ..sets.editing import add_problem as add_problem
from ..sets.editing import move_problem as move_problem
from ..sets.editing import redraw_problem as redraw_problem
from ..sets.editing import remove_problem as remove_problem
from ..sets.editing import reword_problem as reword_problem
from ..sets.editing import swap_problem as swap_problem
from ..sets.plans import Plan, Section, read_plan
from ..sets.saved_plans import save_plan as save_plan
from ..sets.sheets import Heading, ProblemSet, Sheet, draw_coded, slot_for, with_guidance
from .json_forms import to_json as to_json

if TYPE_CHECKING:
    from .. import course
    from ..club.club import Club
    from ..practice.student import Practice
    from ..sets.class_files.grading import Grading

DEFAULT_TITLE = "Spherical astronomy practice"

StrPath = str | PathLike[str]
Paths = StrPath | Iterable[StrPath]
Words = str | Iterable[str]


def _listed(items: Words) -> list[str]:
    return [items] if isinstance(items, str) else list(items)


def _paths(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | PathLike) else list(map(Path, paths))


def bank_with(banks: Paths) -> Bank:
    return open_bank(_paths(banks))


def list_problems(
    *, topics: Words = (), levels: Iterable[int] = (), banks: Paths = ()
) -> list[Entry]:
    """Return the problems, or those of some topics and levels. `banks` are further folders."""
    return bank_with(banks).select(_listed(topics), (), list(levels))


def lessons() -> list["course.Heading"]:
    """Return the lessons of the course, in order."""
    from .. import course

    return list(course.outline().values())


def draw(
    problem_id: str,
    *,
    seed: int | str | None = None,
    azimuth: str = "north",
    unguided: bool | None = None,
    banks: Paths = (),
) -> Instance:
    """Return one problem with fresh numbers, or with those of a seed.

    `unguided` asks only its goals. That is the default at level 4.
    """
    problem = bank_with(banks).by_id(problem_id)
    if unguided and not problem.goals and len(problem.ask) > 1:
        warn(f"{problem.id} names no goals, so it keeps its parts.")
    unguided = slot_for(problem, unguided).unguided
    return draw_coded(problem, seed_from(seed), conventions_for(azimuth), unguided=unguided)


def solve(
    problem_id: str, /, *, azimuth: str = "north", banks: Paths = (), **givens: str | float
) -> Instance:
    """Return a problem with your own values, written as a student would type them.

    >>> to_json(solve("triangle-sas", b=40, c="50°", A=75))["answers"]["a"]["text"]
    '51.695°'
    """
    from ..problems.own_numbers import with_own_numbers

    typed = {name: str(value) for name, value in givens.items()}
    south = conventions_for(azimuth).south
    return with_own_numbers(bank_with(banks).by_id(problem_id), typed, south=south)


def _sections(bank: Bank, plan: Plan | None, asked: Section) -> Sequence[Section]:
    if plan is None:
        return [asked]
    if asked.count is not None or asked.problems or asked.levels:
        raise ProblemgenError(
            "A plan says how many problems, of which level. Give only topics with it."
        )
    return [
        section if section.topics or section.problems else on_topics(bank, section, asked.topics)
        for section in plan.sections
    ]


def _first_said(*wishes: bool | None) -> bool | None:
    return next((wish for wish in wishes if wish is not None), None)


def generate(
    *,
    count: int | None = None,
    topics: Words = (),
    problems: Words = (),
    levels: Iterable[int] = (),
    seed: int | str | None = None,
    title: str | None = None,
    azimuth: str | None = None,
    plan: StrPath | None = None,
    students: Iterable[str] | None = None,
    variants: int | None = None,
    exam: bool = False,
    choices: bool = False,
    formula_sheet: bool = False,
    compact: bool | None = None,
    unguided: bool | None = None,
    banks: Paths = (),
    progress: Progress | None = None,
) -> ProblemSet:
    """Draw a set: ten problems, or one of each problem named if there are no topics."""
    bank, number = bank_with(banks), seed_from(seed)
    asked = Section(
        count=count,
        topics=tuple(_listed(topics)),
        problems=tuple(_listed(problems)),
        levels=tuple(levels),
    )
    written = None if plan is None else read_plan(Path(plan))
    sections = _sections(bank, written, asked)
    chosen = choose_sections(bank, sections, number)
    given = written or Plan(sections=(asked,))
    starts = accumulate(map(len, chosen), initial=1)
    heading = Heading(
        title or given.title or DEFAULT_TITLE,
        given.club,
        given.date,
        given.minutes,
        given.instructions,
        tuple((start, s.title) for start, s in zip(starts, sections, strict=False) if s.title),
        formula_sheet or given.formula_sheet,
        given.compact if compact is None else compact,
    )
    conventions = conventions_for(azimuth or given.azimuth, choices or given.choices)
    slots = (
        slot_for(entry, _first_said(unguided, section.unguided, given.unguided))
        for section, entries in zip(sections, chosen, strict=True)
        for entry in entries
    )
    code = Code(number, tuple(slots), conventions)
    secret = exam_secret(seed) if exam or given.exam else ""
    if secret and seed is not None:
        advice = "Anyone who guesses this seed can rebuild the exam. Leave it out for a secret one."
        warn(advice)
    names = None if students is None else _listed(students)
    return with_sheets(ProblemSet(heading, (), str(code), secret), bank, names, variants, progress)


def for_class(
    problem_set: ProblemSet,
    *,
    students: Iterable[str] | None = None,
    variants: int | None = None,
    banks: Paths = (),
    progress: Progress | None = None,
) -> ProblemSet:
    """Return a set's problems for these students. One who already has a sheet keeps it."""
    names = None if students is None else _listed(students)
    return with_sheets(problem_set, bank_with(banks), names, variants, progress)


def read_roster(
    path: StrPath, *, encoding: str | None = None, name_column: str | None = None
) -> list[str]:
    """Return the names in a class list. `name_column` is a heading, letter or number, or "B,C"."""
    from ..sets.class_files import rosters

    roster = rosters.read_roster(Path(path), encoding, name_column)
    for notice in roster.notices:
        warn(notice)
    return list(roster.names)


def open_code(code: str, *, title: str = DEFAULT_TITLE, banks: Paths = ()) -> ProblemSet:
    """Rebuild the sheet, or the single problem, that a printed code stands for."""
    return for_class(ProblemSet(Heading(title), (), str(read_code(code))), banks=banks)


def reworded(code: str, unguided: bool, banks: Paths = ()) -> str:
    """Return the code of the same numbers, with only the goals asked or with every part."""
    return str(with_guidance(read_code(code), bank_with(banks), unguided=unguided))


def open_set(path: StrPath) -> ProblemSet:
    """Open a set's folder or its set.json."""
    from ..sets.set_file import read_set

    return read_set(Path(path))


def reheaded(
    problem_set: ProblemSet, title: str | None, formula_sheet: bool, compact: bool | None
) -> ProblemSet:
    old = problem_set.heading
    new = replace(
        old,
        title=title or old.title,
        formula_sheet=formula_sheet or old.formula_sheet,
        compact=old.compact if compact is None else compact,
    )
    return replace(problem_set, heading=new)


def write_set(
    problem_set: ProblemSet,
    folder: StrPath,
    *,
    paper: str = "a4",
    force: bool = False,
    split: bool = False,
    templates: StrPath | None = None,
    engine: str | None = None,
    progress: Progress | None = None,
) -> list[Path]:
    """Write the worksheets, keys, answer file and set file, all or none, and return their paths."""
    from ..press.set_folder import write_set_folder
    from ..press.templating import Look

    folder, look = Path(folder), Look(paper, None if templates is None else Path(templates), engine)
    return write_set_folder(problem_set, folder, look, force=force, split=split, progress=progress)


def mark(problem: Instance | Sheet, answers: Sequence[str | float]) -> Marks:
    """Mark typed answers to the parts of a problem or a sheet, in order."""
    problems = problem.problems if isinstance(problem, Sheet) else (problem,)
    typed = [answers] if isinstance(answers, str) else [str(answer) for answer in answers]
    return mark_problems(problems, typed)


def grade(
    problem_set: ProblemSet,
    files: Paths,
    *,
    encoding: str | None = None,
    name_column: str | None = None,
    banks: Paths = (),
) -> "Grading":
    """Mark filled-in CSV, TSV or xlsx files. `banks` only go into the follow-up command."""
    from ..sets.class_files import answer_files
    from ..sets.class_files.statistics import options_of

    sheets, options = problem_set.sheets, options_of(problem_set, _paths(banks))
    return answer_files.grade_files(sheets, _paths(files), options, encoding, name_column)


def write_report(
    grading: "Grading",
    folder: StrPath,
    *,
    title: str = DEFAULT_TITLE,
    paper: str = "a4",
    force: bool = False,
    templates: StrPath | None = None,
    engine: str | None = None,
    full_feedback: bool = False,
) -> list[Path]:
    """Write the marks, each student's feedback and the class report, all or none."""
    from ..press.report_folder import write_report_folder
    from ..press.templating import Look

    folder, look = Path(folder), Look(paper, None if templates is None else Path(templates), engine)
    return write_report_folder(
        grading, folder, title, look, force=force, full_feedback=full_feedback
    )


def open_practice(
    data: StrPath | None = None,
    *,
    profile: str = "default",
    seed: int | str | None = None,
    banks: Paths = (),
) -> "Practice":
    """Open a student's drills and progress, in the user's data folder unless `data` is another."""
    from ..practice.database import Database, default_folder
    from ..practice.student import Practice

    database = Database(default_folder() if data is None else Path(data))
    return Practice(database, bank_with(banks), profile, random.Random(seed_from(seed)))


def open_club(data: StrPath | None = None, *, banks: Paths = ()) -> "Club":
    """Open the saved classes, in the user's data folder unless `data` is another."""
    from ..club.club import Club
    from ..practice.database import Database, default_folder

    return Club(Database(default_folder() if data is None else Path(data)), tuple(_paths(banks)))


def export_name(kind: str) -> str:
    names = {"html": "practice.html", "moodle": "moodle.xml", "scorm": "scorm.zip"}
    if kind not in names:
        raise ProblemgenError(f"There is no export “{kind}”. Use html, moodle or scorm.")
    return names[kind]


def export(problem_set: ProblemSet, kind: str) -> bytes:
    """Return a self-marking page ("html"), its SCORM package ("scorm") or "moodle" questions."""
    from ..exports.moodle import moodle_xml
    from ..exports.page import self_marking_page
    from ..exports.scorm import scorm_package

    if kind == "scorm":
        return scorm_package(problem_set)
    write = self_marking_page if export_name(kind).endswith(".html") else moodle_xml
    return write(problem_set).encode("utf-8", "replace")
