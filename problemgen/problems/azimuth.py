"""Rewrite a problem, written for azimuth from the north, to count it from the south."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..expressions.parsing import parse_equation, parse_expression, parse_formula
from ..expressions.tree import Arithmetic, Call, Constant, Field, Name, Node, Operation
from ..expressions.unparsing import source_of
from ..quantities.kinds import KINDS
from ..quantities.notation import Notation
from ..quantities.printing import print_value
from .instance import Instance, answers_from
from .route import Routes
from .schema import Problem

_HALF_TURN = Constant(180.0, "180°")
_SOUTH = KINDS["south_azimuth"]
_PROSE_KEYS = ("statement", "hints", "why", "because", "check", "say", "prompt", "wrong")


def _is_negation(node: Node) -> bool:
    return isinstance(node, Arithmetic) and len(node.operands) == 1


def _negated(node: Node) -> Node:
    """Put the sign where a textbook would: a − b becomes b − a, and −(−a) becomes a."""
    match node:
        case Arithmetic(operands=(inner,)):
            return inner
        case Arithmetic(symbol="-", operands=(left, right)):
            return Arithmetic("-", (right, left))
        case Arithmetic(symbol="*" | "/", operands=(left, right)):
            return replace(node, operands=(_negated(left), right))
    return Arithmetic("-", (node,))


def _leads_with_minus(node: Node) -> bool:
    is_product = isinstance(node, Arithmetic) and node.symbol in "*/"
    return _is_negation(node) or (is_product and _leads_with_minus(node.children()[0]))


def _tidied(node: Arithmetic) -> Node:
    right = node.operands[-1]
    if not _leads_with_minus(right) or node.symbol == "^":
        return node
    if len(node.operands) == 1:
        return _negated(right)
    left = node.operands[0]
    if node.symbol in "+-":
        return Arithmetic("+" if node.symbol == "-" else "-", (left, _negated(right)))
    return Arithmetic(node.symbol, (_negated(left), _negated(right)))


@dataclass(frozen=True)
class _Rewriter:
    azimuths: frozenset[str]

    def _is_odd(self, node: Node) -> bool:
        """Whether a sum moves by half a turn when each azimuth in it does."""
        return len(node.names_outside_trig() & self.azimuths) % 2 == 1

    def printed(self, node: Node) -> Node:
        """For an equation: each sine and cosine of an azimuth changes sign."""
        if not isinstance(node, Operation) or not node.names() & self.azimuths:
            return node
        if isinstance(node, Call) and node.symbol in ("sin", "cos"):
            return Arithmetic("-", (node,)) if self._is_odd(node.operands[0]) else node
        node = replace(node, operands=tuple(map(self.printed, node.operands)))
        return _tidied(node) if isinstance(node, Arithmetic) else node

    def exact(self, node: Node) -> Node:
        """For an expression that is never shown: each azimuth is turned back."""
        match node:
            case Name(name=name) if name in self.azimuths:
                return Call("wrap360", (Arithmetic("+", (node, _HALF_TURN)),))
            case Field():
                return replace(node, owner=self.exact(node.owner))
            case Operation():
                return replace(node, operands=tuple(map(self.exact, node.operands)))
        return node

    def expression(self, text: str, gives: str = "") -> str:
        node = self.exact(parse_expression(text))
        return source_of(Arithmetic("+", (node, _HALF_TURN)) if gives in self.azimuths else node)

    def equation(self, text: str) -> str:
        equation = parse_equation(text)
        right, turns = self.printed(equation.right), equation.unknown in self.azimuths
        if equation.function in ("sin", "cos") and turns:
            right = _negated(right)
        elif equation.function is None and turns != self._is_odd(equation.right):
            right = Arithmetic("+", (right, _HALF_TURN))
        return f"{source_of(equation.left)} = {source_of(right)}"

    def prose(self, text: str) -> str:
        def rewritten(match: re.Match[str]) -> str:
            if match["formula"]:
                node = parse_formula(match["formula"])
                return f"${source_of(self.printed(node))}$"
            source, bar, form = (piece.strip() for piece in match["value"].partition("|"))
            if source in self.azimuths and not bar:
                return match[0]
            if form.startswith("azimuth"):
                return f"{{{{ {self.expression(source)} + 180° | south_{form} }}}}"
            return f"{{{{ {self.expression(source)} {bar} {form} }}}}"

        return re.sub(r"\{\{(?P<value>.*?)\}\}|\$(?P<formula>[^$]+)\$", rewritten, text, flags=re.S)

    def figure(self, figure: dict[str, str], *, is_chart: bool = False) -> dict[str, str]:
        """A figure sees from an azimuth's kind where it is counted from, and a chart does not."""
        plain = frozenset() if is_chart else self.azimuths
        return {
            argument: text if argument == "draw" or text in plain else self.expression(text)
            for argument, text in figure.items()
        }

    def _formula_part(self, ask: dict[str, Any]) -> dict[str, Any]:
        """Its left side stays as it is, and so must the prompt that asks for it."""
        left = f"${source_of(parse_equation(ask['formula']).left)}$"
        prompt = left.join(map(self.prose, ask["prompt"].split(left)))
        return {key: self.item(each, key) for key, each in ask.items()} | {"prompt": prompt}

    def item(self, item: Any, key: str, owner: str = "") -> Any:
        """Rewrite any part of a problem's data. `owner` is the step that it belongs to."""
        if isinstance(item, list):
            return [self.item(each, key, owner) for each in item]
        if isinstance(item, dict) and key == "change":
            return {name: self.expression(text, name) for name, text in item.items()}
        if isinstance(item, dict) and key == "proof":
            return {name: self.item(line, "line") for name, line in item.items()}
        if isinstance(item, dict) and "formula" in item and "prompt" in item:
            return self._formula_part(item)
        if isinstance(item, dict):
            return {inner: self.item(each, inner, owner) for inner, each in item.items()}
        if key == "holds":
            return source_of(self.printed(parse_formula(item)))
        if key in ("working", "also", "formula"):
            return self.equation(item)
        if key in ("solver", "follows"):
            return self.expression(item, owner)
        if key in ("when", "keep", "need", "true_if"):
            return self.expression(item)
        return self.prose(item) if key in _PROSE_KEYS else item


