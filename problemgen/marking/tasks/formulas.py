"""A typed formula is right if it has the route's value at every one of some other draws."""

import math
import operator
from collections.abc import Callable, Iterator
from typing import Any

from ...errors import UnreadableError
from ...expressions.parsing import parse_equation
from ...phrases import phrase
from ...problems.answers import Answer
from ...problems.instance import Instance
from ...render.prose import Printer
from .formula_reader import Reader, Token, Tree, text_of, tokens_of
from .judged import Judged, task_words

_NEAR = 1e-3
"""Of the value's usual size. It lets 0.3978 stand for sin ε, and no approximation pass."""
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_RATIOS: dict[str, Callable[[float], float]] = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "cot": lambda x: 1 / math.tan(x),
    "sec": lambda x: 1 / math.cos(x), "csc": lambda x: 1 / math.sin(x),
}  # fmt: skip
_ANGLES: dict[str, Callable[..., float]] = {
    "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "arctan2": math.atan2,
    "arccot": lambda x: math.atan2(1, x), "°": math.radians,
}  # fmt: skip
_PLAIN: dict[str, Callable[..., float]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "negative": operator.neg, "sqrt": math.sqrt, "cbrt": math.cbrt, "abs": abs, "ln": math.log,
    "log10": math.log10, "exp": math.exp, "π": lambda: math.pi,
}  # fmt: skip


def data(instance: Instance, answer: Answer) -> dict[str, Any]:
    problem, printer = instance.problem, Printer(instance)
    ask = problem.ask[answer.name]
    equation = parse_equation(ask.formula or "")
    step, names = problem.steps[equation.unknown], (*ask.variables, equation.unknown)
    kinds = {name: problem.quantities[name].kind for name in names}
    letters = task_words()["letters"]
    named = {name: letters.get(problem.quantities[name].symbol[:1]) for name in ask.variables}
    return {
        "unknown": equation.unknown,
        "function": equation.function,
        "left": printer.symbols(equation.left).text,
        # An equation that the working itself inverts says as much as the angle does.
        "inverted": [each.function for each in step.usual_equations] * (len(step.working) == 1),
        "turn": step.kind.turn * step.kind.wraps,
        "symbols": {name: printer.symbol(name).text for name in names},
        "advice": ", ".join(
            printer.symbol(name).text + (f" ({word[0]})" if word else "")
            for name, word in named.items()
        ),
        "spellings": _spellings({name: problem.quantities[name].symbol for name in names}),
        "units": {n: (k.unit.dimension == "angle", k.unit.size) for n, k in kinds.items()},
        "points": answer.points,
    }


def _spellings(symbols: dict[str, str]) -> list[tuple[str, str, str, bool]]:
    """Each spelling, its sort, what it stands for, and whether its case is free."""
    functions = task_words()["functions"].items()
    own = [(text, name) for name, symbol in symbols.items() for text in _ways(name, symbol)]
    found = [
        *((text, "name", name, False) for text, name in own),
        *((text, "function", name, True) for name, texts in functions for text in texts),
        *(
            (text.lower(), "name", name, True)
            for text, name in own
            if len({other for each, other in own if each.lower() == text.lower()}) == 1
        ),
    ]
    return sorted(dict.fromkeys(found), key=lambda each: -len(each[0]))


def _ways(name: str, symbol: str) -> Iterator[str]:
    letters = task_words()["letters"]
    base, _, index = symbol.partition("_")
    bases = [""]
    for letter in base:
        bases = [start + way for start in bases for way in (letter, *letters.get(letter, ()))]
    forms = (index, f"_{index}", f"_({index})", index.translate(_SUBSCRIPTS)) if index else ("",)
    yield from (start + end for start in bases[:40] for end in forms)
    if len(name) > 2:
        yield name


def judge(text: str, task: dict[str, Any]) -> list[Judged]:
    tokens = tokens_of(text, task)
    function, left = task["function"], ""
    if ("mark", "=") in tokens:
        place = tokens.index(("mark", "="))
        function, left = _left_side(tokens[:place], task)
        tokens = tokens[place + 1 :]
    if ("name", task["unknown"]) in tokens:
        unknown = task["symbols"][task["unknown"]]
        raise UnreadableError(phrase("task_bad_symbol", text=unknown, symbols=task["advice"]))
    trees = (Reader(tokens, tight=tight).whole() for tight in (True, False))
    return [
        Judged(left + text_of(tree, task["symbols"]), task["marks"] * _fits(tree, function, task))
        for tree in trees
    ]


def _left_side(tokens: list[Token], task: dict[str, Any]) -> tuple[str | None, str]:
    tree, unknown = Reader(tokens, tight=True).whole(), ["name", task["unknown"]]
    allowed = [task["function"]] if task["function"] else task["inverted"]
    if tree != unknown and not (tree[0] in allowed and tree[1:] == [unknown]):
        raise UnreadableError(phrase("task_bad_left", left=task["left"]))
    return None if tree == unknown else tree[0], f"{text_of(tree, task['symbols'])} = "


def _value(tree: Tree, values: dict[str, float], radian: float) -> float:
    """`radian` is the size of a radian in the unit that angles are taken to be in."""
    head, *operands = tree
    if head in ("number", "name"):
        return float(operands[0]) if head == "number" else values[operands[0]]
    numbers = [_value(each, values, radian) for each in operands]
    if head in _RATIOS:
        return _RATIOS[head](numbers[0] / radian)
    return _ANGLES[head](*numbers) * radian if head in _ANGLES else _PLAIN[head](*numbers)


def _fits(tree: Tree, function: str | None, task: dict[str, Any]) -> bool:
    """Angles may be in degrees, in radians or in their own units, and so may the result."""
    degrees = math.degrees(1)
    is_angle, size = task["units"][task["unknown"]]
    truths = [point[task["unknown"]] for point in task["points"]]
    for radian, angle_unit in ((degrees, 1.0), (1.0, degrees), (degrees, None)):
        units = {n: (angle and angle_unit) or own for n, (angle, own) in task["units"].items()}
        points = ({name: point[name] / units[name] for name in units} for point in task["points"])
        try:
            results = [_value(tree, point, radian) for point in points]
            scales = (1.0,) if function else (size, degrees / radian if is_angle else 1.0)
            if any(_agree([r * s for r in results], truths, function, task) for s in scales):
                return True
        except (ArithmeticError, ValueError):
            continue
    return False


def _agree(
    results: list[float], truths: list[float], function: str | None, task: dict[str, Any]
) -> bool:
    if ratio := function or task["function"]:
        truths = [_RATIOS[ratio](math.radians(each)) for each in truths]
        results = results if function else [_RATIOS[ratio](math.radians(r)) for r in results]
    turn, usual = 0 if ratio else task["turn"], sorted(map(abs, truths))[len(truths) // 2]
    return all(
        abs(math.remainder(result - truth, turn) if turn else result - truth)
        <= _NEAR * max(usual, abs(truth))
        for result, truth in zip(results, truths, strict=True)
    )
