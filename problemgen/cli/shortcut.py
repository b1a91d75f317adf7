"""Read a plain command line from the command's own annotations, without Typer.

Typer and the pydantic that it parses with take longer to import than a short command takes to run.
Help, every error and anything unusual are left to Typer, so none of its behaviour is repeated here.
"""

import inspect
import os
import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple, get_args, get_origin

from .parameters import Argument, Option

# On Windows, Typer expands patterns and variables as a shell would.
_EXPANDED = re.compile(r"[*?\[~%$]")
_PLAIN_SETTINGS = {"help", "metavar", "envvar"}
_NEGATIVE = re.compile(r"-[\d.][^=]*")


class _Unusual(Exception):
    """A command line that Typer must read."""


class _Parameter(NamedTuple):
    name: str
    type: Any
    is_list: bool
    is_required: bool
    mark: Option

    @property
    def spellings(self) -> tuple[str, ...]:
        return self.mark.spellings or (f"--{self.name.replace('_', '-')}",)


def plain_arguments(
    command: Callable[..., None], words: Sequence[str], *, takes_negatives: bool
) -> dict[str, Any] | None:
    """Return the arguments to call the command with, or None if the words are not plain."""
    parameters = list(map(_parameter, inspect.signature(command).parameters.values()))
    preset = [each for each in parameters if each.mark.settings.get("envvar", "") in os.environ]
    if any(each.is_list for each in preset):
        return None
    if not all(word.isprintable() for word in words):
        return None
    if os.name == "nt" and any(map(_EXPANDED.search, words)):
        return None
    found: dict[str, Any] = {}
    try:
        for parameter in preset:
            variable = parameter.mark.settings["envvar"]
            found[parameter.name] = _converted(os.environ[variable], parameter)
        for parameter, value in _values(parameters, iter(words), takes_negatives):
            earlier = found.get(parameter.name, [])
            found[parameter.name] = [*earlier, value] if parameter.is_list else value
    except _Unusual:
        return None
    return found if all(p.name in found for p in parameters if p.is_required) else None


def _parameter(parameter: inspect.Parameter) -> _Parameter:
    kind, mark = get_args(parameter.annotation)
    if type(None) in get_args(kind):
        kind = get_args(kind)[0]
    is_list, is_required = get_origin(kind) is list, parameter.default is parameter.empty
    kind = get_args(kind)[0] if is_list else kind
    return _Parameter(parameter.name, kind, is_list, is_required, mark)


def _values(
    parameters: list[_Parameter], words: Iterator[str], takes_negatives: bool
) -> Iterator[tuple[_Parameter, object]]:
    places = [each for each in parameters if isinstance(each.mark, Argument)]
    # Of "--compact/--no-compact", only the first is plain.
    options = {s.split("/")[0]: p for p in parameters if p not in places for s in p.spellings}
    for word in words:
        if option := options.get(word):
            yield option, option.type is bool or _converted(next(words, None), option)
        elif places and (word[:1] != "-" or (takes_negatives and _NEGATIVE.fullmatch(word))):
            place = places[0] if places[0].is_list else places.pop(0)
            yield place, _converted(word, place)
        else:
            raise _Unusual


def _converted(word: str | None, parameter: _Parameter) -> object:
    if word is None or not parameter.mark.settings.keys() <= _PLAIN_SETTINGS:
        raise _Unusual
    if parameter.type is str:
        return word
    if parameter.type is int and re.fullmatch(r"[1-9][0-9]{0,8}", word):
        return int(word)
    # Typer refuses a path that exists and cannot be read.
    if parameter.type is Path and word and os.access(word, os.R_OK) == os.access(word, os.F_OK):
        return Path(word)
    raise _Unusual
