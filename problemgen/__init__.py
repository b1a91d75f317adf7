"""Generate, print and mark spherical-astronomy olympiad problems.

The names here and in `problemgen.solver` are the public API; docs/python.md describes them.
"""

from .api import (
    draw,
    export,
    for_class,
    generate,
    grade,
    list_problems,
    mark,
    open_code,
    open_practice,
    open_set,
    read_roster,
    solve,
    to_json,
    write_report,
    write_set,
)
from .errors import ProblemgenError, ProblemgenWarning

__all__ = [
    "ProblemgenError",
    "ProblemgenWarning",
    "draw",
    "export",
    "for_class",
    "generate",
    "grade",
    "list_problems",
    "mark",
    "open_code",
    "open_practice",
    "open_set",
    "read_roster",
    "solve",
    "to_json",
    "write_report",
    "write_set",
]
