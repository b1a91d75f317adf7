"""The hand route as data, for follow-through in the page.

Whatever no answer of the student's can change is worked out here, and goes in as a constant.
"""

from typing import Any

from ..errors import warn
from ..expressions.parsing import parse_equation, parse_expression
from ..expressions.tree import (
    BreakdownError,
    Comparison,
    Name,
    Node,
    Operation,
    OutcomeReached,
    evaluate,
)
from ..problems.instance import Instance
from ..problems.route import hand_route
from ..problems.schema import Step

# The operators and functions of templates/export/route.js.
IN_THE_PAGE = frozenset(
    "+ - * / ^ < <= > >= == != and or not if sin cos tan arcsin arccos arctan arctan2 sqrt abs "  # noqa: SIM905
    "sign floor ceil round mod min max wrap180 wrap360 weekday date year month day dated "
    "day_of_year start_of_day universal_time cbrt ln log10 exp".split()
)


class _OnlyInPython(Exception):
    pass


class _Route:
    def __init__(self, instance: Instance) -> None:
        self.problem = instance.problem
        self.scope = hand_route(self.problem, instance.givens, {})
        self.changeable: set[str] = set()

    def tree(self, node: Node) -> list[Any]:
        if self.changeable.isdisjoint(node.names()):
            try:
                evaluate(node, self.scope)
                return ["constant", node.value(self.scope)]
            except OutcomeReached as reached:
                return ["outcome", reached.outcome]
            except BreakdownError:
                return ["breakdown"]
        if isinstance(node, Name):
            return ["name", node.name]
        if not isinstance(node, Operation) or node.symbol not in IN_THE_PAGE:
            raise _OnlyInPython
        noise = [["constant", node.noise]] if isinstance(node, Comparison) else []
        return [node.symbol, *map(self.tree, node.operands), *noise]

    def equations(self, texts: tuple[str, ...]) -> list[tuple[str | None, list[Any]]]:
        return [(each.function, self.tree(each.right)) for each in map(parse_equation, texts)]

    def step(self, name: str, step: Step) -> dict[str, Any]:
        ask = self.problem.ask.get(name)
        cases = [
            {
                "when": self.tree(parse_expression(case.when)),
                "result": case.result,
                "working": self.equations(case.working or step.working),
            }
            for case in step.cases
        ]
        return {
            "name": name,
            "kind": step.kind.name,
            "cases": cases,
            "working": self.equations(step.working),
            "also": self.equations(step.also),
            "follows": [self.tree(parse_expression(text)) for text in (ask.follows if ask else ())],
            "keep": step.keep and self.tree(parse_expression(step.keep)),
            "solve": [self.tree(side) for side in step.sides_to_solve],
            "start": step.start and self.tree(parse_expression(step.start)),
            "between": [self.tree(parse_expression(end)) for end in step.between or ()],
            "roots": step.roots,
            "beyond": step.beyond,
        }


def whole_route(instance: Instance) -> list[dict[str, Any]] | None:
    """Every step, so that any can take a student's value. None if the page cannot work one."""
    route = _Route(instance)
    route.changeable = set(instance.problem.steps)
    try:
        return [route.step(name, step) for name, step in instance.problem.steps.items()]
    except _OnlyInPython:
        return None


def route_data(instance: Instance) -> list[dict[str, Any]]:
    route, problem = _Route(instance), instance.problem
    for name, step in problem.steps.items():
        if name in problem.ask or not route.changeable.isdisjoint(step.names):
            route.changeable.add(name)
    try:
        return [route.step(n, step) for n, step in problem.steps.items() if n in route.changeable]
    except _OnlyInPython:
        warn(
            f"The page gives no follow-through marks in {problem.id}, whose working calls the "
            "solver on an answer. `problemgen grade` gives them."
        )
        return []
