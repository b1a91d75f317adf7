"""Drawings to scale, from which a student reads some of a problem's givens."""

from dataclasses import dataclass

from ..problems.instance import Instance


@dataclass(frozen=True)
class Chart:
    svg: str
    caption: str


def chart_of(instance: Instance) -> Chart | None:
    """A user's own numbers are typed, and have no chart."""
    if instance.problem.chart and instance.drawn:
        raise NotImplementedError(instance.problem.chart["draw"])
    return None
