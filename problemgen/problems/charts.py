"""The charts that a problem can have its givens read from, and the arguments of each.

A chart is a module of `charts/drawings/`, and its arguments are the parameters of its `draw`.
They are read from the source, so that a problem file is checked without loading any drawing.
"""

import ast
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from ..errors import suggestion
from ..expressions.parsing import names_in_expressions
from .schema import Problem

_DRAWINGS = Path(__file__).resolve().parent.parent / "charts" / "drawings"
SWITCHES = {"true": True, "false": False}


class Parameter(NamedTuple):
    sort: str
    """float, bool or str."""
    is_needed: bool


@cache
def chart_names() -> tuple[str, ...]:
    return tuple(sorted(file.stem for file in _DRAWINGS.glob("[a-z]*.py")))


@cache
def chart_parameters(name: str) -> dict[str, Parameter]:
    module = ast.parse((_DRAWINGS / f"{name}.py").read_bytes())
    (draw,) = (f.args for f in module.body if isinstance(f, ast.FunctionDef) and f.name == "draw")
    return {
        each.arg: Parameter(ast.unparse(each.annotation).removesuffix(" | None"), default is None)
        for each, default in zip(draw.kwonlyargs, draw.kw_defaults, strict=True)
        if each.annotation
    }


def chart_arguments(chart: Mapping[str, str]) -> dict[str, str]:
    """Return each argument's expression. A needed one is by default the quantity of its name."""
    needed = {name: name for name, p in chart_parameters(chart["draw"]).items() if p.is_needed}
    return needed | {name: text for name, text in chart.items() if name != "draw"}


def chart_faults(problem: Problem) -> Iterator[tuple[str, str]]:
    if not problem.chart:
        return
    name = problem.chart.get("draw", "")
    if name not in chart_names():
        yield "chart", f"there is no chart “{name}”. Draw one of: {', '.join(chart_names())}"
        return
    parameters = chart_parameters(name)
    for argument, text in chart_arguments(problem.chart).items():
        key = f"chart.{argument}"
        if argument not in parameters:
            yield key, f"a {name} chart takes only: {', '.join(parameters)}"
        elif argument not in problem.chart and argument not in problem.quantities:
            yield "chart", f"a {name} chart needs {argument}; add “{argument}: an expression”"
        elif text not in SWITCHES:
            for unknown in sorted(names_in_expressions([text]) - problem.quantities.keys()):
                quoting = f" Words take both quotes: \"'{unknown}'\"."
                fix = quoting if parameters[argument].sort == "str" else " Add it to the givens."
                hint = suggestion(unknown, problem.quantities) or fix
                yield key, f"{unknown} is not known here.{hint}"
