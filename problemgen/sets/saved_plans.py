"""Write a choice of problems as a plan, which gives them again in the same order."""

from itertools import count
from os import PathLike
from pathlib import Path

import yaml

from ..files.folders import refuse_to_overwrite, writing_to
from ..files.text import printable
from ..files.titles import title_stem
from ..problems.bank import Bank
from .editing import Banks, bank_of
from .outlines import Outline
from .plans import FORMAT
from .sheets import ProblemSet, slot_for

_LONGEST_LINE = 200


def plan_text(outline: Outline, bank: Bank) -> str:
    """A section sorts its problems by level, so each problem gets a section to itself."""
    heading, conventions = outline.without_sheets().heading, outline.code.conventions
    settings = {
        "format": FORMAT,
        "title": printable(heading.title)[:_LONGEST_LINE],
        "club": heading.club,
        "date": heading.date,
        "time": heading.minutes and f"{heading.minutes} min",
        "instructions": heading.instructions,
        "exam": bool(outline.secret),
        "choices": conventions.choices,
        "formula_sheet": heading.formula_sheet,
        "compact": heading.compact,
        "azimuth": conventions.south and "south",
    }
    titles, sections = dict(heading.sections), []
    for place, slot in enumerate(outline.slots, 1):
        problem = bank.by_number(slot.number)
        section: dict[str, object] = {"title": titles[place]} if place in titles else {}
        section["problem"] = problem.id
        if slot.unguided != slot_for(problem).unguided:
            section["unguided"] = slot.unguided
        sections.append(section)
    plan = {key: value for key, value in settings.items() if value} | {"sections": sections}
    return yaml.safe_dump(
        plan, allow_unicode=True, sort_keys=False, default_flow_style=None, width=1000
    )


def check_plan_file(path: Path, *, force: bool) -> None:
    if not force:
        refuse_to_overwrite(path.parent, [path.name], "Choose another name, or add --force.")


def save_plan(
    problem_set: ProblemSet, path: str | PathLike[str], *, force: bool = False, banks: Banks = ()
) -> Path:
    """Write the set's problems, order and heading, but not its numbers or its students."""
    path, text = Path(path), plan_text(Outline.of(problem_set), bank_of(banks))
    check_plan_file(path, force=force)
    _write(path, text)
    return path


def _write(path: Path, text: str) -> None:
    with writing_to(path):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode())


def plans_in(folder: Path) -> dict[str, Path]:
    files = (path for path in sorted(folder.glob("*.yaml")) if path.is_file())
    return {path.stem: path for path in files if not path.name.startswith(".")}


def keep_plan(folder: Path, title: str, text: str) -> Path:
    """Name it for its title. Another plan of that name stays, and this one gets a number."""
    stem = title_stem(title)
    paths = (folder / f"{stem}{f'-{number}' * (number > 1)}.yaml" for number in count(1))
    with writing_to(folder):
        path = next(p for p in paths if not p.exists() or p.read_bytes() == text.encode())
    _write(path, text)
    return path
