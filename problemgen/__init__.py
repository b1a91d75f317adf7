"""Generate, print and mark spherical-astronomy olympiad problems.

The names here and in `problemgen.solver` are the public API; docs/python.md describes them.
"""

from .api import (
    draw,
    generate,
    grade,
    list_problems,
    mark,
    open_code,
    open_set,
    solve,
    to_json,
    write_report,
    write_set,
)
from .errors import ProblemgenError

__all__ = [
    "ProblemgenError",
    "draw",
    "generate",
    "grade",
    "list_problems",
    "mark",
    "open_code",
    "open_set",
    "solve",
    "to_json",
    "write_report",
    "write_set",
]
