"""The lessons in order, and which of them teaches a problem or mends a mistake."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from itertools import takewhile
from pathlib import Path
from types import MappingProxyType

import yaml

from ..errors import ProblemgenError, suggestion
from ..problems.bank import FIRST_OWN_NUMBER, Entry
from ..problems.schema import Problem
from ..resources import LESSON_DIR


@dataclass(frozen=True)
class Heading:
    id: str
    number: int
    """Its place in the course, from 1."""
    title: str
    topic: str
    needs: tuple[str, ...]
    """The ids of the lessons that it builds on directly. They all come before it."""
    problems: tuple[str, ...]
    """The ids of the problems that it makes possible, from the easiest."""
    mistakes: tuple[str, ...]
    """The keys of the general mistakes that it explains."""
    path: Path = field(repr=False, compare=False)


def _heading(number: int, path: Path) -> Heading:
    """A heading ends at the file's first blank line, so the text is never read."""
    with path.open(encoding="utf-8") as file:
        top = "".join(takewhile(str.strip, file))
    data = yaml.load(top, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    needs, problems, mistakes = (tuple(data.get(k, ())) for k in ("needs", "problems", "mistakes"))
    return Heading(
        data["id"], number, data["title"], data["topic"], needs, problems, mistakes, path
    )


def lesson_files() -> list[Path]:
    return sorted(LESSON_DIR.glob("[0-9]*.yaml"))


@cache
def outline() -> Mapping[str, Heading]:
    """Each lesson by its id, in the order of the course."""
    headings = (_heading(number, path) for number, path in enumerate(lesson_files(), 1))
    return MappingProxyType({heading.id: heading for heading in headings})


def heading_of(name: str) -> Heading:
    """Find a lesson by its id or number, or by the id of one of its problems."""
    wanted = name.strip().lower()
    for heading in outline().values():
        if wanted.lstrip("0") in (heading.id, str(heading.number)):
            return heading
    if wanted in _by_problem():
        return _by_problem()[wanted]
    hint = suggestion(name, outline())
    raise ProblemgenError(f"There is no lesson “{name}”.{hint} `problemgen learn` lists them.")


def earlier(heading: Heading) -> list[Heading]:
    """All that a lesson builds on, directly or not, in the order of the course."""
    needed = set(heading.needs)
    for each in reversed(list(outline().values())):
        if each.id in needed:
            needed.update(each.needs)
    return [each for each in outline().values() if each.id in needed]


@cache
def _by_problem() -> dict[str, Heading]:
    return {problem: heading for heading in outline().values() for problem in heading.problems}


def lesson_of(problem: Problem | Entry) -> Heading | None:
    """A club's own problem gets the first lesson of its topic, if there is one."""
    if problem.number < FIRST_OWN_NUMBER:
        return _by_problem().get(problem.id)
    return next((each for each in outline().values() if each.topic == problem.topic), None)


def lesson_of_mistake(key: str | None, problem: Problem | Entry) -> Heading | None:
    """`key` is a marked part's `mistake`. A problem's own mistakes go to that problem's lesson."""
    if not key:
        return None
    general = (heading for heading in outline().values() if key in heading.mistakes)
    return next(general, None) or lesson_of(problem)


def as_json(headings: Iterable[Heading]) -> list[dict[str, object]]:
    return [
        {"id": each.id, "title": each.title, "topic": each.topic}
        | {"problems": list(each.problems), "needs": list(each.needs)}
        for each in headings
    ]
