"""The plan file, format 1: a set's heading and its sections. docs/coaches.md describes it."""

import re
from pathlib import Path
from typing import Annotated, Any

from pydantic import AliasChoices, BeforeValidator, Field, ValidationError

from ..errors import ProblemgenError, suggestion
from ..files.yaml_data import read_yaml
from ..problems.faults import FileFaults, refuse_newer_format, validation_faults
from ..problems.schema import Model
from ..resources import PLAN_DIR
from .sheets import MAX_PROBLEMS

FORMAT = 1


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


def _named(*names: str, **more: Any) -> Any:
    return Field(validation_alias=AliasChoices(*names), **more)


Line = Annotated[str, Field(max_length=200)]
Names = Annotated[tuple[str, ...], BeforeValidator(_as_list)]


class Section(Model):
    title: Line = ""
    count: int | None = _named("count", "n", default=None, ge=1, le=MAX_PROBLEMS)
    topics: Names = _named("topics", "topic", default=())
    problems: Names = _named("problems", "problem", "ids", default=())
    levels: Annotated[tuple[int, ...], BeforeValidator(_as_list)] = _named(
        "levels", "level", default=()
    )


class Plan(Model):
    format: int = Field(FORMAT, ge=1)
    title: Line = ""
    club: Line = ""
    date: Line = ""
    minutes: Annotated[int | None, BeforeValidator(_minutes)] = _named(
        "time", "time_allowed", default=None, ge=1, le=24 * 60
    )
    instructions: str = Field("", max_length=2000)
    exam: bool = False
    choices: bool = False
    formula_sheet: bool = False
    compact: bool = False
    azimuth: str = "north"
    sections: tuple[Section, ...] = Field(min_length=1, max_length=26)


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
    try:
        return Plan.model_validate(data)
    except ValidationError as error:
        raise FileFaults(path, validation_faults(error, [Plan, Section])) from None
