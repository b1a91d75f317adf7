"""Read YAML as plain data: text, lists and mappings, of a bounded size."""

import re
from pathlib import Path
from typing import Any

import yaml

from ..errors import ProblemgenError
from .lookalikes import misplaced
from .text import read_text

MAX_FILE_BYTES = 200_000
MAX_DEPTH = 12

# The base loader keeps every scalar as text. YAML 1.1 would read 12:30 as 750 and "no" as false.
_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CONTROL = re.compile(r"[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\uf8ff]")


class YamlError(ProblemgenError):
    def __init__(self, path: Path, line: int | None, cause: str) -> None:
        super().__init__(f"{path}{f', line {line}' if line else ''}: {cause}")
        self.line, self.cause = line, cause


def read_yaml(path: Path) -> Any:
    """Build the data from the parser's events, so that each danger is met before it can grow."""
    open_items: list[list[Any]] = [[]]
    text = read_text(path, MAX_FILE_BYTES)
    try:
        for event in yaml.parse(text, Loader=_Loader):
            if cause := _take(event, open_items):
                place = getattr(event.start_mark, "line", 0) + 1
                raise YamlError(path, *(misplaced(text, [place]) or (place, cause)))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        # The parser may stumble a line or two after the cause.
        if line and (found := misplaced(text, (line, line - 1, line - 2))):
            raise YamlError(
                path, found[0], f"{found[1]} YAML stops here: {error.problem}."
            ) from None
        advice = "Check the indentation, and quote text that starts with { or has “: ”."
        raise YamlError(path, line, f"{error.problem}. {advice}") from None
    except (yaml.YAMLError, UnicodeError):
        raise YamlError(path, None, "this is not a YAML file.") from None
    if len(open_items[0]) > 1:
        raise YamlError(path, None, "it has more than one document. Put each in its own file.")
    return next(iter(open_items[0]), None)


class _Pairs(list[Any]):
    """The keys and values of a mapping that is still open."""

    def __init__(self) -> None:
        self.keys: set[str] = set()


def _take(event: Any, open_items: list[list[Any]]) -> str | None:
    """Add an event to the data, or say why not."""
    if isinstance(event, yaml.AliasEvent):
        return "aliases are not allowed. Write the value out."
    if getattr(event, "tag", None):
        return "tags are not allowed. Remove it, or quote text that starts with !."
    innermost = open_items[-1]
    is_key = isinstance(innermost, _Pairs) and len(innermost) % 2 == 0
    if isinstance(event, yaml.CollectionStartEvent):
        if is_key:
            return "a key must be plain text. Quote a value that starts with {{."
        if len(open_items) > MAX_DEPTH:
            return f"this is nested more than {MAX_DEPTH} deep. Flatten it."
        open_items.append(_Pairs() if isinstance(event, yaml.MappingStartEvent) else [])
    elif isinstance(event, yaml.CollectionEndEvent):
        items = open_items.pop()
        is_mapping = isinstance(items, _Pairs)
        open_items[-1].append(
            dict(zip(items[::2], items[1::2], strict=True)) if is_mapping else items
        )
    elif isinstance(event, yaml.ScalarEvent):
        if _CONTROL.search(event.value):
            return "control characters are not allowed. Remove it."
        if is_key and isinstance(innermost, _Pairs):
            if event.value in innermost.keys:
                return f"{event.value[:40]} is twice. Keep one."
            innermost.keys.add(event.value)
        innermost.append(event.value)
    return None


def lookalike_at(path: Path, line: int | None) -> tuple[int, str] | None:
    """Find a character that could explain a fault in the key on this line, or in its list."""
    if line is None:
        return None
    text = read_text(path, MAX_FILE_BYTES)
    return misplaced(text, [line]) or misplaced(text, [line + 1], at_start=True)


def line_of(path: Path, key: str) -> int | None:
    """Return the line of a key such as steps.alt.working, or of as much of it as is there."""
    if path.suffix.lower() == ".json":
        return None
    node, line = yaml.compose(read_text(path, MAX_FILE_BYTES), Loader=_Loader), 1
    for part in key.split("."):
        if isinstance(node, yaml.MappingNode):
            children = {name.value: (name, value) for name, value in node.value}
        elif isinstance(node, yaml.SequenceNode):
            children = {str(place): (item, item) for place, item in enumerate(node.value)}
        else:
            break
        if part not in children:
            break
        start, node = children[part]
        line = start.start_mark.line + 1
    return line
