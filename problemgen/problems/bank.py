"""Find problems by id, number, topic and level."""

import json
import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import islice
from pathlib import Path
from typing import Any

from ..errors import ProblemgenError, suggestion
from ..resources import BANK_DIR
from .faults import FileFaults
from .loading import load_built_in, load_problem
from .schema import LEVELS, Problem

FIRST_OWN_NUMBER = 1000
MAX_FILES = 2000
INDEX = BANK_DIR / "index.json"
RETIRED_DIR = BANK_DIR / "retired"


@dataclass(frozen=True)
class Entry:
    """A problem as a list shows it."""

    id: str
    title: str
    topic: str
    level: int
    number: int
    retired: bool
    load: Callable[[], Problem] = field(repr=False, compare=False)
    on_request: bool = False
    """Whether a set has it only if its topic or id is asked for."""
    marks: int = 0
    has_data: bool = False
    """Whether every draw is worked from a table or a chart."""


def _heading(problem: Problem) -> list[Any]:
    keys = ("id", "title", "topic", "level", "number", "retired", "on_request", "marks", "has_data")
    return [getattr(problem, key) for key in keys]


def _entry(heading: list[Any], load: Callable[[], Problem]) -> Entry:
    problem_id, title, topic, level, number, retired, *others = heading
    return Entry(problem_id, title, topic, level, number, retired, load, *others)


def entry_of(problem: Problem) -> Entry:
    return _entry(_heading(problem), lambda: problem)


