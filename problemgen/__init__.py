"""Generate, print and mark spherical-astronomy olympiad problems.

The names here and in `problemgen.solver` are the public API; docs/python.md describes them.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import ProblemgenError, ProblemgenWarning

if TYPE_CHECKING:
    from .api import (
        add_problem,
        draw,
        export,
        for_class,
        generate,
        grade,
        lessons,
        list_problems,
        mark,
        move_problem,
        open_club,
        open_code,
        open_practice,
        open_set,
        read_roster,
        redraw_problem,
        remove_problem,
        reword_problem,
        save_plan,
        solve,
        swap_problem,
        to_json,
        write_report,
        write_set,
    )

__all__ = [
    "ProblemgenError",
    "ProblemgenWarning",
    "add_problem",
    "draw",
    "export",
    "for_class",
    "generate",
    "grade",
    "lessons",
    "list_problems",
    "mark",
    "move_problem",
    "open_club",
    "open_code",
    "open_practice",
    "open_set",
    "read_roster",
    "redraw_problem",
    "remove_problem",
    "reword_problem",
    "save_plan",
    "solve",
    "swap_problem",
    "to_json",
    "write_report",
    "write_set",
]


def __getattr__(name: str) -> object:
    """Load the functions on first use, so that importing one module does not import them all."""
    if name in __all__:
        return getattr(import_module(".api", __name__), name)
    if name in ("api", "solver"):
        return import_module(f".{name}", __name__)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
