"""Parse expressions, equations and prose. Python's parser reads; only listed forms are kept."""

import ast
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from ..errors import UnreadableError, suggestion
from ..files.lookalikes import lookalike_in
from ..quantities import units
from ..quantities.kinds import KINDS, Kind, no_such_kind
from ..quantities.powers import keyed_in
from ..quantities.precision import Precision, read_precision
from .functions import TRIGONOMETRY, all_functions, is_function
from .tree import (
    Arithmetic,
    Call,
    Comparison,
    Constant,
    ExpressionError,
    Field,
    Logic,
    Name,
    Node,
)

MAX_EXPRESSION_LENGTH = 400

_LITERAL_UNITS = {
    unit.suffix.strip(): unit
    for unit in (
        *units.ARC_FIELDS,
        *units.TIME_FIELDS,
        units.KM,
        units.DAY,
        units.YEAR,
        units.MILLIMETRE,
        units.AU,
        units.PARSEC,
        units.KILOGRAM,
        units.MAGNITUDE,
    )
}
_LITERAL = re.compile(
    rf"""'[^']*'|"[^"]*"|(?<![\w.])(\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)"""
    rf"""(?: ?({"|".join(_LITERAL_UNITS)}))?(?!\w)"""
)
_SPELLINGS = str.maketrans({"^": "**", "×": "*", "−": "-", "π": "pi"})
_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.And: "and", ast.Or: "or",
}  # fmt: skip


@dataclass(frozen=True)
class Equation:
    """`unknown = right`, or `function(unknown) = right` for a sine, cosine or tangent."""

    left: Node
    right: Node
    unknown: str
    function: str | None


@dataclass(frozen=True)
class Placeholder:
    """A printed value: `{{ expression }}`, with perhaps `| kind` or `| kind 0.1°`."""

    node: Node
    kind: Kind | None
    precision: Precision | None = None


Segment = str | Placeholder | Node
"""Plain words, a printed value, or `$expression$` to be set in symbols."""


@lru_cache(maxsize=16384)
def parse_expression(text: str) -> Node:
    if len(text) > MAX_EXPRESSION_LENGTH:
        raise ExpressionError(f"an expression may have at most {MAX_EXPRESSION_LENGTH} characters")
    literals: list[Constant] = []

    def set_aside(match: re.Match[str]) -> str:
        if match[1] is None:
            literals.append(Constant(match[0][1:-1], match[0][1:-1]))
        else:
            unit = _LITERAL_UNITS.get(match[2], units.PLAIN)
            suffix = "h" if unit == units.HOUR else unit.suffix
            literals.append(Constant(float(match[1]) * unit.size, match[1].lower() + suffix))
        return f" _{len(literals) - 1} "

    source = _LITERAL.sub(set_aside, keyed_in(" ".join(text.split()))).translate(_SPELLINGS)
    try:
        if re.search(r"(?<!\w)_", text):
            raise SyntaxError
        return _convert(ast.parse(source.strip(), mode="eval").body, literals)
    except ExpressionError:
        raise
    except (SyntaxError, ValueError, KeyError, RecursionError):
        if odd := lookalike_in(text):
            raise ExpressionError(f"“{text.strip()}” has {odd}") from None
        raise ExpressionError(f"“{text}” is not an expression that a problem may use") from None


