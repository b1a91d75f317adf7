"""The groups of formulas that a problem can ask for on the formula sheet."""

from functools import cache
from typing import Any

from ..files.yaml_data import read_yaml
from ..resources import BANK_DIR


@cache
def _file() -> dict[str, Any]:
    return dict(read_yaml(BANK_DIR / "formulas.yaml"))


def formula_groups() -> dict[str, dict[str, Any]]:
    """Each has a `title` and `equations`, and may have a `note`."""
    return dict(_file()["groups"])


def formula_symbols() -> dict[str, str]:
    """Each name's symbol and then its meaning, as in "φ latitude"."""
    return dict(_file()["symbols"])
