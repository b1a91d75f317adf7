"""The functions behind every front end. docs/python.md says which names are stable."""

from collections.abc import Iterable, Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from .errors import ProblemgenError
from .grading import answer_files, reports
from .grading.answer_files import Grading
from .grading.marking import MarkedPart, Marks, mark_problems
from .problems import drawing
from .problems.bank import Entry, built_in_bank
from .problems.codes import Code, conventions_for, read_code, seed_from
from .problems.instance import Instance
from .problems.own_numbers import with_own_numbers
from .problems.schema import Problem
from .problems.sheets import Sheet, build_sheet, choose_problems
from .render import json_shapes, pages
from .render.documents import documents
from .storage import set_file
from .storage.folders import refuse_to_overwrite, write_together
from .storage.set_file import ProblemSet

DEFAULT_COUNT = 10
DEFAULT_TITLE = "Spherical astronomy practice"

_SET_FILES = (
    *(f"{page}.{suffix}" for page in ("worksheet", "key") for suffix in ("pdf", "html")),
    answer_files.FILE_NAME,
    set_file.FILE_NAME,
)

StrPath = str | PathLike[str]


def _listed(items: str | Iterable[str]) -> list[str]:
    return [items] if isinstance(items, str) else list(items)


def list_problems(*, topics: str | Iterable[str] = (), levels: Iterable[int] = ()) -> list[Entry]:
    """Return the bank's problems, or those of some topics and levels."""
    return built_in_bank().select(_listed(topics), (), list(levels))


def draw(problem_id: str, *, seed: int | str | None = None, azimuth: str = "north") -> Instance:
    """Return one problem with fresh numbers, or with those of a seed."""
    return drawing.draw(
        built_in_bank().by_id(problem_id), seed_from(seed), conventions_for(azimuth)
    )


def solve(problem_id: str, /, *, azimuth: str = "north", **givens: str | float) -> Instance:
    """Return a problem with your own values, written as a student would type them.

    >>> to_json(solve("triangle-sas", b=40, c="50°", A=75))["answers"]["a"]["text"]
    '51.695°'
    """
    typed = {name: str(value) for name, value in givens.items()}
    south = conventions_for(azimuth).south
    return with_own_numbers(built_in_bank().by_id(problem_id), typed, south=south)


def generate(
    *,
    count: int | None = None,
    topics: str | Iterable[str] = (),
    problems: str | Iterable[str] = (),
    levels: Iterable[int] = (),
    seed: int | str | None = None,
    title: str = DEFAULT_TITLE,
    azimuth: str = "north",
) -> ProblemSet:
    """Draw a set: ten problems, or one of each problem named if there are no topics."""
    bank, topics = built_in_bank(), _listed(topics)
    ids = [bank.by_id(problem_id).id for problem_id in _listed(problems)]
    pool = bank.select(topics, ids, list(levels))
    if count is None:
        count = len(ids) if ids and not topics else max(DEFAULT_COUNT, len(ids))
    number = seed_from(seed)
    chosen = choose_problems(pool, count, number, list(dict.fromkeys(ids)))
    code = Code(number, tuple(problem.number for problem in chosen), conventions_for(azimuth))
    return ProblemSet(title, (build_sheet(code, bank),))


def open_code(code: str, *, title: str = DEFAULT_TITLE) -> ProblemSet:
    """Rebuild the sheet, or the single problem, that a printed code stands for."""
    return ProblemSet(title, (build_sheet(read_code(code), built_in_bank()),))


def open_set(path: StrPath) -> ProblemSet:
    """Open a set's folder or its set.json."""
    return set_file.read_set(Path(path))


def write_set(
    problem_set: ProblemSet,
    folder: StrPath,
    *,
    paper: str = "a4",
    force: bool = False,
    formula_sheet: bool = False,
) -> list[Path]:
    """Write the worksheet, key, answer file and set file, all or none, and return their paths."""
    folder, css = Path(folder), pages.stylesheet(paper)
    if not force:
        refuse_to_overwrite(folder, _SET_FILES)
    (sheet,) = problem_set.sheets
    files = documents(pages.sheet_pages(sheet, problem_set.title, formula_sheet=formula_sheet), css)
    files[answer_files.FILE_NAME] = answer_files.blank_answer_file(problem_set.sheets)
    files[set_file.FILE_NAME] = set_file.set_file_text(problem_set).encode()
    if not force:
        # Rendering takes seconds, in which another run may have used the folder.
        refuse_to_overwrite(folder, _SET_FILES)
    write_together(folder, files, outdated=_SET_FILES)
    return [folder / name for name in files]


def mark(problem: Instance | Sheet, answers: Sequence[str | float]) -> Marks:
    """Mark typed answers to the parts of a problem or a sheet, in order."""
    problems = problem.problems if isinstance(problem, Sheet) else (problem,)
    typed = [answers] if isinstance(answers, str) else [str(answer) for answer in answers]
    return mark_problems(problems, typed)


def grade(
    problem_set: ProblemSet, files: Iterable[StrPath], *, encoding: str | None = None
) -> Grading:
    """Mark filled-in CSV, TSV or xlsx files. `encoding` is for text files that are not Unicode."""
    paths = [Path(files)] if isinstance(files, str | PathLike) else [Path(file) for file in files]
    if not paths:
        raise ProblemgenError("Give at least one file of answers.")
    return answer_files.grade_files(problem_set.sheets, paths, encoding)


def write_report(
    grading: Grading,
    folder: StrPath,
    *,
    title: str = DEFAULT_TITLE,
    paper: str = "a4",
    force: bool = False,
) -> list[Path]:
    """Write the marks, a page for each student and the class report, all or none."""
    folder = Path(folder)
    earlier = [*reports.FIXED_NAMES, *(p.name for p in folder.glob(reports.FEEDBACK_PATTERN))]
    if not force:
        refuse_to_overwrite(folder, earlier)
    files = reports.report_files(grading, title, paper)
    write_together(folder, files, outdated=earlier)
    return [folder / name for name in files]


def to_json(
    item: Entry | Problem | Instance | Sheet | ProblemSet | Marks | Grading,
) -> dict[str, Any]:
    """Return the shape that the command line prints with --json."""
    match item:
        case Entry() | Problem():
            return json_shapes.summary_json(item)
        case Instance():
            return json_shapes.problem_json(item)
        case Sheet():
            return json_shapes.sheet_json(item)
        case ProblemSet():
            return {"title": item.title, "sheets": [to_json(sheet) for sheet in item.sheets]}
        case Grading():
            return {"students": list(map(to_json, item.students)), "notices": list(item.notices)}
        case Marks():
            parts = [_part_json(part) for part in item.parts]
            return {
                "name": item.student,
                "marks": item.marks,
                "out_of": item.out_of,
                "parts": parts,
            }
    raise ProblemgenError(f"{type(item).__name__} has no JSON form.")


def _part_json(part: MarkedPart) -> dict[str, Any]:
    keys = (
        "name",
        "verdict",
        "marks",
        "out_of",
        "feedback",
        "problem",
        "letter",
        "typed",
        "mistake",
    )
    return {key: getattr(part, key) for key in keys} | {"verdict": str(part.verdict)}
