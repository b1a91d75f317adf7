"""Read a formula as it is written by hand: `arccos(-tan φ tan δ)`, in ASCII, or in LaTeX."""

import re
from typing import Any

from ...errors import UnreadableError
from ...phrases import phrase
from .judged import task_words

Token = tuple[str, str]
"""Its sort (number, name, function or mark) and its text."""
Tree = list[Any]
"""An operator or function and its operands, or ["number", text] or ["name", name]."""

_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)?|\.[0-9]+")
_INVERSES = ("sin", "cos", "tan", "cot")
_END = ("mark", "")


def tokens_of(text: str, task: dict[str, Any]) -> list[Token]:
    for pattern, spelling in task_words()["respellings"]:
        text = re.sub(pattern, spelling, text)
    tokens: list[Token] = []
    while text := text.lstrip(" "):
        # The longest come first, and one that needs its own case before one that does not.
        known = (
            each
            for each in task["spellings"]
            if (text[: len(each[0])].lower() if each[3] else text[: len(each[0])]) == each[0]
        )
        if number := _NUMBER.match(text):
            spelt, token = number[0], ("number", number[0].replace(",", "."))
        elif found := next(known, None):
            spelt, token = found[0], (found[1], found[2])
        elif text[0] in "+-*/^()|,=°":
            spelt, token = text[0], ("mark", text[0])
        else:
            raise UnreadableError(phrase("task_bad_symbol", text=text[0], symbols=task["advice"]))
        tokens.append(token)
        text = text[len(spelt) :]
    return tokens


class Reader:
    """With `tight`, a/b c is a/(b c), as in print; without, it is (a/b) c, as on a calculator."""

    def __init__(self, tokens: list[Token], *, tight: bool) -> None:
        self._tokens, self._tight, self._bars = list(tokens), tight, 0

    def whole(self) -> Tree:
        tree = self._sum()
        self._expect("")
        return tree

    @property
    def _next(self) -> Token:
        return self._tokens[0] if self._tokens else _END

    def _take(self, *marks: str) -> str | None:
        sort, text = self._next
        if sort != "mark" or text not in marks:
            return None
        del self._tokens[:1]
        return text

    def _expect(self, mark: str) -> None:
        if self._take(mark) is None:
            raise UnreadableError(phrase("task_bad_formula"))

    def _sum(self) -> Tree:
        tree = self._product()
        while sign := self._take("+", "-"):
            tree = [sign, tree, self._product()]
        return tree

    def _is_juxtaposed(self) -> bool:
        sort, text = self._next
        return sort != "mark" or text == "(" or (text == "|" and not self._bars)

    def _product(self) -> Tree:
        tree = self._signed()
        while (sign := self._take("*", "/")) or self._is_juxtaposed():
            factor = self._signed()
            while sign == "/" and self._tight and self._is_juxtaposed():
                factor = ["*", factor, self._signed()]
            tree = [sign or "*", tree, factor]
        return tree

    def _signed(self) -> Tree:
        if sign := self._take("+", "-"):
            return ["negative", self._signed()] if sign == "-" else self._signed()
        tree = self._atom()
        if self._take("°"):
            tree = ["°", tree]
        return ["^", tree, self._signed()] if self._take("^") else tree

    def _atom(self) -> Tree:
        sort, text = self._next
        if self._take("|"):
            self._bars += 1
            tree = ["abs", self._sum()]
            self._bars -= 1
            self._expect("|")
            return tree
        if sort == "mark":
            return self._bracketed(1)[0]
        del self._tokens[0]
        if sort != "function":
            return [sort, text]
        if text == "frac":
            return ["/", *self._bracketed(1), *self._bracketed(1)]
        return ["π"] if text == "π" else self._call(text)

    def _bracketed(self, count: int) -> list[Tree]:
        self._expect("(")
        bars, self._bars = self._bars, 0
        trees = [self._sum()]
        for _ in range(1, count):
            self._expect(",")
            trees.append(self._sum())
        self._bars = bars
        self._expect(")")
        return trees

    def _call(self, function: str) -> Tree:
        power = None
        if self._take("^"):
            power = ["negative", self._atom()] if self._take("-") else self._atom()
        if power == ["negative", ["number", "1"]] and function in _INVERSES:
            function, power = f"arc{function}", None
        if self._next == ("mark", "(") or function == "arctan2":
            tree = [function, *self._bracketed(1 + (function == "arctan2"))]
        else:
            argument = self._signed()
            # sin 2H is the sine of 2H, but sin φ H is not that of φH.
            if argument[0] == "number" and self._next[0] == "name":
                argument = ["*", argument, self._signed()]
            tree = [function, argument]
        return ["^", tree, power] if power else tree


_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "negative": 2, "^": 4, "°": 5}
_PRINTED = {"+": " + ", "-": " − ", "*": " × ", "/": " / ", "^": "^"}


def text_of(tree: Tree, symbols: dict[str, str], least: int = 0) -> str:
    """With every product and argument made plain."""
    head, *operands = tree
    if head in ("number", "name", "π"):
        return str(symbols[operands[0]] if head == "name" else tree[-1])
    if head not in _BINDING:
        return f"{head}({', '.join(text_of(each, symbols) for each in operands)})"
    binding = _BINDING[head]
    first = text_of(operands[0], symbols, binding + (head in ("^", "°", "negative")))
    if len(operands) == 1:
        text = f"{first}°" if head == "°" else f"−{first}"
    else:
        is_negative = operands[1][0] == "negative"
        text = (
            first
            + _PRINTED[head]
            + text_of(operands[1], symbols, 9 if is_negative else binding + 1)
        )
    return f"({text})" if binding < least else text
