"""set.json: all that marking needs, whatever happens to the problem files later."""

import hashlib
import json
from collections.abc import Callable, Iterable
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from ..errors import ProblemgenError, warn
from ..files.records import read_record
from ..files.text import read_text
from ..problems.answers import Answer, Option, asked_notation, asked_tolerance
from ..problems.instance import Instance
from ..problems.loading import validated_problem
from ..problems.route import Routes
from ..problems.schema import Problem
from ..problems.tasks import task_answer
from ..quantities.values import Value
from ..solver import Outcome
from .json_shapes import Json, problem_json
from .sheets import Heading, ProblemSet, Sheet

FORMAT = 2
FILE_NAME = "set.json"
RECORD_NAME = ".set-files.json"
MAX_BYTES = 200_000_000

# Their order matters, and an editor may sort the keys of an object.
_ORDERED = ("given", "steps", "ask")


def set_file_text(problem_set: ProblemSet) -> str:
    problems = {id(i.problem): i.problem for sheet in problem_set.sheets for i in sheet.problems}
    places = {key: place for place, key in enumerate(problems)}
    content = {
        "format": FORMAT,
        **asdict(problem_set.heading),
        "code": problem_set.code,
        "secret": problem_set.secret,
        "sheets": [
            {
                "student": sheet.student,
                "named": sheet.named,
                "code": sheet.code,
                "paper": sheet.paper,
                "problems": [
                    problem_json(i) | {"exact": exact_json(i, places[id(i.problem)])}
                    for i in sheet.problems
                ],
            }
            for sheet in problem_set.sheets
        ],
        "definitions": list(map(definition_json, problems.values())),
    }
    # Indenting a whole class's file would take seconds.
    indent = 1 if len(problem_set.sheets) == 1 else None
    checksum = _checksum(json.loads(json.dumps(content), parse_int=float))
    return json.dumps(content | {"checksum": checksum}, indent=indent) + "\n"


def definition_json(problem: Problem) -> Json:
    return problem.as_data() | {"order": [list(each) for each in _ordered(problem)]}


def _ordered(problem: Problem) -> list[Iterable[str]]:
    proofs = (ask.proof for ask in problem.ask.values() if ask.proof)
    return [*(getattr(problem, key) for key in _ORDERED), *proofs]


def exact_json(instance: Instance, definition: int) -> Json:
    """The values in base units and with every bit."""
    return {
        "definition": definition,
        "wording": instance.wording,
        "givens": dict(instance.givens),
        "scenery": dict(instance.scenery),
        "answers": [
            {"name": answer.name, "value": answer.value, "accepted": answer.accepted}
            | {"tolerance": answer.tolerance}
            | ({"points": answer.points} if answer.points else {})
            | ({"options": list(map(asdict, answer.options))} if answer.options else {})
            for answer in instance.answers
        ],
    }


def _checksum(values: Json) -> str:
    """Of the values as read, so that an editor may change the spacing, key order and 1.0 to 1."""
    text = json.dumps(values, sort_keys=True, check_circular=False)
    return hashlib.sha256(text.encode()).hexdigest()


def read_set(path: Path) -> ProblemSet:
    try:
        file = path / FILE_NAME if path.is_dir() else path
        exists = file.exists()
    except OSError as error:
        raise ProblemgenError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    if not exists:
        raise ProblemgenError(
            f"There is no {file}. Give the folder that `problemgen generate` wrote, or the code "
            "at the foot of the sheet."
        )
    problem_set = read_set_file(file)
    if (record := read_record(file.with_name(RECORD_NAME))) and not record.finished:
        warn(
            f"The writing of {file.parent} was cut short, so some of its files may be missing. "
            "Those that are there belong to this set. Run that generate again, with --force."
        )
    return problem_set


def read_set_file(file: Path) -> ProblemSet:
    damaged = ProblemgenError(
        f"{file} is damaged or is not a problemgen set. Restore it from a copy, or mark with the "
        "code at the foot of the sheet: problemgen grade CODE."
    )
    try:
        content = json.loads(read_text(file, MAX_BYTES), parse_int=float)
        if content["format"] > FORMAT:
            raise ProblemgenError(f"{file} comes from a newer problemgen. Upgrade to open it.")
        if content.pop("checksum") != _checksum(content):
            raise damaged
        return _problem_set(content, file)
    except (ValueError, KeyError, TypeError, AttributeError, IndexError, RecursionError):
        raise damaged from None


def _problem_set(content: Json, file: Path) -> ProblemSet:
    problems = [read_definition(each, file) for each in content["definitions"]]
    sheets = tuple(read_sheet(each, problems.__getitem__) for each in content["sheets"])
    return ProblemSet(read_heading(content), sheets, content["code"], content["secret"])


def read_definition(saved: Json, source: Path) -> Problem:
    return validated_problem(_in_order(saved), source)


def read_sheet(saved: Json, problem_at: Callable[[int], Problem]) -> Sheet:
    def instance(code: str | None, exact: Json) -> Instance:
        problem = problem_at(int(exact["definition"]))
        givens = {name: _value(exact["givens"][name]) for name in problem.printed_givens}
        routes = Routes(problem, givens)
        answers = tuple(_answer(routes, place, a) for place, a in enumerate(exact["answers"]))
        return Instance(problem, givens, answers, code, exact["scenery"], int(exact["wording"]))

    problems = tuple(instance(each["code"], each["exact"]) for each in saved["problems"])
    return Sheet(saved["code"], problems, saved["student"], saved["named"], saved["paper"])


def read_heading(content: Json) -> Heading:
    return Heading(
        content["title"],
        content["club"],
        content["date"],
        content["minutes"] and int(content["minutes"]),
        content["instructions"],
        tuple((int(place), title) for place, title in content["sections"]),
        content["formula_sheet"],
        content.get("compact", False),
    )


def _in_order(definition: Json) -> Json:
    orders = list(definition.pop("order"))
    for key in _ORDERED:
        definition[key] = {name: definition[key][name] for name in orders.pop(0)}
    for ask in definition["ask"].values():
        if "proof" in ask:
            ask["proof"] = {name: ask["proof"][name] for name in orders.pop(0)}
    return definition


def _value(saved: Any) -> Value:
    if isinstance(saved, str):
        return Outcome(saved) if saved in list(Outcome) else saved
    return tuple(map(float, saved)) if isinstance(saved, list) else float(saved)


def _answer(routes: Routes, place: int, saved: Json) -> Answer:
    """The range is the stored one, since that is what the key on paper says."""
    name, value = saved["name"], _value(saved["value"])
    letter, ask = chr(ord("a") + place), routes.problem.ask[name]
    if ask.task:
        return replace(task_answer(routes, name, letter), points=tuple(saved.get("points", ())))
    step = routes.problem.steps[name]
    options = (
        Option(_value(o["value"]), o["mistake"], o["reason"]) for o in saved.get("options", ())
    )
    return Answer(
        name,
        letter,
        value,
        ask.marks,
        saved["tolerance"] if "tolerance" in saved else asked_tolerance(step, ask, value),
        tuple((float(low), float(high)) for low, high in saved["accepted"]),
        asked_notation(step, ask),
        tuple(options),
    )