class Bank:
    """Problems in the order of their numbers. A retired one opens by its number alone."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._by_number: dict[int, Entry] = {}
        self._by_id: dict[str, Entry] = {}
        for problem in sorted(entries, key=lambda problem: problem.number):
            twin = self._by_number.setdefault(problem.number, problem)
            if twin is not problem:
                raise ProblemgenError(
                    f"{twin.id} and {problem.id} both have the number {problem.number}. "
                    "Give the newer one a number of its own."
                )
            if problem.retired:
                continue
            # A club's problem keeps its id if a later version brings a built-in one of that name.
            twin = self._by_id.get(problem.id, problem)
            if twin is not problem and not twin.number < FIRST_OWN_NUMBER <= problem.number:
                raise ProblemgenError(f"Two problems have the id {problem.id}. Rename one.")
            self._by_id[problem.id] = problem

    @property
    def entries(self) -> list[Entry]:
        return list(self._by_id.values())

    def joined(self, entries: Iterable[Entry]) -> "Bank":
        return Bank([*self._by_number.values(), *entries])

    @property
    def numbers(self) -> list[int]:
        """Of the retired problems too."""
        return list(self._by_number)

    @property
    def problems(self) -> list[Problem]:
        return [entry.load() for entry in self.entries]

    @property
    def topics(self) -> list[str]:
        return list(dict.fromkeys(problem.topic for problem in self.entries))

    def __contains__(self, problem_id: str) -> bool:
        return problem_id.lower() in self._by_id

    def by_id(self, problem_id: str) -> Problem:
        return self.entry(problem_id).load()

    def entry(self, problem_id: str) -> Entry:
        if problem_id not in self:
            hint = suggestion(problem_id, self._by_id)
            raise ProblemgenError(
                f"There is no problem “{problem_id}”.{hint} `problemgen list` shows them all."
            )
        return self._by_id[problem_id.lower()]

    def by_number(self, number: int) -> Problem:
        if number not in self._by_number and number >= FIRST_OWN_NUMBER:
            raise ProblemgenError(
                f"The code holds problem number {number}, which is a club's own. Add its folder "
                "with --bank DIR."
            )
        if number not in self._by_number:
            raise ProblemgenError(
                f"The code holds problem number {number}, which this version does not have. "
                "Check the code, or upgrade problemgen."
            )
        return self._by_number[number].load()

    def select(
        self, topics: Sequence[str] = (), ids: Sequence[str] = (), levels: Sequence[int] = ()
    ) -> list[Entry]:
        """Return the problems named, and those of the topics and levels."""
        for topic in topics:
            if topic.lower() not in self.topics:
                raise ProblemgenError(
                    f"There is no topic “{topic}”.{suggestion(topic, self.topics)} "
                    f"The topics are {', '.join(self.topics)}."
                )
        for level in levels:
            if level not in LEVELS:
                raise ProblemgenError(f"There is no level {level}. The levels are 1, 2, 3 and 4.")
        named = {self.entry(problem_id).id for problem_id in ids}
        wanted = {topic.lower() for topic in topics} or (set() if ids else set(self.topics))
        in_topics = {p.id for p in self.entries if p.topic in wanted}
        chosen = [
            p
            for p in self.entries
            if p.id in named | in_topics and (not levels or p.level in levels)
        ]
        if left_out := sorted(named - {problem.id for problem in chosen}):
            level = self.entry(left_out[0]).level
            raise ProblemgenError(f"{left_out[0]} is level {level}. Add that level, or give none.")
        if not chosen:
            have = sorted({str(p.level) for p in self.entries if p.id in in_topics})
            raise ProblemgenError(
                f"No problem has that topic and level. Try level {' or '.join(have)}."
            )
        return chosen

    def pool(
        self, topics: Sequence[str] = (), ids: Sequence[str] = (), levels: Sequence[int] = ()
    ) -> list[Entry]:
        """As `select`, less what is set only on request: level 4, proofs, sketches and the like."""
        chosen, named = self.select(topics, ids, levels), {each.lower() for each in ids}
        usual = [
            entry
            for entry in chosen
            if entry.id in named
            or ((levels or entry.level < max(LEVELS)) and (topics or not entry.on_request))
        ]
        return usual or chosen


def problem_files(folder: Path) -> list[Path]:
    if folder.resolve() == BANK_DIR:
        return sorted(folder.glob("*/*.yaml"))
    found = (
        path
        for path in folder.rglob("*")
        if path.suffix.lower() in (".yaml", ".yml")
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )
    files = [folder] if folder.is_file() else sorted(islice(found, MAX_FILES + 1))
    if not 0 < len(files) <= MAX_FILES:
        many = f"more than {MAX_FILES}" if files else "no"
        raise ProblemgenError(f"There are {many} .yaml problem files in {folder}. Check the path.")
    for path in files:
        if path != folder and (path.is_symlink() or not path.is_file()):
            raise ProblemgenError(
                f"{path} is a link, or not a plain file. Put the file itself there."
            )
    return files


def current_files() -> list[Path]:
    return [path for path in problem_files(BANK_DIR) if path.parent != RETIRED_DIR]


def index_text() -> str:
    """Return what the index should hold: the heading of each built-in file."""
    problems = {path: load_problem(path) for path in problem_files(BANK_DIR)}
    lines = (
        json.dumps([path.relative_to(BANK_DIR).as_posix(), *_heading(problem)], ensure_ascii=False)
        for path, problem in problems.items()
    )
    return "[\n" + ",\n".join(lines) + "\n]\n"


@cache
def _built_in(file: str) -> Problem:
    return load_built_in(BANK_DIR / file)


@cache
def built_in_bank() -> Bank:
    """From the index, so that only the problems in use are opened, and any that it lacks."""
    indexed = {file: heading for file, *heading in json.loads(INDEX.read_bytes())}
    files = (
        f"{folder.name}/{name}"
        for folder in BANK_DIR.iterdir()
        if folder.is_dir()
        for name in os.listdir(folder)  # noqa: PTH208
        if name.endswith(".yaml") and not name.startswith(".")
    )
    return Bank(_built_in_entry(file, indexed.get(file)) for file in files)


def _built_in_entry(file: str, heading: list[Any] | None) -> Entry:
    if heading is None:
        return entry_of(load_problem(BANK_DIR / file))
    return _entry(heading, partial(_built_in, file))


def built_in_file(problem_id: str) -> Path:
    entry = built_in_bank().entry(problem_id)
    return BANK_DIR / entry.topic / f"{entry.id}.yaml"


def with_own_problem(bank: Bank, problem: Problem, path: Path) -> Bank:
    if problem.number < FIRST_OWN_NUMBER:
        advice = (
            f"numbers under {FIRST_OWN_NUMBER} are kept for the built-in bank; take a larger one"
        )
        raise FileFaults(path, [("number", advice)])
    try:
        return bank.joined([entry_of(problem)])
    except ProblemgenError as error:
        raise FileFaults(
            path, [("number" if "number" in str(error) else "id", str(error))]
        ) from None


def open_bank(folders: Iterable[Path] = ()) -> Bank:
    """Return the built-in problems with those of some folders."""
    bank = built_in_bank()
    for path in dict.fromkeys(path for folder in folders for path in problem_files(folder)):
        bank = with_own_problem(bank, load_problem(path), path)
    return bank
