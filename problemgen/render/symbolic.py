"""An expression in a problem's symbols."""

from collections.abc import Mapping
from functools import lru_cache, partial

from ..expressions.tree import Call, Constant, Name, Node, evaluate
from ..quantities.dates import MONTHS
from ..quantities.kinds import KINDS
from ..quantities.notation import Notation
from ..quantities.printing import print_value
from .boxes import Box, Fenced, Function, Mark, Number, Symbol, Words
from .equations import Setter, joined
from .typeset import Typeset, set_expression


@lru_cache(maxsize=4096)
def in_symbols(node: Node, spellings: tuple[tuple[str, str], ...]) -> Typeset:
    """`spellings` pairs each name with its symbol. The result is the same for a whole class."""
    return set_expression(node, partial(_leaf, dict(spellings)), symbolic=True)


def _leaf(spellings: Mapping[str, str], node: Node, _: bool) -> Box:
    if isinstance(node, Name):
        return Symbol.written(spellings[node.name])
    assert isinstance(node, Call)
    setter = Setter(partial(_leaf, spellings), symbolic=True, plain=True)
    match node.operands:
        case (Constant(), Constant(), Constant()):
            return Number(print_value(evaluate(node, {}), Notation(KINDS["date"])))
        case (year, Constant(constant=float(month)), Constant(text=day)):
            return Fenced((Words(f"{day} {MONTHS[int(month) - 1]} of "), *setter.row(year)))
        case (Name(),):
            return Words(node.symbol)
    arguments = joined(Mark(","), [setter.row(operand) for operand in node.operands])
    return Fenced((Function(node.symbol), Fenced(arguments)))
