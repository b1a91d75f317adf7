"""Figures as SVG, drawn from a problem's numbers. They show symbols, and never a value."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..expressions.tree import BreakdownError
from ..problems.instance import Instance


@dataclass(frozen=True)
class Figure:
    svg: str
    caption: str


def figure_of(instance: Instance, key: str = "figure") -> Figure | None:
    """Draw the key's `figure` or the worksheet's `sketch`, if these numbers have one."""
    if not getattr(instance.problem, key):
        return None
    from .arguments import NothingToDraw
    from .drawers import canvas_of

    try:
        canvas = canvas_of(instance, key)
        return Figure(canvas.svg(), canvas.caption)
    except (NothingToDraw, BreakdownError, ArithmeticError, ValueError):
        return None


def figure_faults(instance: Instance) -> Iterator[str]:
    """Say what a program can see to be wrong with this draw's figure and sketch."""
    for key in ("figure", "sketch"):
        if getattr(instance.problem, key):
            from .faults import faults_of

            yield from faults_of(instance, key)
