"""One reading of a typed task, and what it earns."""

import math
from functools import cache
from typing import Any, NamedTuple

from ...files.yaml_data import read_yaml
from ...resources import TEMPLATE_DIR


class Judged(NamedTuple):
    read: str
    marks: float
    said: str = ""
    by_hand: bool = False


def in_halves(marks: float) -> float:
    return math.floor(2 * marks + 1e-9) / 2


@cache
def task_words() -> dict[str, Any]:
    return dict(read_yaml(TEMPLATE_DIR / "task-words.yaml"))
