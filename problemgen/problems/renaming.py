"""Change the names in any part of a problem's data."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

_PROSE_KEYS = ("why", "because", "check", "say", "prompt")
_WORD_KEYS = (
    "kind", "symbol", "label", "round", "options", "beyond", "result", "roots", "unit", "range",
    "pick", "noise", "read", "read_as", "hidden", "default", "assume", "tolerance", "precision",
)  # fmt: skip


def renamed(item: Any, renames: Mapping[str, Any]) -> Any:
    return rewritten(item, partial(renamed_in, renames=renames))


def renamed_in(expression: str, renames: Mapping[str, Any]) -> str:
    name = r"'[^']*'|(?<![\w.])[A-Za-z]\w*(?![\w(])"
    return re.sub(name, lambda match: str(renames.get(match[0], match[0])), expression)


def rewritten(item: Any, rewrite: Callable[[str], str], key: str = "") -> Any:
    """Apply `rewrite` to each expression, in prose too."""
    if key in _WORD_KEYS:
        return item
    if isinstance(item, dict):
        if key == "change":
            return {rewrite(name): rewritten(value, rewrite) for name, value in item.items()}
        return {inner: rewritten(value, rewrite, inner) for inner, value in item.items()}
    if isinstance(item, list):
        return [rewritten(value, rewrite, key) for value in item]
    if key in _PROSE_KEYS:
        return re.sub(r"\{\{[^|}]*|\$[^$]+\$", lambda match: rewrite(match[0]), item)
    return rewrite(item)
