"""What a program can see to be wrong with a figure."""

import re
from collections.abc import Iterator
from itertools import combinations

from ..expressions.tree import BreakdownError
from ..problems.instance import Instance
from .arguments import Arguments, NothingToDraw
from .canvas import Canvas
from .drawers import canvas_of

_THINNEST = 10.0
"""2.5 mm on paper."""
_COMPASS = frozenset("NESW")


def faults_of(instance: Instance, key: str) -> Iterator[str]:
    try:
        canvas = canvas_of(instance, key)
        svg = canvas.svg()
    except NothingToDraw:
        return
    except (BreakdownError, ArithmeticError, ValueError) as error:
        if not Arguments(instance, getattr(instance.problem, key)).rests_on_an_outcome():
            yield f"The {key} cannot be drawn, though its values exist: {error!r}."
        return
    if re.search(r"\b(nan|inf)\b", svg):
        yield f"The {key} has a point that is not a number."
    for first, second in combinations(canvas.labels, 2):
        apart, needed = first.centre - second.centre, first.half + second.half
        if abs(apart.real) < needed.real and abs(apart.imag) < needed.imag:
            yield f"The labels {first.plain} and {second.plain} overlap in the {key}."
    if any(width < _THINNEST for width in canvas.triangle_widths):
        yield f"A triangle in the {key} is a sliver. Draw it opened out."
    for symbol in sorted(_undefined(instance, canvas, key)):
        yield f"The {key} shows {symbol}, which neither the problem nor the caption defines."


def _undefined(instance: Instance, canvas: Canvas, key: str) -> set[str]:
    problem = instance.problem
    shown = {each for label in canvas.labels for each in re.findall("{(.*?)}", label.text)}
    shown |= {each.text for each in canvas.labels if re.fullmatch("[A-Z]′?", each.text)} - _COMPASS
    # A worksheet does not print a sketch's own caption.
    prose = " ".join([*problem.statement, canvas.caption if key == "figure" else ""])
    words = set(re.findall(r"[\w′]+", prose))
    words |= {letter for word in words if re.fullmatch("[A-Z]{3}", word) for letter in word}
    own = {quantity.symbol for quantity in problem.quantities.values()}
    return {symbol for symbol in shown - own if symbol.replace("_", "") not in words}
