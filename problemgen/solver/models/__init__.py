"""Models that problem files call by name. They are not part of the public Python API.

Each module here lists its functions in `__all__`, and that alone offers them to problem files.
Angles are in degrees, as in the rest of the solver, and dates are Julian dates.
"""

import inspect
import pkgutil
from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from types import MappingProxyType
from typing import Any

from ... import solver


@cache
def functions(taken: frozenset[str] = frozenset()) -> Mapping[str, Callable[..., Any]]:
    """Import every model and return its functions by name.

    A name may not be used twice, nor be one of the solver's or of those `taken`.
    """
    found: dict[str, Callable[..., Any]] = {}
    for entry in pkgutil.iter_modules(__path__):
        module = import_module(f"{__name__}.{entry.name}")
        for name in getattr(module, "__all__", ()):
            function = getattr(module, name)
            if not callable(function) or inspect.isclass(function):
                continue
            if name in found or name in taken or name in solver.__all__:
                raise ValueError(f"there are two functions {name}: rename {module.__name__}.{name}")
            found[name] = function
    return MappingProxyType(found)