def from_south(problem: Problem) -> Problem:
    """Return the problem for azimuth from the south. Its draws come from `counted_from_south`."""
    azimuths = [name for name, each in problem.quantities.items() if each.kind.name == "azimuth"]
    if azimuths and "south" not in problem.memo:
        problem.memo["south"] = _rewritten(problem, _Rewriter(frozenset(azimuths)))
    turned: Problem = problem.memo.get("south", problem)
    return turned


def _rewritten(problem: Problem, rewriter: _Rewriter) -> Problem:
    data = problem.as_data()
    for key in data.keys() & {"steps", "ask"}:
        data[key] = {name: rewriter.item(item, key, name) for name, item in data[key].items()}
    for key in data.keys() & {"statement", "hints", "mistakes", "valid", "honest"}:
        data[key] = rewriter.item(data[key], key)
    for key in data.keys() & {"figure", "sketch", "chart"}:
        data[key] = rewriter.figure(data[key], is_chart=key == "chart")
    for name in rewriter.azimuths:
        quantity = data["given" if name in problem.given else "steps"][name]
        quantity["kind"] = _SOUTH.name
        for key in quantity.keys() & {"default", "assume"}:
            value = problem.given[name].read(quantity[key]) + 180
            quantity[key] = print_value(value, Notation(_SOUTH))
    return Problem.from_trusted(data)


def _turned(problem: Problem, values: Mapping[str, Any]) -> dict[str, Any]:
    return {
        name: _SOUTH.wrap(value + 180) if problem.quantities[name].kind is _SOUTH else value
        for name, value in values.items()
    }


def counted_from_south(instance: Instance) -> Instance:
    """Return the same sky, with every azimuth counted from the south."""
    problem = from_south(instance.problem)
    if problem is instance.problem:
        return instance
    givens, scenery = _turned(problem, instance.givens), _turned(problem, instance.scenery)
    answers = tuple(
        replace(new, points=tuple(_turned(problem, point) for point in old.points))
        for new, old in zip(answers_from(Routes(problem, givens)), instance.answers, strict=True)
    )
    return replace(instance, problem=problem, givens=givens, scenery=scenery, answers=answers)
