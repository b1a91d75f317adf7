"""The charts that a problem can have its givens read from."""

from collections.abc import Iterator

from .schema import Problem

CHARTS: tuple[str, ...] = ()


def chart_faults(problem: Problem) -> Iterator[tuple[str, str]]:
    name = problem.chart.get("draw", "")
    if problem.chart and name not in CHARTS:
        yield "chart", f"there is no chart “{name}”. Draw one of: {', '.join(CHARTS)}"
