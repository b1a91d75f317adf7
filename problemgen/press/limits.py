"""How much time and memory a coach's templates may take, as docs/templates.md states.

The longest built-in key needs about a third of its time and seven tenths of its memory.
"""

import re
from collections.abc import Mapping
from typing import NamedTuple

from ..sets.sheets import MAX_PROBLEMS

MEGABYTE = 1_000_000
_ROWS_PER_PROBLEM = 10


class Limit(NamedTuple):
    base: float
    per_problem: float = 0

    def of(self, problems: int) -> float:
        return self.base + self.per_problem * problems


class Allowance(NamedTuple):
    seconds: Limit
    megabytes: Limit


RENDERING = Allowance(seconds=Limit(5, 0.1), megabytes=Limit(500))
PRINTING = Allowance(seconds=Limit(10, 1.5), megabytes=Limit(450, 5))
TEXT_MB = Limit(2, 0.05)
DOCUMENT_MB = 25
ALL_DOCUMENTS_MB = Limit(200, 0.05)


def problems_in(context: Mapping[str, object]) -> int:
    """The length of a document. In a table or report, several rows count as one problem."""
    lengths = {key: len(value) for key, value in context.items() if isinstance(value, list | tuple)}
    rows = max(lengths.values(), default=0)
    return min(lengths.get("questions", rows // _ROWS_PER_PROBLEM), MAX_PROBLEMS)


def text_size(page: str) -> int:
    """Without the pictures and fonts, which are long but quick to print."""
    return len(re.sub(r";base64,[A-Za-z0-9+/=]*", "", page))