def _convert(tree: ast.expr, literals: list[Constant]) -> Node:
    def each(*trees: ast.expr) -> tuple[Node, ...]:
        return tuple(_convert(child, literals) for child in trees)

    match tree:
        case ast.Name(id="pi"):
            return Constant(math.pi, "π")
        case ast.Name(id=name):
            return literals[int(name[1:])] if name.startswith("_") else Name(name)
        case ast.Attribute(value=owner, attr=field):
            return Field(_convert(owner, literals), field)
        case ast.UnaryOp(op=ast.USub() | ast.Not() as sign, operand=operand):
            negated = isinstance(sign, ast.USub)
            return Arithmetic("-", each(operand)) if negated else Logic("not", each(operand))
        case ast.BinOp(left=left, op=operator, right=right):
            return Arithmetic(_OPERATORS[type(operator)], each(left, right))
        case ast.BoolOp(op=connective, values=operands):
            return Logic(_OPERATORS[type(connective)], each(*operands))
        case ast.IfExp(test=test, body=body, orelse=orelse):
            return Logic("if", each(test, body, orelse))
        case ast.Compare(left=left, ops=relations, comparators=others):
            pairs = zip(relations, pairwise(each(left, *others)), strict=True)
            links = tuple(Comparison(_OPERATORS[type(relation)], pair) for relation, pair in pairs)
            return links[0] if len(links) == 1 else Logic("and", links)
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            if name in ("log", "lg"):
                raise ExpressionError(f"write log10 or ln, as {name} could be taken for either")
            if not is_function(name):
                hint = suggestion(name, all_functions())
                raise ExpressionError(f"there is no function {name}.{hint}")
            return Call(name, each(*arguments))
    raise SyntaxError


@lru_cache(maxsize=8192)
def parse_equation(text: str) -> Equation:
    left_text, equals, right_text = text.partition("=")
    if equals:
        left, right = parse_expression(left_text), parse_expression(right_text)
        match left:
            case Name(name=unknown):
                return Equation(left, right, unknown, None)
            case Call(symbol=name, operands=(Name(name=unknown),)) if name in TRIGONOMETRY:
                return Equation(left, right, unknown, name)
    raise ExpressionError(f"“{text}” must start with x =, sin(x) =, cos(x) = or tan(x) =")


def parse_sides(text: str) -> tuple[Node, Node]:
    """Parse an equation that may have its unknown anywhere."""
    left, equals, right = text.partition("=")
    if not equals:
        raise ExpressionError(f"“{text}” must be an equation, with = between its sides")
    return parse_expression(left), parse_expression(right)


def parse_formula(text: str) -> Node:
    """Parse what stands between dollar signs in prose, where a lone = compares."""
    return parse_expression(re.sub(r"(?<![<>=!])=(?!=)", "==", text))


@lru_cache(maxsize=8192)
def parse_prose(text: str) -> tuple[Segment, ...]:
    segments: list[Segment] = []
    pieces = re.split(r"(\{\{.*?\}\}|\$[^$]+\$)", " ".join(text.split()))
    for place, piece in enumerate(pieces):
        if place % 2 == 0:
            if re.search(r"\{[{%]|\}\}|\$", piece):
                raise ExpressionError(f"“{piece}” has a stray {{{{, }}}}, {{% or $")
            segments.append(piece)
        elif piece.startswith("$"):
            segments.append(parse_formula(piece[1:-1]))
        else:
            segments.append(_placeholder(piece[2:-2]))
    return tuple(segments)


def _placeholder(text: str) -> Placeholder:
    source, _, form = text.partition("|")
    kind, _, step = form.strip().partition(" ")
    if kind and kind not in KINDS:
        raise ExpressionError(no_such_kind(kind))
    try:
        precision = read_precision(step, KINDS[kind].unit) if step else None
    except UnreadableError as error:
        raise ExpressionError(str(error)) from None
    return Placeholder(parse_expression(source.strip()), KINDS.get(kind), precision)


def names_in_expressions(texts: Iterable[str | None]) -> set[str]:
    return {name for text in texts if text for name in parse_expression(text).names()}


def names_in_prose(text: str) -> set[str]:
    nodes = (s.node if isinstance(s, Placeholder) else s for s in parse_prose(text))
    return {name for node in nodes if isinstance(node, Node) for name in node.names()}


def values_in_prose(text: str) -> set[str]:
    """Return the names whose values, and not just their symbols, go into the text."""
    placeholders = (s for s in parse_prose(text) if isinstance(s, Placeholder))
    return {name for placeholder in placeholders for name in placeholder.node.names()}
