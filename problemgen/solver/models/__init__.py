"""Models that problem files call by name. They are not part of the public Python API.

Each module here lists its functions in `__all__`, and that alone offers them to problem files.
Angles are in degrees, as in the rest of the solver, and dates are Julian dates.
"""

import pkgutil
from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from importlib import import_module
from inspect import isclass
from pathlib import Path
from types import MappingProxyType
from typing import Any

from ... import solver


def _offered(module_name: str) -> dict[str, Callable[..., Any]]:
    module = import_module(f"{__name__}.{module_name}")
    listed = {name: getattr(module, name) for name in getattr(module, "__all__", ())}
    return {name: each for name, each in listed.items() if callable(each) and not isclass(each)}


@lru_cache(maxsize=1024)
def function_named(name: str) -> Callable[..., Any] | None:
    """Import just the model whose source defines it, so that more models slow no command."""
    for source in Path(__path__[0]).glob("*.py"):
        is_defined = f"def {name}(".encode() in source.read_bytes()
        if is_defined and (function := _offered(source.stem).get(name)):
            return function
    return functions().get(name)


@cache
def functions(taken: frozenset[str] = frozenset()) -> Mapping[str, Callable[..., Any]]:
    """Import every model and return its functions by name.

    A name may not be used twice, nor be one of the solver's or of those `taken`.
    """
    found: dict[str, Callable[..., Any]] = {}
    for entry in pkgutil.iter_modules(__path__):
        for name, function in _offered(entry.name).items():
            if name in found or name in taken or name in solver.__all__:
                raise ValueError(f"there are two functions {name}: rename {entry.name}.{name}")
            found[name] = function
    return MappingProxyType(found)
