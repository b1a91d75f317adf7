"""The plan file: a set's heading and its sections. docs/coaches.md describes it."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any

from ..errors import ProblemgenError, suggestion
from ..files.lookalikes import lookalike_in
from ..files.yaml_data import read_yaml
from ..problems.faults import refuse_newer_format, validated
from ..problems.records import Record, Rules, written
from ..resources import PLAN_DIR
from .sheets import MAX_PROBLEMS

FORMAT = 2


def _as_list(value: Any) -> Any:
    return (
        [item for item in re.split(r"[,\s]+", value) if item] if isinstance(value, str) else value
    )


def _minutes(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    text = re.sub(r"^(\d+):(\d\d)$", r"\1h\2", value.strip().lower())
    pattern = r"(?:(\d{1,3}(?:[.,]\d+)?) ?h(?:ours?|rs?)?)? ?(?:(\d{1,4}) ?(?:m|mins?|minutes?)?)?"
    found = re.fullmatch(pattern, text)
    if not found or not text:
        raise ValueError("write the time as 90 min, 2 h or 1 h 30 min")
    return round(60 * float((found[1] or "0").replace(",", "."))) + int(found[2] or 0)


def _plain_names(names: tuple[str, ...]) -> None:
    if odd := lookalike_in(" ".join(names)):
        raise ValueError(f"this has {odd}")


Line = Annotated[str, Rules(max_length=200)]
Names = Annotated[tuple[str, ...], Rules(before=_as_list, check=_plain_names)]


@dataclass(frozen=True, kw_only=True)
class Section(Record):
    title: Line = ""
    count: Annotated[int | None, Rules(ge=1, le=MAX_PROBLEMS)] = field(
        default=None, metadata=written("count", "n")
    )
    topics: Names = field(default=(), metadata=written("topics", "topic"))
    problems: Names = field(default=(), metadata=written("problems", "problem", "ids"))
    levels: Annotated[tuple[int, ...], Rules(before=_as_list)] = field(
        default=(), metadata=written("levels", "level")
    )
    marks: Annotated[int | None, Rules(ge=1, le=1000)] = None
    data: bool = False
    unguided: bool | None = None


@dataclass(frozen=True, kw_only=True)
class Plan(Record):
    format: Annotated[int, Rules(ge=1)] = FORMAT
    title: Line = ""
    club: Line = ""
    date: Line = ""
    minutes: Annotated[Annotated[int, Rules(ge=1, le=24 * 60)] | None, Rules(before=_minutes)] = (
        field(default=None, metadata=written("time", "time_allowed"))
    )
    instructions: Annotated[str, Rules(max_length=2000)] = ""
    exam: bool = False
    choices: bool = False
    formula_sheet: bool = False
    compact: bool = False
    unguided: bool | None = None
    azimuth: str = "north"
    sections: Annotated[tuple[Section, ...], Rules(min_length=1, max_length=MAX_PROBLEMS)]


def plan_names() -> list[str]:
    return sorted(path.stem for path in PLAN_DIR.glob("*.yaml"))


def read_plan(name: str | Path) -> Plan:
    """Read a plan file, or else the built-in plan of that name."""
    path = Path(name)
    if not path.is_file():
        if str(name).lower() not in plan_names():
            raise ProblemgenError(
                f"There is no plan {name}.{suggestion(str(name), plan_names())} Give a file, or "
                f"one of {', '.join(plan_names())}."
            )
        path = PLAN_DIR / f"{str(name).lower()}.yaml"
    data = read_yaml(path)
    if not isinstance(data, dict):
        raise ProblemgenError(f"{path} is not a plan: it needs sections. See docs/coaches.md.")
    refuse_newer_format(data, path, FORMAT)
    plan: Plan = validated(data, path, Plan, Section)
    return plan
