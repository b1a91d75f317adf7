"""Faults in a user's YAML file, each with its line and its fix."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import fields
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ..errors import ProblemgenError, suggestion
from ..files.yaml_data import line_of, lookalike_at
from .records import Record, keys_of

if TYPE_CHECKING:
    from pydantic import TypeAdapter, ValidationError


_FIXES = {
    "missing": "this key is missing; add it",
    "dict_type": "this must be a mapping, such as {key: value}",
    "dataclass_type": "this must be a mapping, such as {key: value}",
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
        # A stray character is the likely cause of the faults around it, so it comes first.
        causes = (
            lookalike_at(path, line) for line in dict.fromkeys(n for n, _ in self.faults[:30])
        )
        self.faults[:0] = dict.fromkeys(filter(None, causes))
        line, message = self.faults[0]
        super().__init__(f"{path}{f', line {line}' if line else ''}: {message}")


def refuse_newer_format(data: dict[str, Any], source: Path, known: int) -> None:
    if re.fullmatch(r"\d{1,9}", str(data.get("format"))) and int(data["format"]) > known:
        raise ProblemgenError(f"{source} is in a newer format. Upgrade problemgen to open it.")


@cache
def validator(record: Any, *inner: Any) -> "TypeAdapter[Any]":
    """`inner` are the records that this one holds."""
    from pydantic import AliasChoices, AliasGenerator, ConfigDict, TypeAdapter

    keys = _keys(record, *inner)
    aliases = AliasGenerator(validation_alias=lambda name: AliasChoices(*keys[name]))
    # A bare dataclass may not be given a configuration, but one inside another type inherits it.
    return TypeAdapter(record | None, config=ConfigDict(extra="forbid", alias_generator=aliases))


def validated(data: dict[str, Any], source: Path, *records: Any) -> Any:
    """Return the data as the first of the records, which holds the others, or raise its faults."""
    from pydantic import ValidationError

    try:
        return validator(*records).validate_python(data)
    except ValidationError as error:
        keys = {"use", "with"}.union(*_keys(*records).values())
        raise FileFaults(source, _validation_faults(error, keys)) from None


def _keys(*records: type[Record]) -> dict[str, tuple[str, ...]]:
    return {field.name: keys_of(field) for record in records for field in fields(record)}


def _validation_faults(error: "ValidationError", keys: set[str]) -> Iterator[Fault]:
    found = error.errors()
    for each in found[:30]:
        place = each["loc"]
        if any(other["loc"][: len(place)] == place != other["loc"] for other in found):
            continue
        message = _FIXES.get(each["type"], each["msg"].removeprefix("Value error, "))
        if each["type"] == "unexpected_keyword_argument":
            hint = suggestion(str(place[-1]), keys) or " Remove it, or quote text that has a comma."
            message = f"there is no such key.{hint}"
        yield Fault(".".join(str(part) for part in place if part != "[key]"), message)
