"""Load problem files and find problems by id, number, topic and level."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from ..errors import ProblemgenError, suggestion
from ..resources import BANK_DIR
from ..text_files import read_text
from .consistency import inconsistencies
from .schema import FORMAT, Problem

MAX_FILE_BYTES = 200_000

# The base loader keeps every scalar as text. YAML 1.1 would read 12:30 as 750 and "no" as false.
_BaseLoader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PROSE_KEYS = ("why", "because", "check", "say")
_WORD_KEYS = ("kind", "symbol", "label", "round", "options", "beyond", "result", "roots")


class _Loader(_BaseLoader):  # type: ignore[misc]
    def construct_object(self, node: yaml.Node, deep: bool = False) -> Any:
        if node in self.constructed_objects:
            raise yaml.MarkedYAMLError(None, None, "aliases are not allowed", node.start_mark)
        if isinstance(node, yaml.MappingNode):
            keys = [key.value for key, _ in node.value]
            for place, (key, _) in enumerate(node.value):
                if key.value in keys[:place]:
                    raise yaml.MarkedYAMLError(None, None, f"{key.value} is twice", key.start_mark)
        return super().construct_object(node, deep)


def read_yaml(path: Path) -> Any:
    try:
        return yaml.load(read_text(path, MAX_FILE_BYTES), Loader=_Loader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise ProblemgenError(f"{path}{line}: {error.problem}.") from None
    except (yaml.YAMLError, RecursionError):
        raise ProblemgenError(f"{path} is not a YAML file.") from None


def load_problem(path: Path) -> Problem:
    data = read_yaml(path)
    if isinstance(data, dict) and isinstance(data.get("steps"), dict):
        data["steps"] = {name: _inlined(name, step, path) for name, step in data["steps"].items()}
    return validated_problem(data, str(path))


def validated_problem(data: Any, source: str) -> Problem:
    if not isinstance(data, dict):
        raise ProblemgenError(f"{source} is not a problem: it should start with format: {FORMAT}.")
    if str(data.get("format")).isdecimal() and int(data["format"]) > FORMAT:
        raise ProblemgenError(f"{source} is in a newer format. Upgrade problemgen to open it.")
    try:
        problem = Problem.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        fault = (".".join(map(str, first["loc"])), first["msg"].removeprefix("Value error, "))
    else:
        fault = next(inconsistencies(problem), ("", ""))
        if not fault[1]:
            return problem
    stop = "" if fault[1].endswith((".", "?")) else "."
    raise ProblemgenError(f"{source}: {fault[0]}: {fault[1]}{stop}")


@cache
def _shared_steps() -> dict[str, dict[str, Any]]:
    return dict(read_yaml(BANK_DIR / "steps.yaml"))


def _inlined(name: str, step: Any, path: Path) -> Any:
    """Replace `use: shared-step` by that step, with its names changed as `with:` says."""
    if not isinstance(step, dict) or "use" not in step:
        return step
    used, renames = str(step.pop("use")), step.pop("with", {})
    if used not in _shared_steps():
        hint = suggestion(used, _shared_steps())
        raise ProblemgenError(f"{path}: steps.{name}: there is no shared step {used}.{hint}")
    if not isinstance(renames, dict):
        raise ProblemgenError(f"{path}: steps.{name}: write with: {{shared name: your name}}.")
    shared = dict(_shared_steps()[used])
    return _renamed(shared, {shared.pop("finds"): name, **renames}) | step


def _renamed(item: Any, renames: dict[str, Any], key: str = "") -> Any:
    def in_expression(text: str) -> str:
        name = r"'[^']*'|(?<![\w.])[A-Za-z]\w*(?![\w(])"
        return re.sub(name, lambda match: str(renames.get(match[0], match[0])), text)

    if key in _WORD_KEYS:
        return item
    if isinstance(item, dict):
        if key == "change":
            return {in_expression(name): in_expression(value) for name, value in item.items()}
        return {inner: _renamed(value, renames, inner) for inner, value in item.items()}
    if isinstance(item, list):
        return [_renamed(value, renames, key) for value in item]
    if key in _PROSE_KEYS:
        return re.sub(r"\{\{[^|}]*|\$[^$]+\$", lambda match: in_expression(match[0]), item)
    return in_expression(item)


class Bank:
    """Problems in the order of their numbers. A retired one opens by its number alone."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self._by_number: dict[int, Problem] = {}
        self._by_id: dict[str, Problem] = {}
        for problem in sorted(problems, key=lambda problem: problem.number):
            twin = self._by_number.setdefault(problem.number, problem)
            if twin is not problem:
                raise ProblemgenError(
                    f"{twin.id} and {problem.id} both have the number {problem.number}. "
                    "Give the newer one a number of its own."
                )
            if not problem.retired and self._by_id.setdefault(problem.id, problem) is not problem:
                raise ProblemgenError(f"Two problems have the id {problem.id}. Rename one.")

    @property
    def problems(self) -> list[Problem]:
        return list(self._by_id.values())

    @property
    def topics(self) -> list[str]:
        return list(dict.fromkeys(problem.topic for problem in self.problems))

    def __contains__(self, problem_id: str) -> bool:
        return problem_id.lower() in self._by_id

    def by_id(self, problem_id: str) -> Problem:
        if problem_id not in self:
            hint = suggestion(problem_id, self._by_id)
            raise ProblemgenError(
                f"There is no problem “{problem_id}”.{hint} `problemgen list` shows them all."
            )
        return self._by_id[problem_id.lower()]

    def by_number(self, number: int) -> Problem:
        if number not in self._by_number:
            raise ProblemgenError(
                f"The code holds problem number {number}, which this version does not have. "
                "Check the code, or upgrade problemgen."
            )
        return self._by_number[number]

    def select(
        self, topics: Sequence[str] = (), ids: Sequence[str] = (), levels: Sequence[int] = ()
    ) -> list[Problem]:
        """Return the problems named, and those of the topics and levels."""
        for topic in topics:
            if topic.lower() not in self.topics:
                raise ProblemgenError(
                    f"There is no topic “{topic}”.{suggestion(topic, self.topics)} "
                    f"The topics are {', '.join(self.topics)}."
                )
        for level in levels:
            if level not in (1, 2, 3):
                raise ProblemgenError(f"There is no level {level}. The levels are 1, 2 and 3.")
        named = {self.by_id(problem_id).id for problem_id in ids}
        wanted = {topic.lower() for topic in topics} or (set() if ids else set(self.topics))
        in_topics = {p.id for p in self.problems if p.topic in wanted}
        chosen = [
            p
            for p in self.problems
            if p.id in named | in_topics and (not levels or p.level in levels)
        ]
        if left_out := sorted(named - {problem.id for problem in chosen}):
            level = self.by_id(left_out[0]).level
            raise ProblemgenError(f"{left_out[0]} is level {level}. Add that level, or give none.")
        if not chosen:
            have = sorted({str(p.level) for p in self.problems if p.id in in_topics})
            raise ProblemgenError(
                f"No problem has that topic and level. Try level {' or '.join(have)}."
            )
        return chosen


def problem_files(folder: Path) -> list[Path]:
    if folder.resolve() == BANK_DIR:
        return sorted(folder.glob("*/*.yaml"))
    files = [folder] if folder.is_file() else sorted(folder.rglob("*.y*ml"))
    if not files:
        raise ProblemgenError(f"There are no .yaml problem files in {folder}. Check the path.")
    return files


@cache
def built_in_bank() -> Bank:
    return Bank(map(load_problem, problem_files(BANK_DIR)))
