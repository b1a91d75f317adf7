"""Work a printed expression as a student does: from its text, on a calculator in degree mode."""

import re
from collections.abc import Callable
from dataclasses import replace

from ..expressions.parsing import parse_expression
from ..expressions.tree import Constant, Node, Operation, evaluate
from ..quantities.powers import keyed_in
from ..quantities.printing import MINUS
from .boxes import Number, text_of
from .equations import CALENDAR_FUNCTIONS, Setter

_FIELDS = re.compile(r"(\d+)[°′hm](\d[\d.]*)[′″ms](?:(\d[\d.]*)[″s])?")
_DECIMAL = re.compile(r"[\d.]+(?:e[-+]?\d+)?")


def keyed(text: str) -> float:
    """Return the number in a printed value. A sexagesimal one counts in its first unit.

    >>> keyed("−5h30m"), keyed("7m30s"), keyed("1.852 km/nmi"), keyed("2 × 10³ kg")
    (-5.5, 7.5, 1.852, 2000.0)
    """
    sign, size = -1 if text.startswith(MINUS) else 1, text.lstrip(f"+{MINUS}")
    if fields := _FIELDS.fullmatch(size):
        return sign * sum(float(f) / 60.0**place for place, f in enumerate(fields.groups("0")))
    number = _DECIMAL.match(keyed_in(size))
    assert number, text
    return sign * float(number[0])


def worked(node: Node, number_of: Callable[[Node, bool], float]) -> float:
    """`number_of` gives what is keyed in for a name, and a literal is read from its text."""

    def leaf(node: Node, in_trig: bool) -> Number:
        number = number_of(node, in_trig)
        return Number(f"{MINUS if number < 0 else ''}{abs(number)!r}")

    # Going through the typesetter and the parser again also tests the brackets.
    text = text_of(Setter(leaf, symbolic=False, plain=True).row(_without_units(node)))
    return float(evaluate(parse_expression(text), {}))


def _without_units(node: Node) -> Node:
    if isinstance(node, Constant) and isinstance(node.constant, float) and node.text != "π":
        return Constant(keyed(node.text), repr(keyed(node.text)))
    if isinstance(node, Operation) and node.symbol not in CALENDAR_FUNCTIONS:
        return replace(node, operands=tuple(map(_without_units, node.operands)))
    return node
