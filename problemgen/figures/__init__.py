"""Figures as SVG, drawn from a problem's numbers. They show symbols, and never a value."""

from dataclasses import dataclass

from ..expressions.tree import BreakdownError
from ..problems.instance import Instance


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: str


def figure_of(instance: Instance, key: str = "figure") -> Figure | None:
    """Draw the key's `figure` or the worksheet's `sketch`, if these numbers have one."""
    from .arguments import Arguments, NothingToDraw
    from .drawers import DRAWERS

    request: dict[str, str] = getattr(instance.problem, key)
    if not request:
        return None
    try:
        canvas = DRAWERS[request["draw"]](Arguments(instance, request))
        return Figure(canvas.svg(), canvas.caption)
    except (NothingToDraw, BreakdownError, ArithmeticError, ValueError):
        return None
