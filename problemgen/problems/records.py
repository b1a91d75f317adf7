"""Frozen records that are read from a file's data.

A user's data is validated by pydantic, which gives each fault its place. The program's own needs
only to be converted, and then pydantic, whose import is a third of a short command, is not loaded.
"""

from collections.abc import Callable, Iterator
from dataclasses import MISSING, Field, fields
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, ClassVar, Self, Union, cast, get_args, get_origin, get_type_hints

Converter = Callable[[Any], Any]


class Rules:
    """An annotation: a shorthand to spell out, limits as in `pydantic.Field`, and a last check."""

    # By this protocol, pydantic takes its annotations from `__iter__`.
    __is_annotated_types_grouped_metadata__ = True

    def __init__(
        self,
        *,
        before: Converter | None = None,
        check: Callable[[Any], object] | None = None,
        **limits: Any,
    ) -> None:
        self.before, self._check, self._limits = before, check, limits

    def __iter__(self) -> Iterator[object]:
        import pydantic

        if self.before:
            yield pydantic.BeforeValidator(self.before)
        yield from pydantic.Field(**self._limits).metadata
        if self._check:
            yield pydantic.AfterValidator(self._checked)

    def _checked(self, value: Any) -> Any:
        assert self._check
        self._check(value)
        return value


class Record:
    """The base of a dataclass whose fields are a file's keys, unless `written` otherwise."""

    __dataclass_fields__: ClassVar[dict[str, Field[Any]]]

    @classmethod
    def from_trusted(cls, data: dict[str, Any]) -> Self:
        """Convert data that is known to be valid."""
        converters = _converters(cast(type, cls))
        return cls(**{converters[k][0]: converters[k][1](value) for k, value in data.items()})

    def as_data(self) -> dict[str, Any]:
        """Return what reads back as this record, without its defaults."""
        values = ((field, getattr(self, field.name)) for field in fields(self))
        return {keys_of(field)[0]: _as_data(v) for field, v in values if v != _default(field)}

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}


def written(*keys: str) -> dict[str, tuple[str, ...]]:
    """The metadata of a field that a file calls by one of these keys."""
    return {"keys": keys}


def keys_of(field: Field[Any]) -> tuple[str, ...]:
    return tuple(field.metadata.get("keys", [field.name]))


def _default(field: Field[Any]) -> Any:
    return field.default if field.default_factory is MISSING else field.default_factory()


def _as_data(value: Any) -> Any:
    if isinstance(value, tuple):
        return list(map(_as_data, value))
    if isinstance(value, dict):
        return {key: _as_data(each) for key, each in value.items()}
    return value.as_data() if isinstance(value, Record) else value


@cache
def _converters(record: type[Record]) -> dict[str, tuple[str, Converter]]:
    """For each key, the name of its field and how to convert its value."""
    types = get_type_hints(record, include_extras=True)
    return {key: (f.name, _converter(types[f.name])) for f in fields(record) for key in keys_of(f)}


def _converter(annotation: Any) -> Converter:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        convert = _converter(arguments[0])
        before = next((rules.before for rules in arguments[1:] if rules.before), None)
        return (lambda value: convert(before(value))) if before else convert
    if origin in (Union, UnionType):
        return _converter(next(each for each in arguments if each is not NoneType))
    if origin is tuple:
        convert = _converter(arguments[0])
        return lambda items: tuple(map(convert, items))
    if origin is dict:
        convert = _converter(arguments[1])
        return lambda items: {key: convert(value) for key, value in items.items()}
    if annotation is bool:
        return lambda value: value in (True, "true")
    plain: Converter = annotation.from_trusted if issubclass(annotation, Record) else annotation
    return plain
