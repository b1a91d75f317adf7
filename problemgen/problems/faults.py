"""Faults in a user's YAML file, each with its line and its fix."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import AliasChoices, BaseModel, ValidationError

from ..errors import ProblemgenError, suggestion
from ..files.yaml_data import line_of

_FIXES = {
    "missing": "this key is missing; add it",
    "dict_type": "this must be a mapping, such as {key: value}",
    "model_type": "this must be a mapping, such as {key: value}",
    "tuple_type": "this must be a list, such as [first, second]",
    "string_type": "this must be text; put it in quotes if it starts with { or [, or has “: ”",
    "int_parsing": "this must be a whole number",
    "bool_parsing": "this must be true or false",
    "string_pattern_mismatch": "use letters and digits, with - in an id or topic and _ in a name",
}


class Fault(NamedTuple):
    key: str
    """A path such as steps.alt.working."""
    message: str


class FileFaults(ProblemgenError):
    """Its message tells of the first fault."""

    def __init__(self, path: Path, faults: Iterable[tuple[str, str]]) -> None:
        self.faults = [
            (line_of(path, key), f"{key}: {text}{'' if text.endswith(('.', '?')) else '.'}")
            for key, text in dict.fromkeys(faults)
        ]
        line, message = self.faults[0]
        super().__init__(f"{path}{f', line {line}' if line else ''}: {message}")


def refuse_newer_format(data: dict[str, Any], source: Path, known: int) -> None:
    if re.fullmatch(r"\d{1,9}", str(data.get("format"))) and int(data["format"]) > known:
        raise ProblemgenError(f"{source} is in a newer format. Upgrade problemgen to open it.")


def validation_faults(error: ValidationError, models: list[type[BaseModel]]) -> Iterator[Fault]:
    keys: set[str] = {"use", "with"}
    for model in models:
        for name, field in model.model_fields.items():
            alias = field.validation_alias
            keys.update(
                map(str, alias.choices if isinstance(alias, AliasChoices) else [alias or name])
            )
    found = error.errors()
    for each in found[:30]:
        place = each["loc"]
        if any(other["loc"][: len(place)] == place != other["loc"] for other in found):
            continue
        message = _FIXES.get(each["type"], each["msg"].removeprefix("Value error, "))
        if each["type"] == "extra_forbidden":
            hint = suggestion(str(place[-1]), keys) or " Remove it, or quote text that has a comma."
            message = f"there is no such key.{hint}"
        yield Fault(".".join(str(part) for part in place if part != "[key]"), message)
