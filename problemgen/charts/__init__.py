"""Drawings to scale, from which a student reads some of a problem's givens."""

from dataclasses import dataclass
from importlib import import_module

from ..errors import ProblemgenError
from ..expressions.parsing import parse_expression
from ..expressions.tree import BreakdownError, ExpressionError, Scope, evaluate
from ..problems.charts import SWITCHES, chart_arguments, chart_names, chart_parameters
from ..problems.instance import Instance
from ..problems.route import Solution
from ..solver import Outcome

_SORTS = {"float": "a number", "bool": "true, false or a condition", "str": "words"}


@dataclass(frozen=True)
class Chart:
    svg: str
    caption: str


def chart_of(instance: Instance) -> Chart | None:
    """A user's own numbers are typed, and have no chart."""
    if not (instance.problem.chart and instance.drawn):
        return None
    if "chart" not in instance.memo:
        try:
            instance.memo["chart"] = _drawn(instance)
        except (ValueError, ArithmeticError, BreakdownError, ExpressionError) as error:
            # Unlike a figure, a chart cannot be left out: the problem would have no solution.
            raise ProblemgenError(
                f"Cannot draw the chart of {instance.problem.id}: {error}. "
                "Change its arguments, or rule such numbers out with require."
            ) from None
    chart: Chart = instance.memo["chart"]
    return chart


def _drawn(instance: Instance) -> Chart:
    request = instance.problem.chart
    name = request["draw"]
    if name not in chart_names():
        raise ProblemgenError(f"The chart “{name}” needs a newer problemgen. Upgrade it.")
    scope = Solution(instance.problem, {**instance.scenery, **instance.givens})
    arguments = {
        argument: _value(argument, text, chart_parameters(name)[argument].sort, scope)
        for argument, text in chart_arguments(request).items()
    }
    plot = import_module(f"{__name__}.drawings.{name}").draw(**arguments)
    return Chart(plot.svg(), plot.caption)


def _value(argument: str, text: str, sort: str, scope: Scope) -> object:
    value = SWITCHES[text] if text in SWITCHES else evaluate(parse_expression(text), scope)
    if isinstance(value, Outcome) or type(value).__name__ != sort:
        raise ValueError(f"{argument} must be {_SORTS[sort]}, which “{text}” is not")
    return value
